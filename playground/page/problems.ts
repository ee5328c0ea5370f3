// Problems, as cards in a panel and as marks in the editors.
import type { Outcome, Problem, Remark } from "../protocol.ts";
import { button, type Child, hint, html } from "./dom.ts";
import type { Layer, Mark } from "./marks.ts";
import { type Context, type Editors, pointing } from "./panel.ts";

export function underline(editors: Editors, layer: Layer, problems: readonly Problem[]): void {
  const places = problems.flatMap((problem) => [problem, ...(problem.slice ?? []).toReversed()]);
  const inRules = places.find(({ location }) => location?.pane === "rules")?.location;
  if (inRules) editors.rules.reveal(inRules.span);
  for (const [pane, editor] of Object.entries(editors)) {
    const marks = (kind: Mark["kind"], remarks: readonly Remark[]): Mark[] =>
      remarks.flatMap(({ location, message }) =>
        location?.pane === pane ? [{ kind, span: location.span, message }] : [],
      );
    editor.mark(
      layer,
      problems.flatMap((problem) => [
        ...marks(problem.severity, [problem]),
        ...marks("slice", [...(problem.slice ?? []), ...(problem.notes ?? [])]),
      ]),
    );
  }
}

/** Shows a job's value, or why there is none. */
export function shown<Value>(cx: Context, outcome: Outcome<Value>, show: (value: Value) => Child[]): Child[] {
  return "value" in outcome ? show(outcome.value) : [card(cx, outcome.problem)];
}

export function card({ editors }: Context, problem: Problem): HTMLElement {
  const { label, severity, message, notes = [], slice = [], fix } = problem;
  if (label === "") return hint(message);
  const [headline, ...details] = message.split("\n");
  const list = (remarks: readonly Remark[]): HTMLElement =>
    html("ul", {}, ...remarks.map((one) => html("li", {}, placeOf(editors, one), " ", prose(one.message))));
  return html(
    "article",
    { class: `problem ${severity}` },
    html("header", {}, html("strong", {}, label), placeOf(editors, problem)),
    html("p", {}, prose(headline)),
    details.length > 0 && html("pre", {}, details.map((line) => line.replace(/^ {2}/, "")).join("\n")),
    notes.length > 0 && list(notes),
    fix &&
      html(
        "p",
        { class: "fix" },
        button("Apply fix", () => editors.program.replace(fix.span, fix.replacement)),
        prose(fix.message),
      ),
    slice.length > 0 && html("details", {}, html("summary", {}, "The parts that conflict"), list(slice)),
  );
}

export function placeOf(editors: Editors, { where, location }: Remark): Child {
  if (location === undefined) return where && html("span", { class: "place" }, where);
  const go = (): void => editors[location.pane].select(location.span);
  return pointing(button(where, go, { class: "place" }), editors, location);
}

/** Messages put code between backquotes. */
export function prose(message: string): HTMLElement {
  return html("span", {}, ...message.split(/`([^`]+)`/).map((part, i) => (i % 2 ? html("code", {}, part) : part)));
}

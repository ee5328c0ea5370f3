// One transition, and the state that it leads to.
import type { TraceStep } from "../../../index.ts";
import type { Frame, Snapshot } from "../../worker/recording.ts";
import { type Child, hint, html } from "../dom.ts";
import { code } from "../highlighting.ts";
import type { Context } from "../panel.ts";

const MEANINGS: Record<TraceStep["transition"], string> = {
  introduce: "A constraint enters the store.",
  solve: "The equality solver is told an equation.",
  wake: "A binding reactivates a constraint.",
  simplify: "A rule fires, and removes heads.",
  propagate: "A rule fires, and keeps its heads.",
  backtrack: "Earlier steps are undone.",
  remove: "The solver takes a constraint out of the store.",
};

const MAX_ROWS = 200;

export function stepView({ editors }: Context, { step, rule }: Frame): HTMLElement {
  const { transition, heads, goals, added, removed, failed, origin } = step;
  const constraints = (rule ? heads : [...heads, ...added, ...removed]).slice(0, MAX_ROWS).map(({ text }) => text);
  const arrow = rule ? [transition === "simplify" ? "⇔" : "⇒"] : [];
  const formula = [constraints.join(" ∧ "), ...arrow, goals.join(" ∧ ")].filter(Boolean).join("  ");
  const row = (term: string, ...content: Child[]): HTMLElement =>
    html("div", {}, html("dt", {}, term), html("dd", {}, ...content));
  const place = (where: string): HTMLElement => html("span", { class: "place" }, where);
  return html(
    "article",
    { class: "step", "aria-live": "polite" },
    html("header", {}, html("strong", {}, [transition, step.rule?.name].join(" ").trim()), hint(MEANINGS[transition])),
    html("pre", {}, code(formula, "goal"), failed && html("strong", { class: "bad" }, "  fails")),
    html(
      "dl",
      {},
      rule && row("Rule", html("pre", {}, code(rule.message, "goal")), place(rule.where)),
      origin && row("Source", html("pre", {}, editors.program.textAt(origin)), place(`${origin[0]}:${origin[1]}`)),
    ),
  );
}

/** The newest come first, so that what a step changes is in sight. */
export function stateView({ store, bindings }: Snapshot, step: TraceStep | undefined): HTMLElement {
  const added = new Set(step?.added.map(({ id }) => id));
  const matched = new Set(step?.heads.map(({ id }) => id));
  const constraints = Object.entries(store).map(
    ([id, text]): Row => [text, added.has(+id) ? "added" : matched.has(+id) ? "matched" : ""],
  );
  const removed = step?.removed.map(({ text }): Row => [text, "removed"]) ?? [];
  const firstNew = bindings.length - (step?.bound?.length ?? 0);
  const equations = bindings.map(
    ([variable, value], i): Row => [`${variable} = ${value}`, i < firstNew ? "" : "added"],
  );
  return html(
    "div",
    { class: "columns" },
    column("Store", [...constraints, ...removed]),
    column("Bindings", equations),
  );
}

type Row = readonly [text: string, change: "added" | "removed" | "matched" | ""];

function column(title: string, rows: readonly Row[]): HTMLElement {
  const item = ([text, change]: Row): HTMLElement =>
    html(
      "li",
      { class: change },
      html(change === "removed" ? "del" : change === "added" ? "ins" : "span", {}, code(text, "goal")),
    );
  return html(
    "section",
    { "aria-label": title },
    html("h3", {}, title),
    rows.length === 0 ? hint("Empty") : html("ul", { class: "rows" }, ...rows.slice(-MAX_ROWS).reverse().map(item)),
    rows.length > MAX_ROWS && hint(`… and ${rows.length - MAX_ROWS} older`),
  );
}

import type { Span } from "../../../index.ts";
import type { Problem } from "../../protocol.ts";
import { type Child, hint, html } from "../dom.ts";
import type { Context } from "../panel.ts";
import { placeOf, prose, shown } from "../problems.ts";

const MAX_BLAMED = 5;
/** The characters of a line that are shown before, within and after the blame. */
const MARGIN = 60;

export async function solvers(cx: Context): Promise<Child[]> {
  const lines = cx.state.program.text.split("\n");
  const blamed = (problem: Problem): HTMLElement =>
    html(
      "div",
      { class: "blamed" },
      problem.location?.pane === "program" && excerpt(lines, problem.location.span),
      html("p", {}, placeOf(cx.editors, problem), " ", prose(problem.message.split("\n")[0])),
    );
  return shown(cx, await cx.runner.ask("verdicts", cx.state), (verdicts) => [
    verdicts.every(({ problems }) => problems.length === 0) &&
      hint("Solvers differ in what they blame. Put a mistake in the program to compare them."),
    html(
      "div",
      { class: "solvers" },
      ...verdicts.map(({ solver, summary, problems }) =>
        html(
          "section",
          { "aria-label": solver },
          html("h3", {}, solver),
          hint(summary),
          ...problems.slice(0, MAX_BLAMED).map(blamed),
          problems.length > MAX_BLAMED && hint(`… and ${problems.length - MAX_BLAMED} more`),
          problems.length === 0 && html("p", { class: "good" }, "Well typed"),
        ),
      ),
    ),
  ]);
}

/** The first line of a span, with the span marked. */
function excerpt(lines: readonly string[], [line, column, endLine, endColumn]: Span): HTMLElement {
  const characters = [...(lines[line - 1] ?? "")];
  const end = Math.min(endLine > line ? characters.length : endColumn - 1, column + MARGIN);
  const text = (from: number, to: number): string => characters.slice(Math.max(0, from), to).join("");
  const before = text(column - 1 - MARGIN, column - 1).trimStart();
  return html("pre", {}, before, html("mark", {}, text(column - 1, end)), text(end, end + MARGIN));
}

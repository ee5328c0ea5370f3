import { languageOf } from "../../protocol.ts";
import { type Child, hint, html } from "../dom.ts";
import { code } from "../highlighting.ts";
import type { Context } from "../panel.ts";
import { card, shown } from "../problems.ts";

export async function types(cx: Context): Promise<Child[]> {
  const language = languageOf(cx.state.program);
  return shown(cx, await cx.answer, ({ lines, problems, output }) => [
    ...problems.map((problem) => card(cx, problem)),
    lines.length > 0 &&
      html("ul", { class: "signatures" }, ...lines.map((line) => html("li", {}, code(line, language)))),
    lines.length + problems.length === 0 && hint("The program defines no value yet."),
    output && html("section", {}, html("h3", {}, "Written by the rules"), html("pre", {}, output)),
  ]);
}

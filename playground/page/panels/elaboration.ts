import { type Child, hint, html } from "../dom.ts";
import { code } from "../highlighting.ts";
import type { Context } from "../panel.ts";
import { card, shown } from "../problems.ts";

export async function elaboration(cx: Context): Promise<Child[]> {
  return shown(cx, await cx.runner.ask("elaborated", cx.state), ({ program, problems }) => [
    program === null
      ? hint("Elaboration takes a well-typed program in the core of Damas-Milner, such as the examples under dm.")
      : html("pre", { class: "listing" }, code(program, "hs")),
    ...problems.map((problem) => card(cx, problem)),
  ]);
}

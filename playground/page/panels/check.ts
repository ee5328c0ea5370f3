import { count } from "../../count.ts";
import { type Child, hint, html } from "../dom.ts";
import type { Context } from "../panel.ts";
import { card, shown, underline } from "../problems.ts";

const VERDICTS = {
  confluent: ["good", "Confluent, if the rules terminate"],
  "not confluent": ["bad", "Not confluent"],
  undecided: ["", "Confluence is undecided"],
};

export async function check(cx: Context): Promise<Child[]> {
  return shown(cx, await cx.runner.ask("checked", cx.state), ({ confluence, rules, pairs, problems }) => {
    const [tone, verdict] = VERDICTS[confluence];
    underline(cx.editors, "panel", problems);
    return [
      html("p", { class: `verdict ${tone}` }, verdict),
      hint(`${count(rules, "rule")}, ${count(pairs, "critical pair")}, ${count(problems.length, "finding")}.`),
      ...problems.map((problem) => card(cx, problem)),
    ];
  });
}

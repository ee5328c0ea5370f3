// The rules that a program's declarations were translated to, as text.
import {
  atom,
  type BareRule,
  operands,
  type Program,
  type Term,
  TRUE,
  type Var,
  writeTerm,
} from "../../engine/index.ts";
import type { System } from "../system/system.ts";

/**
 * The rules and facts that the classes, instances and class directives of the last program added to `system`, as a
 * rule file that extends `parent`. The program's own come first, and the Prelude's last.
 */
export function translatedRules(system: System, parent: string): string {
  const files = new Map<string, string[]>();
  const { program } = system;
  for (const [{ rules, facts }, file] of system.classes?.translations ?? []) {
    const lines = files.get(file) ?? [];
    files.set(file, lines);
    lines.push(
      ...rules.map((rule) => ruleText(rule, program)),
      ...facts.map((fact) => `${writer([fact], program)(fact)}.`),
    );
  }
  const sections = [...files].reverse().map(([file, lines]) => [`% ${file.replace(/\s/g, " ")}`, ...lines].join("\n"));
  return [`:- extends(${writer([], program)(atom(parent))}).`, ...sections].join("\n\n");
}

function ruleText({ name, heads, guard, body }: BareRule, program: Program): string {
  const write = writer([...heads.map(({ term }) => term), guard, body], program);
  const goals = (term: Term): string => operands(term, ",").map(write).join(", ");
  const left = heads.map(({ term }) => write(term)).join(", ");
  const right = guard === TRUE ? goals(body) : `${goals(guard)} | ${goals(body)}`;
  return `${write(atom(name))} @ ${left} ${heads[0].removed ? "<=>" : "==>"} ${right}.`;
}

/** Writes the parts of one rule. A variable that occurs once has no name. */
function writer(parts: readonly Term[], { operators }: Program): (term: Term) => string {
  const counts = new Map<Var, number>();
  const count = (variable: Var): string => `${counts.set(variable, (counts.get(variable) ?? 0) + 1).size}`;
  for (const part of parts) writeTerm(part, operators, { nameOf: count });
  const shared = [...counts].flatMap(([variable, times]) => (times > 1 ? variable : []));
  const names = new Map(
    shared.map((variable, i) => [variable, String.fromCharCode(65 + (i % 26)) + (i < 26 ? "" : i)]),
  );
  const nameOf = (variable: Var): string => names.get(variable) ?? "_";
  return (term) => writeTerm(term, operators, { quoted: true, spacing: "next_argument", priority: 999, nameOf });
}

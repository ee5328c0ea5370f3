// The layout of `portray_clause/1`: a goal a line, with the branches of a choice under one another.
import type { Operators } from "../syntax/operators.ts";
import { Output } from "../syntax/output.ts";
import { writeTerm } from "../syntax/writer.ts";
import { argumentsIf, deref, type Term, TRUE } from "../terms/term.ts";
import { isCyclic } from "../terms/traverse.ts";
import { closed, letters } from "./styles.ts";

/** A goal that starts at column `indent`. It needs parentheses if its priority is above `priority`. */
interface Goal {
  readonly goal: Term;
  readonly indent: number;
  readonly priority: number;
}

const BRANCHES = [
  [";", 1100],
  ["->", 1050],
  ["*->", 1050],
] as const;

const newline = (indent: number): string => `\n${" ".repeat(indent)}`;

/** The parts that a control construct is laid out as. Any other goal has none. */
function layOut({ goal, indent, priority }: Goal): (Goal | string)[] | undefined {
  const at = (part: Term, column: number, limit: number): Goal => ({ goal: part, indent: column, priority: limit });
  const negated = argumentsIf(goal, "\\+", 1);
  if (negated) return ["\\+ ", at(negated[0], indent + 3, 900)];
  const both = argumentsIf(goal, ",", 2);
  if (both && priority < 1000) return ["( ", at(goal, indent + 2, 1000), `${newline(indent)})`];
  if (both) return [at(both[0], indent, 999), `,${newline(indent)}`, at(both[1], indent, 1000)];
  for (const [name, own] of BRANCHES) {
    const sides = argumentsIf(goal, name, 2);
    if (sides === null) continue;
    if (priority < own) return ["(   ", at(goal, indent + 4, own), `${newline(indent)})`];
    return [at(sides[0], indent, own - 1), newline(indent - 4) + name.padEnd(4), at(sides[1], indent, own)];
  }
  return undefined;
}

export function clauseText(clause: Term, operators: Operators): string {
  const options = {
    quoted: true,
    numberVars: true,
    spacing: "next_argument",
    nameOf: letters(clause, operators),
  } as const;
  const show = (term: Term, priority: number): string => writeTerm(term, operators, { ...options, priority });
  const lines = (start: string, body: Term, indent: number): string => {
    const output = new Output();
    const parts: (Goal | string)[] = [{ goal: body, indent, priority: 1000 }, start];
    for (let part = parts.pop(); part !== undefined; part = parts.pop()) {
      const inner = typeof part === "string" ? undefined : layOut(part);
      if (inner) parts.push(...inner.reverse());
      else output.append(typeof part === "string" ? part : show(part.goal, 999));
    }
    return output.text();
  };
  const text = (): string => {
    if (isCyclic(clause)) return show(clause, 1200);
    const directive = argumentsIf(clause, ":-", 1);
    if (directive) return lines(":- ", directive[0], 3);
    const neck = argumentsIf(clause, "-->", 2) ? "-->" : ":-";
    const [head, body] = argumentsIf(clause, neck, 2) ?? [clause, TRUE];
    if (deref(body) === TRUE && neck === ":-") return show(head, 1200);
    return lines(`${show(head, 1199)} ${neck}${newline(4)}`, body, 4);
  };
  return `${closed(text())}\n`;
}

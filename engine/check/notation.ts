// Terms and states in messages, with the names that the rules give their variables.
import { VariableNames } from "../syntax/names.ts";
import type { Operators } from "../syntax/operators.ts";
import { writeTerm } from "../syntax/writer.ts";
import { argumentsIf, type Term, Var } from "../terms/term.ts";
import { variablesOf } from "../terms/traverse.ts";
import { type State, termsOf } from "./symbolic/state.ts";

const MAX_LENGTH = 400;

export class Notation {
  private readonly nameOf: (variable: Var) => string;

  /** @param wishes Names for terms, of which those for variables are used, the first where there are several. */
  constructor(
    private readonly operators: Operators,
    wishes: Iterable<readonly [string, Term]>,
  ) {
    const named = new Map<string, Var>();
    for (const [wish, term] of wishes) {
      if (!(term instanceof Var) || [...named.values()].includes(term)) continue;
      let name = wish;
      for (let n = 1; named.has(name); n++) name = `${wish.replace(/\d+$/, "")}${n}`;
      named.set(name, term);
    }
    this.nameOf = new VariableNames().adopt(named).nameOf;
  }

  term(term: Term, priority: number = 999, nameOf: (variable: Var) => string = this.nameOf): string {
    const options = { quoted: true, spacing: "next_argument", nameOf } as const;
    const relation = ["=", "==", "\\=", "\\==", "<", ">", "=<", ">=", "=:=", "=\\="].find((name) =>
      argumentsIf(term, name, 2),
    );
    const sides = relation === undefined || priority < 700 ? null : argumentsIf(term, relation, 2);
    if (sides) return sides.map((side) => this.term(side, 699, nameOf)).join(` ${relation} `);
    const text = writeTerm(term, this.operators, { ...options, priority });
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  }

  store(state: State): string {
    return termsOf(state)
      .map((term) => this.term(term))
      .join(", ");
  }

  /** The bindings and the store of a state that was derived from `start`, whose values are distinct variables. */
  result(start: State, state: State): string {
    if (state.failed) return "failure";
    const names = variablesOf(...start.values).map((variable) => this.nameOf(variable));
    const nameOf = (variable: Var): string => names[state.values.indexOf(variable)] ?? this.nameOf(variable);
    const equations = state.values.flatMap((value, i) => {
      const text = this.term(value, 699, nameOf);
      return text === names[i] ? [] : [`${names[i]} = ${text}`];
    });
    return [...equations, ...termsOf(state).map((term) => this.term(term, 999, nameOf))].join(", ") || "true";
  }
}

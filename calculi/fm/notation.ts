import { type Term, Var } from "../../engine/index.ts";
import { HASKELL } from "../types/haskell.ts";
import { APPLICATION, ARROW, atomic, enclosed, letters, type Notation, type Piece, whole } from "../types/notation.ts";
import { asTypecase, nameOf, numberOf, quantifiers } from "./types.ts";

/**
 * In an answer, bound variables are named by first appearance. In a message they keep the program's names, and the
 * unknowns are `?a`, `?b` and so on.
 */
export function fmNotation(use: "answer" | "message"): Notation {
  // The printer names variables, so one stands in for each bound variable.
  const proxies = new Map<Term, Var>();
  const written = new Map<Var, string>();
  const proxy = (number: Term, type: Term): Var => {
    const variable = proxies.get(number) ?? new Var();
    proxies.set(number, variable);
    written.set(variable, nameOf(type));
    return variable;
  };
  return {
    ...HASKELL,
    layOut(type, kind) {
      const number = numberOf(type);
      if (number !== null) return atomic([proxy(number, type), ARROW]);
      const general = asTypecase(type);
      if (general === null) return HASKELL.layOut(type, kind);
      const { variables, body } = quantifiers(type);
      const head: Piece[] =
        variables.length > 0
          ? variables.flatMap((variable) => [" ", ...whole(variable)])
          : [" ", ...enclosed("[", general.variables.map(whole), "] ").pieces, [general.pattern, APPLICATION]];
      return {
        precedence: ARROW,
        pieces: ["forall", ...head, ". ", ...whole(variables.length > 0 ? body : general.body)],
      };
    },
    namer() {
      const next = letters();
      const counts = new Map<string, number>();
      return (variable) => {
        const name = written.get(variable);
        if (use === "answer" || name === undefined) return (use === "answer" ? "" : "?") + next();
        const count = counts.get(name) ?? 0;
        counts.set(name, count + 1);
        return count === 0 ? name : `${name}'${count === 1 ? "" : count}`;
      };
    },
  };
}

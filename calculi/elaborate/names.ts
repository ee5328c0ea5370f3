// Hygiene. A variable keeps its name unless that would clash, and then gets one that the program has nowhere.
import { KEYWORDS } from "../f/syntax/lexer.ts";
import type { Variable } from "./core.ts";

const WORD = /^(?![λΛ])[\p{L}_][\p{L}\p{N}\p{M}_']*$/u;
const OPERATOR = /^[^\s\p{L}\p{N}_()[\]{},;'"`]+$/u;
const TUPLE = /^\(,+\)$/;

export class Names {
  private readonly given = new Map<Variable, string>();
  private readonly counts = new Map<string, number>();
  private readonly taken: Set<string>;

  /** @param global Those of the top level. Of two with one name, the later keeps it. */
  constructor(variables: Iterable<Variable>, global: readonly Variable[]) {
    this.taken = new Set(Array.from(variables, ({ written }) => written));
    const seen = new Set<string>();
    for (const variable of global.toReversed()) {
      if (variable.clashes) continue;
      variable.clashes = seen.has(variable.written);
      seen.add(variable.written);
    }
  }

  of(variable: Variable): string {
    const name = this.given.get(variable) ?? this.choose(variable);
    this.given.set(variable, name);
    return name;
  }

  private choose({ written, clashes }: Variable): string {
    const isReserved = KEYWORDS.has(written) || written === "primitive" || written === "rec";
    if (!clashes && OPERATOR.test(written)) return `(${written})`;
    if (!clashes && !isReserved && (WORD.test(written) || TUPLE.test(written))) return written;
    const word = written.replaceAll(".", "_").replace(/^./u, (first) => first.toLowerCase());
    const base = WORD.test(word) && !OPERATOR.test(written) ? word : "op";
    for (let count = this.counts.get(base) ?? 0; ; count++) {
      const name = count === 0 ? base : `${base}${count}`;
      if (this.taken.has(name) || name === written) continue;
      this.counts.set(base, count + 1);
      this.taken.add(name);
      return name;
    }
  }
}

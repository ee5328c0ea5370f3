// Reuse of suspensions: a removed one that nothing can reach serves the next insertion into its table.
//
// One watermark for each table tells which may still be reached. It rises to the present whenever a suspension is left
// where it outlasts its removal: in a search that waits for a body, on a variable, or behind one that changes chains.
import type { Code } from "./unit.ts";

/** Rules mostly add soon after they remove. */
const MAX_SPARES = 32;

/** Its statements act on the suspension `s`. The spares are chained through the field `link`. */
export class Reuse {
  readonly definitions: Code = "";
  /** Keeps the table's present suspensions from ever being reused. */
  readonly pin: Code = "";
  readonly clear: Code = "";

  constructor(
    private readonly table: Code,
    private readonly enabled: boolean,
  ) {
    if (!enabled) return;
    this.definitions = `var ${table}_spare = null, ${table}_spares = 0, ${table}_pinned = 0;`;
    this.pin = `${table}_pinned = now();`;
    this.clear = `${table}_spare = null; ${table}_spares = 0;`;
  }

  /** Declares `s`: a spare that the statements `renew`, or else the `blank`. */
  obtain(blank: Code, renew: Code, link: Code): Code {
    const { table, enabled } = this;
    if (!enabled) return `const s = ${blank};`;
    return `
      let s = ${table}_spare;
      if (s === null) s = ${blank};
      else { ${table}_spare = s.${link}; ${table}_spares--; ${renew} }`;
  }

  /** For a removed suspension that backtracking cannot revive. A spare lets go of what its `references` hold. */
  release(link: Code, references: readonly Code[]): Code {
    const { table, enabled } = this;
    if (!enabled) return "";
    return `
      if (s.id >= ${table}_pinned && ${table}_spares < ${MAX_SPARES}) {
        ${references.map((field) => `s.${field} = null;`).join(" ")}
        s.${link} = ${table}_spare; ${table}_spare = s; ${table}_spares++;
      }`;
  }
}

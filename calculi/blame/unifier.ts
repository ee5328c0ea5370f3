// Heeren, section 8.6. A unifier is a type variable through which a rule equates several parts: the branches of a
// conditional, the elements of a list, the patterns in one column.
import { deref, type Term, Var } from "../../engine/index.ts";
import type { Equality } from "../../solvers/index.ts";
import type { Note } from "../diagnostics/diagnostic.ts";
import { difference } from "../types/difference.ts";
import { demandOn, type Fact } from "./facts.ts";
import { bySpan } from "./outline.ts";
import type { Slice } from "./slices.ts";
import type { Speculation } from "./speculation.ts";
import { statement } from "./statements.ts";
import { isPattern } from "./suspects.ts";

const MAX_SUPPORTERS = 3;

const PARTS = new Map([
  ["if", "the branches of this `if`"],
  ["list", "the elements of this list"],
  ["array", "the elements of this array"],
]);

/** Takes away the equations between a fact's unifier and its parts, and shows `inspect` what is known of each side then. */
function apart<T>(
  speculation: Speculation,
  pool: readonly Fact[],
  fact: Fact,
  inspect: (blamed: Equality, others: readonly Equality[], context: Term) => T,
): T | null {
  const blamed = fact === fact.site?.link ? demandOn(fact.site, pool) : fact.says;
  if (blamed?.kind !== "equal" || !(blamed.expected instanceof Var)) return null;
  const joins = (other: Fact): boolean =>
    other.says.kind === "equal" && other.says.expected === blamed.expected && isPattern(other) === isPattern(fact);
  const edges = pool.filter(joins);
  if (edges.length < 2) return null;
  const rest = pool.filter((other) => !joins(other));
  return speculation.probe(rest, { watch: edges.find(({ says }) => says === blamed) }, () => {
    const others = edges.map(({ says }) => says as Equality).filter((edge) => edge !== blamed && isKnown(edge.found));
    return inspect(blamed, others, blamed.expected);
  });
}

function isKnown(type: Term): boolean {
  return !(deref(type) instanceof Var);
}

/** Where one part stands against one other and the context takes no side, a message that takes none either. */
export function disagreement(
  speculation: Speculation,
  pool: readonly Fact[],
  slice: Slice,
  fact: Fact,
): { lines: string[]; notes: Note[] } | null {
  if (fact !== fact.site?.link) return null;
  const parts = PARTS.get(fact.site.parent?.expression.kind ?? "") ?? "these branches";
  return apart(speculation, pool, fact, (blamed, [other, ...more], context) => {
    const isEven = more.length === 0 && !isKnown(context) && slice.facts.some(({ says }) => says === other);
    if (!isEven || difference(blamed.found, other.found) === null) return null;
    const printer = speculation.system.printer("elide");
    const pair = [blamed, other].sort((a, b) => bySpan(a.origin.span, b.origin.span));
    const [first, second] = pair.map(({ found }) => printer.type(found));
    return {
      lines: [`${parts} have different types`, ` first: ${first}`, `second: ${second}`],
      notes: pair.map(({ origin, found }) => ({ span: origin.span, message: `this has type ${printer.type(found)}` })),
    };
  });
}

/** The other parts that speak for the type that is expected, and the signature if that does. */
export function supporters(speculation: Speculation, pool: readonly Fact[], fact: Fact): Note[] {
  const parts = apart(speculation, pool, fact, (blamed, others, context) => {
    const printer = speculation.system.printer("elide");
    const subject = isPattern(fact) ? "this pattern" : "this";
    return others
      .filter(({ found }) => difference(found, blamed.found) !== null && difference(found, context) === null)
      .slice(0, MAX_SUPPORTERS)
      .map(({ origin, found }) => ({ span: origin.span, message: `${subject} has type ${printer.type(found)}` }));
  });
  if (parts === null) return [];
  const signature = pool.find(({ says, scope }) => says.kind === "rigid" && scope === fact.scope);
  const fixesContext = (facts: readonly Fact[]): boolean | null =>
    apart(speculation, facts, fact, (_blamed, _others, context) => isKnown(context));
  const speaks = signature && fixesContext(pool) && !fixesContext(pool.filter((other) => other !== signature));
  const note = speaks ? statement(speculation, signature) : null;
  return note ? [note, ...parts] : parts;
}

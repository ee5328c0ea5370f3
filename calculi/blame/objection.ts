// A rule objects at the place that needed a predicate. The type that it objects to often comes from elsewhere.
import { argumentsOf, deref, Firing, isCallable, type Term } from "../../engine/index.ts";
import type { Conflict } from "../../solvers/index.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Fact } from "./facts.ts";
import { contains } from "./outline.ts";
import type { Speculation } from "./speculation.ts";
import { sourcesOf, statement } from "./statements.ts";

/** Adds the place in a slice that brings in that type, as a note and as the next candidate. */
export function withSource(speculation: Speculation, facts: readonly Fact[], error: Diagnostic): Diagnostic {
  const others = facts.filter(({ says }) => says.kind !== "predicate" && !contains(error.span, says.origin.span));
  const [source] = speculation.probe(facts, { limit: 1 }, (failures) =>
    failures.flatMap(({ conflict }) => objectedTo(conflict)).flatMap((type) => sourcesOf(speculation, others, type)),
  );
  const note = source && statement(speculation, source);
  if (!note || error.notes) return error;
  const { candidates } = diagnostic(error.kind, error.message, error.span, [note.span, ...error.candidates]);
  return { ...error, candidates, notes: [note] };
}

/** The arguments of the constraints at fault. */
function objectedTo(conflict: Conflict): Term[] {
  const cause = conflict.kind === "refuted" ? conflict.failure.cause : null;
  const constraints = conflict.kind === "unsolved" ? [conflict.predicate] : cause instanceof Firing ? cause.heads : [];
  return constraints.map(deref).filter(isCallable).flatMap(argumentsOf);
}

// A declared type must be a supertype of an instance of the inferred one. Between two types of rank 2,
// ∧σᵢ → σ ≤ ∧τⱼ → τ holds if σ ≤ τ and each σᵢ is some τⱼ. Which one is a search; the rules decide each step of it.
import { areDistinctVariables, argumentsIf, type Checkpoint, type Term } from "../../engine/index.ts";
import { checkRigid, type Instantiation, type Origin } from "../../solvers/index.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { conjunctsOf, functionOf } from "../types/terms.ts";
import type { Annotation } from "./core.ts";
import { typing } from "./generator.ts";
import { inside } from "./predicates.ts";
import { Rejection, type Rule, type Session } from "./session.ts";
import { normalise, sub } from "./subtyping.ts";
import { isSimple } from "./types.ts";

/** The search can take exponential time. It may go back this often. */
const MAX_RETREATS = 100_000;

/** Inequalities, of which one has to hold. */
type Choice = readonly Term[];

/** `M :: σ` checks M against σ, and is then a new instance of σ, under the basis of M. */
export function* annotation(cx: Session, term: Annotation): Rule {
  const mark = cx.engine.storeMark();
  const { basis, type } = yield typing(cx, term.body);
  inside(cx, basis, () => check(cx, term, type, mark));
  return { basis, type: cx.instance(term.scheme, term.origin) };
}

function check(cx: Session, annotated: Annotation, inferred: Term, mark: number): void {
  const { engine, system } = cx;
  const { scheme, origin } = annotated;
  const declared = scheme.instantiate(engine.level);
  const assumed = engine.storeMark();
  cx.tell(declared.predicates, origin);
  const givens = engine.constraints(assumed).map(({ term }) => term);

  let refusal: Diagnostic | undefined;
  const entailed = (): boolean => {
    const conflict = checkRigid(system, { scheme, type: declared.type, origin }, { declared, givens }, mark);
    if (conflict) refusal ??= describeConflict(conflict, system);
    return conflict === null;
  };
  if (subsumes(cx, inferred, declared.type, origin, () => isRigid(declared), entailed)) return;
  throw new Rejection(refusal ?? describeFailure(cx, annotated, inferred, declared.type));
}

function isRigid({ variables }: Instantiation): boolean {
  return areDistinctVariables(variables);
}

function describeFailure(cx: Session, { scheme, origin }: Annotation, inferred: Term, declared: Term): Diagnostic {
  const { system } = cx;
  const { span, reason, related } = origin;
  const actual = system.printer("elide").type(inferred);
  const anyhow = (): boolean => true;
  const fault = subsumes(cx, inferred, declared, origin, anyhow, anyhow) ? "is too general" : "does not fit";
  const lines = [
    `${reason.subject} ${fault}`,
    `declared: ${system.printer("elide").qualified(scheme)}`,
    `  actual: ${actual}`,
  ];
  return diagnostic("type", lines.join("\n  "), span, related && [related]);
}

/** Solves `left ≤ right` so that `viable` holds all the way and `accept` at the end, or else changes nothing. */
function subsumes(
  cx: Session,
  left: Term,
  right: Term,
  origin: Origin,
  viable: () => boolean,
  accept: () => boolean,
): boolean {
  const { engine } = cx;
  const holds = (inequality: Term): boolean => normalise(engine, inequality, origin) === null && viable();
  const possible = (inequality: Term): boolean => {
    const trial = engine.checkpoint();
    const held = holds(inequality);
    engine.rollback(trial);
    return held;
  };
  const start = engine.checkpoint();
  // The narrowest choices go first, so that a hopeless one fails at once.
  const choices = choicesOf(cx, left, right, origin)
    ?.map((choice) => (choice.length > 1 ? choice.filter(possible) : choice))
    .sort((a, b) => a.length - b.length);
  let found = false;
  try {
    found = choices !== undefined && search(cx, choices, origin, holds, accept);
    return found;
  } finally {
    if (found) engine.commit(start);
    else engine.rollback(start);
  }
}

/** Null if `left` takes too few arguments. */
function choicesOf({ engine }: Session, left: Term, right: Term, origin: Origin): Choice[] | null {
  const choices: Choice[] = [];
  let [inferred, declared] = [left, right];
  while (!isSimple(declared)) {
    const [offered, declaredResult] = argumentsIf(declared, "fn", 2) as readonly Term[];
    const known = argumentsIf(inferred, "fn", 2);
    const [needed, inferredResult] = known ?? [engine.fresh(), engine.fresh()];
    if (!known && engine.unify(inferred, functionOf([needed], inferredResult), origin)) return null;
    const options = conjunctsOf(offered);
    for (const conjunct of conjunctsOf(needed)) choices.push(options.map((option) => sub(option, conjunct)));
    [inferred, declared] = [inferredResult, declaredResult];
  }
  return [[sub(inferred, declared)], ...choices];
}

/** Depth first. It leaves its checkpoints open, for the caller's to close. */
function search(
  { engine }: Session,
  choices: readonly Choice[],
  origin: Origin,
  holds: (inequality: Term) => boolean,
  accept: () => boolean,
): boolean {
  const path: { readonly taken: number; readonly before: Checkpoint }[] = [];
  for (let next = 0, retreats = 0; ; ) {
    const choice = choices.at(path.length);
    if (choice === undefined && accept()) return true;
    if (choice !== undefined && next < choice.length) {
      path.push({ taken: next, before: engine.checkpoint() });
      const held = holds(choice[next]);
      next = 0;
      if (held) continue;
    }
    const last = path.pop();
    if (last === undefined) return false;
    engine.rollback(last.before);
    next = last.taken + 1;
    if (++retreats > MAX_RETREATS + choices.length) {
      const message = `${origin.reason.subject} has too many ways to match: stopped after ${MAX_RETREATS} of them`;
      throw new Rejection(diagnostic("limit", message, origin.span));
    }
  }
}

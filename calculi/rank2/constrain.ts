// σ ≤ τ, and in words why not.
import { argumentsIf, type Failure, Firing, type Term } from "../../engine/index.ts";
import { failedEquality, failedGoal, type Origin } from "../../solvers/index.ts";
import { describeClash, describeConflict } from "../diagnostics/conflict.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { System } from "../system/system.ts";
import { conjunctsOf, functionOf } from "../types/terms.ts";
import { Rejection, type Session } from "./session.ts";
import { isInequality, normalise, sub } from "./subtyping.ts";
import { isSimple } from "./types.ts";

/** Solves `found ≤ expected`, or rejects. `whole` is the intersection that `expected` is a conjunct of. */
export function constrain(cx: Session, found: Term, expected: Term, origin: Origin, whole?: Term): void {
  const { engine, system } = cx;
  const inequality = sub(found, expected);
  cx.onTell?.({ kind: "subtype", found, expected, origin });
  const checkpoint = engine.checkpoint();
  const outcome = normalise(engine, inequality, origin);
  if (outcome === null) {
    engine.commit(checkpoint);
    return;
  }
  // A system's own rule is quoted in the state where it failed; a mismatch, with the types as they were before.
  const refused = outcome !== "stuck" && isOwn(outcome, system);
  const refusal = refused ? describeConflict(failedGoal(outcome, inequality, origin), system) : null;
  engine.rollback(checkpoint);
  throw new Rejection(refusal ?? describeMisfit(system, found, expected, origin, whole));
}

/** Whether a rule failed for a reason other than two types that do not unify. */
function isOwn({ cause }: Failure, system: System): boolean {
  if (system.typeErrors.messageOf(cause) !== null) return true;
  return cause instanceof Firing && !cause.heads.every(isInequality);
}

/** Finds the reason in two steps: whether `found` has a simple instance, and then how that differs from `expected`. */
function describeMisfit(system: System, found: Term, expected: Term, origin: Origin, whole?: Term): Diagnostic {
  const { engine } = system;
  const { span, reason, related } = origin;
  const printer = system.printer("elide");
  const ownType = printer.type(found);
  const error = (...lines: string[]): Diagnostic => diagnostic("type", lines.join("\n  "), span, related && [related]);

  const parameters: Term[] = [];
  let result = found;
  while (!isSimple(result)) {
    const [parameter, rest] = argumentsIf(result, "fn", 2) as readonly Term[];
    const [first, ...others] = conjunctsOf(parameter);
    for (const other of others) {
      const failure = engine.unify(first, other, origin);
      if (failure === null) continue;
      if (failure.cause instanceof Firing) return describeConflict(failedGoal(failure, found, origin), system);
      return error(
        `${reason.subject} would need rank 3: only a simple type fits here, and its conjuncts cannot be made equal`,
        `its type: ${ownType}`,
        describeClash({ left: first, right: other, occurs: failure.clash?.occurs ?? false }, printer),
      );
    }
    parameters.push(first);
    result = rest;
  }

  const simple = functionOf(parameters, result);
  const inequality = `${ownType} ≤ ${printer.type(expected)}`;
  const failure = engine.unify(simple, expected, origin);
  if (failure === null) {
    return error(`${reason.subject} needs ${inequality}, which the rules do not reduce to equalities`);
  }
  const mismatch = describeConflict(failedEquality(failure, simple, expected, origin), system, printer);
  const lines = [mismatch.message];
  if (parameters.length > 0) lines.push(`only a simple type fits here, so the conjuncts of ${ownType} were made equal`);
  if (whole) lines.push(`it must have every type in ${printer.type(whole)}`);
  return { ...mismatch, message: lines.join("\n  ") };
}

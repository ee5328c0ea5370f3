// The predicates that take goals.

import { NUMBERS } from "../builtins/numbers.ts";
import { FORMS } from "../builtins/streams.ts";
import { FAIL, type Frame, type Procedure } from "../machine/frame.ts";
import { Handler, type Machine } from "../machine/machine.ts";
import { domainError, wrongType } from "../terms/errors.ts";
import { deref, list, NIL, Struct, struct, type Term, unlist, Var } from "../terms/term.ts";
import { copyTerm } from "../terms/traverse.ts";
import { between } from "./between.ts";
import type { Interpreter } from "./interpreter.ts";
import { memberchk } from "./memberchk.ts";
import { asProcedure } from "./solutions.ts";

const MAX_CALL_ARITY = 12;

export function controlProcedures(machine: Machine, interpreter: Interpreter): Record<string, Procedure> {
  const { trail } = machine;
  const { call } = interpreter;
  const unifying = (left: Term, right: Term, next: Frame): Frame =>
    machine.unify(left, right) ? machine.proceed(next) : FAIL;

  const negation: Procedure = (next, depth, goal) => interpreter.ifThenElse(depth, goal, FAIL, next);

  const findall: Procedure = (next, depth, template, goal, results, tail = NIL) => {
    const end = unlist(results).tail;
    if (tail === NIL && end !== NIL && !(end instanceof Var)) throw wrongType("list", deref(results));
    const found: Term[] = [];
    trail.push({ resume: () => unifying(results, list(found, tail), next) });
    const collect = (): Frame => {
      found.push(copyTerm(template, machine.level));
      return FAIL;
    };
    return call({ resume: collect }, depth, goal);
  };

  const catching: Procedure = (next, depth, goal, catcher, recovery) => {
    const handler = new Handler((ball) =>
      machine.unifiable(catcher, ball) ? unifying(catcher, ball, { resume: () => call(next, 0, recovery) }) : null,
    );
    const choice = trail.push(handler);
    const exit = (): Frame => {
      if (trail.choice === choice) trail.commit(choice);
      else {
        handler.listening = false;
        trail.onUndo(() => {
          handler.listening = true;
        });
      }
      return next;
    };
    return call({ resume: exit }, depth, goal);
  };

  const withOutputTo: Procedure = (next, depth, written, goal) => {
    const sink = deref(written);
    const convert = sink instanceof Struct && sink.args.length === 1 ? FORMS.get(sink.functor.name) : undefined;
    if (!(sink instanceof Struct) || convert === undefined) throw domainError("output_sink", sink);
    const { output, column } = machine;
    const pieces: string[] = [];
    const capture = (text: string): void => void pieces.push(text);
    const restore = (): void => {
      if (machine.output !== capture) return;
      machine.output = output;
      machine.column = column;
    };
    const choice = trail.push(FAIL);
    // Failure and exceptions both undo the trail.
    trail.onUndo(restore);
    machine.output = capture;
    machine.column = 0;
    const finish = (): Frame => {
      trail.commit(choice);
      restore();
      return unifying(sink.args[0], convert(pieces.join("")), next);
    };
    return call({ resume: finish }, depth, goal);
  };

  const repeat: Procedure = (next) => {
    const again = (): Frame => {
      machine.step();
      trail.push({ resume: again });
      return next;
    };
    return again();
  };

  return {
    ...Object.fromEntries(Array.from({ length: MAX_CALL_ARITY }, (_, i) => [`call/${i + 1}`, call])),
    "=/2": (next, _, left, right) => (machine.equate(left, right) ? machine.proceed(next) : FAIL),
    "unify_with_occurs_check/2": (next, _, left, right) =>
      machine.unifier.checked(() => machine.equate(left, right)) ? machine.proceed(next) : FAIL,
    "\\+/1": negation,
    "not/1": negation,
    "once/1": (next, depth, goal) => interpreter.ifThenElse(depth, goal, next, FAIL),
    "ignore/1": (next, depth, goal) => interpreter.ifThenElse(depth, goal, next, next),
    "forall/2": (next, depth, each, goal) => negation(next, depth, struct(",", each, struct("\\+", goal))),
    "findall/3": findall,
    "findall/4": findall,
    "catch/3": catching,
    "with_output_to/2": withOutputTo,
    "repeat/0": repeat,
    "memberchk/2": memberchk(machine),
    "between/3": between(machine, asProcedure(machine, NUMBERS["between/3"])),
  };
}

import { FAIL, type Frame, type Procedure } from "../machine/frame.ts";
import type { Machine } from "../machine/machine.ts";
import { typeError } from "../terms/errors.ts";
import { CONS, deref, isUnique, list, NIL, Struct, type Term, Var } from "../terms/term.ts";

/** `memberchk/2`. It passes over an element that a guard's lock or a woken constraint forbids. */
export function memberchk(machine: Machine): Procedure {
  const { trail, unifier } = machine;
  const search = (next: Frame, element: Term, elements: Term): Frame => {
    const isPlain = isUnique(element);
    let rest = deref(elements);
    let remembered = rest;
    for (let steps = 1; rest instanceof Struct && rest.functor === CONS && rest.args.length === 2; steps++) {
      const candidate = deref(rest.args[0]);
      if (candidate === element) return next;
      rest = deref(rest.args[1]);
      if (!isPlain || candidate instanceof Var) {
        const choice = trail.push(FAIL);
        if (machine.unify(element, candidate)) {
          if (unifier.woken.length === 0) {
            trail.commit(choice);
            return next;
          }
          machine.backtrack(choice);
          return waking(next, element, candidate, rest);
        }
        machine.backtrack(choice);
      }
      // Brent's cycle detection, as in `unlist`, which would not stop at the first match.
      if (rest === remembered) break;
      if ((steps & (steps - 1)) === 0) remembered = rest;
    }
    if (rest === NIL) return FAIL;
    if (!(rest instanceof Var)) throw typeError("list", rest);
    return machine.unify(rest, list([element], machine.fresh())) ? machine.proceed(next) : FAIL;
  };
  const waking = (next: Frame, element: Term, candidate: Term, rest: Term): Frame => {
    machine.step();
    const choice = trail.push({ resume: () => search(next, element, rest) });
    const commit = (): Frame => {
      trail.commit(choice);
      return next;
    };
    return machine.unify(element, candidate) ? machine.proceed({ resume: commit }) : FAIL;
  };
  return (next, _, element, elements) => search(next, deref(element), elements);
}

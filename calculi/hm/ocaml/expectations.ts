// OCaml chooses among constructors of one name by the type that it expects there. Constraints are generated before any
// is solved, so what is expected is what annotations, earlier items and earlier patterns say outright.
import { deref, functorOf, isCallable, type Term, Var } from "../../../engine/index.ts";
import { arrowsOf } from "../../types/terms.ts";
import type { Entry } from "../environment.ts";

export class Expectations {
  private readonly types = new WeakMap<Var, Term>();

  /** Says that `variable` will turn out to be `type`. The first word on it counts. */
  note(variable: Term, type: Term): void {
    const known = this.known(type);
    if (variable instanceof Var && !(known instanceof Var) && !this.types.has(variable))
      this.types.set(variable, known);
  }

  /** Says that `type` is that of a function with these parameters and this result. */
  noteFunction(type: Term, parameters: readonly Term[], result: Term): void {
    const arrows = arrowsOf(this.known(type));
    for (const [i, known] of arrows.parameters.slice(0, parameters.length).entries()) this.note(parameters[i], known);
    if (arrows.parameters.length === parameters.length) this.note(result, arrows.result);
  }

  /** The last of the constructors that makes the expected type. */
  choose(constructors: readonly Entry[], type: Term): Entry | undefined {
    const expected = this.known(type);
    if (!isCallable(expected)) return undefined;
    return constructors.findLast(({ binder }) => {
      const made = deref(arrowsOf(binder.type).result);
      return isCallable(made) && functorOf(made) === functorOf(expected);
    });
  }

  private known(type: Term): Term {
    const value = deref(type);
    return (value instanceof Var && this.types.get(value)) || value;
  }
}

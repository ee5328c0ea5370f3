// Type constructors that have equations of their own, such as the product of units. Unification cannot take them apart,
// so it never sees them: a variable stands for each, and a constraint defines the variable. The rules do the rest.
import {
  type Atom,
  argumentsOf,
  compound,
  deref,
  type Engine,
  each,
  evaluate,
  indicator,
  isCallable,
  type Recursion,
  Struct,
  type Term,
  UNBOUNDED,
  Var,
  variablesOf,
} from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import type { Qualified } from "../types/printer.ts";

export class Interpreted {
  private readonly constraints: ReadonlySet<Atom>;

  /** @param constructors By `name/arity`, the constraint that defines the variables which stand for it. */
  constructor(private readonly constructors: ReadonlyMap<string, Atom>) {
    this.constraints = new Set(constructors.values());
  }

  /** `Q (Times u v)` becomes `unit(W, times(U, V)) => Q W`. */
  flatten(scheme: Scheme): Scheme {
    const { constructors } = this;
    if (constructors.size === 0) return scheme;
    const variables = [...scheme.variables];
    const definitions: Term[] = [];
    const flat = new Map<Term, Term>();

    function* visit(written: Term): Recursion<Term> {
      const term = deref(written);
      if (!isCallable(term)) return written;
      if (!flat.has(term)) {
        const parts = argumentsOf(term);
        const args = yield* each(parts, visit);
        const same = args.every((argument, i) => argument === parts[i]);
        flat.set(term, named(same ? term : compound((term as Struct).functor, args), indicator(term)));
      }
      return flat.get(term) === term ? written : (flat.get(term) as Term);
    }

    function named(term: Term, key: string): Term {
      const constraint = constructors.get(key);
      if (constraint === undefined) return term;
      const variable = new Var();
      variables.push(variable);
      definitions.push(compound(constraint, [variable, term]));
      return variable;
    }

    const [type, ...predicates] = evaluate(each([scheme.type, ...scheme.predicates], visit));
    return definitions.length === 0 ? scheme : new Scheme(variables, [...definitions, ...predicates], type);
  }

  /** Puts the definitions among the predicates back in place of their variables. A circular one stays a predicate. */
  fold({ predicates, type }: Qualified, engine: Engine): Qualified {
    if (predicates.length === 0) return { predicates, type };
    const defined = [...new Set(predicates.flatMap((predicate) => this.definition(predicate)?.variable ?? []))];
    if (defined.length === 0) return { predicates, type };
    // No constraint waits on the copies, so binding them wakes no rule.
    const copy = new Scheme(defined, predicates, type).instantiate(UNBOUNDED);
    const isFolded = (predicate: Term): boolean => {
      const definition = this.definition(predicate);
      const isCopy = definition !== null && definition.variable.id >= copy.variables[0].id;
      return isCopy && engine.unify(definition.variable, definition.value) === null;
    };
    return { predicates: copy.predicates.filter((predicate) => !isFolded(predicate)), type: copy.type };
  }

  /** A type with the definitions that are now in the store put back. */
  foldStored(type: Term, engine: Engine): Term {
    if (this.constructors.size === 0 || this.definition(type) || variablesOf(type).length === 0) return type;
    const predicates = engine.constraints().flatMap(({ term }) => (this.definition(term) ? [term] : []));
    return this.fold({ predicates, type }, engine).type;
  }

  private definition(predicate: Term): { variable: Var; value: Term } | null {
    const term = deref(predicate);
    if (!(term instanceof Struct && term.args.length === 2 && this.constraints.has(term.functor))) return null;
    const variable = deref(term.args[0]);
    return variable instanceof Var ? { variable, value: term.args[1] } : null;
  }
}

// A type graph as a substitution (Heeren, sections 7.2.2 and 7.2.3).
import {
  Alias,
  APPLY,
  type Atom,
  application,
  deref,
  each,
  evaluate,
  functorOf,
  isCallable,
  type Recursion,
  Struct,
  type Term,
  Var,
} from "../../engine/index.ts";
import type { Vertex } from "./graph.ts";
import type { Groups } from "./groups.ts";

/** Its types have new variables, so they outlast any change to the engine. In a group that clashes, the first wins. */
export class Substitution {
  private readonly types = new Map<number | Term, Term>();

  constructor(
    private readonly groups: Groups,
    private readonly occursCheck: boolean,
  ) {}

  typeOf(vertex: Vertex): Term {
    return evaluate(this.ofVertex(vertex));
  }

  apply(term: Term): Term {
    return evaluate(this.ofTerm(term));
  }

  private *ofVertex(vertex: Vertex): Recursion<Term> {
    const [like] = this.groups.constructorsOf(vertex)?.values() ?? [];
    return yield* this.once(this.groups.of(vertex), like && this.ofConstructors(like));
  }

  private *ofConstructors(like: readonly Vertex[]): Recursion<Term> {
    const [{ symbol, children }] = like;
    const type = build(symbol, yield* each(children, (child) => this.ofVertex(child)));
    // A synonym is kept if the group has no other.
    const synonyms = like.flatMap(({ synonym }) => synonym ?? []);
    const isAgreed = new Set(synonyms.map(nameOf)).size === 1;
    return isAgreed ? new Alias(type, yield this.ofTerm(synonyms[0])) : type;
  }

  private *ofTerm(term: Term): Recursion<Term> {
    const { graph } = this.groups;
    const value = graph.through(term);
    if (term instanceof Alias) return new Alias(yield this.ofTerm(value as Term), yield this.ofTerm(term.label));
    if (value !== null) return yield this.ofTerm(value);
    if (term instanceof Struct) return yield* this.once(term, this.ofStructure(term));
    if (!(term instanceof Var)) return term;
    const vertex = graph.vertexOf(term);
    return vertex ? yield this.ofVertex(vertex) : yield* this.once(term, undefined);
  }

  private *ofStructure({ functor, args }: Struct): Recursion<Term> {
    return build(functor, yield* each(args, (argument) => this.ofTerm(argument)));
  }

  /** Without `make`, the type is a variable. So is a finite type where it meets itself. */
  private *once(key: number | Term, make: Recursion<Term> | undefined): Recursion<Term> {
    const known = this.types.get(key);
    if (known !== undefined) return known;
    const knot = new Var();
    this.types.set(key, knot);
    if (make === undefined) return knot;
    const type = yield make;
    if (!this.occursCheck) knot.ref = type;
    this.types.set(key, type);
    return type;
  }
}

function build(symbol: Term, args: Term[]): Term {
  if (args.length === 0) return symbol;
  return symbol === APPLY ? application(args[0], args[1]) : new Struct(symbol as Atom, args);
}

function nameOf(synonym: Term): Term {
  const value = deref(synonym);
  return isCallable(value) ? functorOf(value) : value;
}

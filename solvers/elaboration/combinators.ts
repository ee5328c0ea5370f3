// The combinators of Pottier's figure 5, over the engine's terms. Their values hold terms too, not yet decoded.
import type { Term, Var } from "../../engine/index.ts";
import * as atomic from "../constraint.ts";
import type { Scheme } from "../scheme.ts";
import * as trees from "../tree.ts";
import { Co, type Generated, type Generation, type Lazy, type TermVariable, Unbound } from "./co.ts";
import { Region, witnesses } from "./regions.ts";

/** An origin that carries the client's own idea of a place. */
export interface Located extends atomic.Origin {
  readonly at: unknown;
}

function located(at?: unknown): Located {
  return { span: [1, 1, 1, 1], reason: { subject: "this constraint" }, at };
}

function binderOf(name: TermVariable, type: Term, scheme: Scheme | null = null): atomic.Binder {
  return { name: typeof name === "string" ? name : "", type, scheme };
}

/** A constraint with no parts. */
function atom<T>(generate: (generation: Generation) => Generated<T>): Co<T> {
  return new Co(function* (g) {
    // A generator has to yield, and this one has no premise to wait for.
    yield* [];
    return generate(g);
  });
}

export function pure<T>(value: T): Co<T> {
  return atom((g) => g.pair(trees.TRUTH, () => value));
}

/** The conjunction of any number of constraints. */
export function all<T>(parts: readonly Lazy<T>[]): Co<T[]> {
  return new Co(function* (g) {
    const generated: Generated<T>[] = [];
    for (const part of parts) generated.push(yield* g.of(part));
    return g.pair(trees.node(generated.map(({ tree }) => tree)), () => generated.map(({ value }) => value));
  });
}

export function and<const Values extends readonly unknown[]>(
  ...parts: { [I in keyof Values]: Lazy<Values[I]> }
): Co<Values> {
  return all<unknown>(parts) as Co<unknown> as Co<Values>;
}

export function eq(found: Term, expected: Term, at?: unknown): Co<void> {
  return atom((g) => g.pair(atomic.equal(found, expected, located(at)), () => undefined));
}

/** `body` gets the variables, which are also their own witnesses once it is solved. */
export function exist<T>(count: number, body: (variables: Var[]) => Lazy<T>): Co<T> {
  return new Co(function* (g) {
    const variables = Array.from({ length: count }, trees.typeVariable);
    g.introduce(variables);
    const inner = yield* g.of(body(variables));
    return g.pair(trees.exists(variables, inner.tree), () => inner.value);
  });
}

/** Produces the types that the quantifiers of the name's scheme stand for here. */
export function instance(name: TermVariable, type: Term, at?: unknown): Co<Term[]> {
  return atom((g) => {
    const binder = g.binder(name);
    if (binder === undefined) throw new Unbound(name, at);
    return g.pair(atomic.instance(binder, type, located(at)), () =>
      binder.scheme ? witnesses(binder.scheme, type) : [],
    );
  });
}

/** Binds monomorphic names. */
export function def<T>(names: readonly TermVariable[], types: readonly Term[], body: Lazy<T>): Co<T> {
  return new Co(function* (g) {
    const binders = names.map((name, i) => binderOf(name, types[i]));
    const inner = yield* g.binding(names, binders, body);
    return g.pair(trees.def(binders, inner.tree), () => inner.value);
  });
}

/** Binds names whose schemes are given. */
export function assume<T>(names: readonly TermVariable[], schemes: readonly Scheme[], body: Lazy<T>): Co<T> {
  const binders = names.map((name, i) => binderOf(name, schemes[i].type, schemes[i]));
  return new Co((g) => g.binding(names, binders, body));
}

export interface LetOptions {
  /** The names are in scope in their own definition. A use there is at the scheme's own variables. */
  readonly recursive?: boolean;
  readonly restriction?: (types: readonly Term[]) => trees.Restriction | undefined;
}

/** `young` are the variables that the definition's value may mention. Each scheme quantifies some of them. */
export type LetValue<A, B> = [schemes: Scheme[], young: readonly Var[], definition: A, body: B];

export function letn<A, B>(
  names: readonly TermVariable[],
  definition: (types: Var[]) => Lazy<A>,
  body: Lazy<B>,
  { recursive = false, restriction }: LetOptions = {},
): Co<LetValue<A, B>> {
  return new Co(function* (g) {
    const types = names.map(trees.typeVariable);
    const binders = names.map((name, i) => binderOf(name, types[i]));
    const region = new Region(binders);
    const left = yield* g.defining(region, g.binding(recursive ? names : [], binders, definition(types)));
    const right = yield* g.binding(names, binders, body);
    const tree = trees.letIn(binders, trees.exists(types, left.tree), right.tree, located(), restriction?.(types));
    return g.pair<LetValue<A, B>>(tree, () => {
      return [binders.map(({ scheme }) => scheme as Scheme), region.young, left.value, right.value];
    });
  });
}

// Pottier's `α co`: a constraint tree, paired with a continuation that runs once the tree is solved.
import type { Recursion, Term } from "../../engine/index.ts";
import type { Binder } from "../constraint.ts";
import type { Tree } from "../tree.ts";
import { Region } from "./regions.ts";

/** A constraint that produces a `T`. It is only a description, so it can be used and solved any number of times. */
export class Co<T> {
  constructor(readonly generate: (generation: Generation) => Generating<T>) {}

  /** The paper's `<$$>`. */
  map<U>(f: (value: T) => U): Co<U> {
    return map(f, this);
  }
}

/** A function puts off a recursive call, so that depth does not use the JavaScript stack. */
export type Lazy<T> = Co<T> | (() => Co<T>);

/** `value` is there once the continuations have run. */
export interface Generated<T> {
  readonly tree: Tree;
  value: T;
}

export type Generating<T, Result = Generated<T>> = Recursion<Generated<unknown>, Result>;

/** A term variable is known by its identity, or as a string by its text. */
export type TermVariable = string | object;

export class Unbound {
  constructor(
    readonly name: TermVariable,
    readonly at: unknown,
  ) {}
}

/** One construction of a tree. */
export class Generation {
  /** Each after the one that it is in. */
  readonly regions: Region[] = [new Region()];
  /** Each after those whose values it needs, so running them takes no recursion. */
  readonly continuations: (() => void)[] = [];
  private region: Region = this.regions[0];
  private readonly binders = new Map<TermVariable, Binder[]>();

  *of<T>(co: Lazy<T>): Generating<T> {
    return (yield (co instanceof Co ? co : co()).generate(this)) as Generated<T>;
  }

  pair<T>(tree: Tree, continuation: () => T): Generated<T> {
    const generated = { tree } as Generated<T>;
    this.continuations.push(() => {
      generated.value = continuation();
    });
    return generated;
  }

  binder(name: TermVariable): Binder | undefined {
    return this.binders.get(name)?.at(-1);
  }

  *binding<T>(names: readonly TermVariable[], binders: readonly Binder[], co: Lazy<T>): Generating<T> {
    for (const [i, name] of names.entries()) {
      const hidden = this.binders.get(name);
      if (hidden) hidden.push(binders[i]);
      else this.binders.set(name, [binders[i]]);
    }
    const generated = yield* this.of(co);
    for (const name of names) this.binders.get(name)?.pop();
    return generated;
  }

  introduce(variables: readonly Term[]): void {
    for (const variable of variables) this.region.introduced.push(variable);
  }

  /** Generates the definition of a `let`, which is a region of its own. */
  *defining<T>(region: Region, definition: Generating<T>): Generating<T> {
    const outer = this.region;
    outer.inner.push(region);
    this.regions.push(region);
    this.region = region;
    const generated = yield* definition;
    this.region = outer;
    return generated;
  }
}

export function map<T, U>(f: (value: T) => U, co: Lazy<T>): Co<U> {
  return new Co(function* (g) {
    const inner = yield* g.of(co);
    return g.pair(inner.tree, () => f(inner.value));
  });
}

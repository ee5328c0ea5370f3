// The constraint language: the binders of Pottier's "Hindley-Milner Elaboration in Applicative Style", arranged in the
// tree of Hage and Heeren's "Strategies for solving constraints in program analysis".
import { type Term, Var } from "../engine/index.ts";
import type { Binder, Constraint, Instance, Origin } from "./constraint.ts";
import type { Scheme } from "./scheme.ts";

export type Tree =
  | Constraint
  | { readonly kind: "node"; readonly children: readonly Tree[]; readonly construct?: string }
  | { readonly kind: "attach"; readonly constraint: Constraint; readonly tree: Tree }
  | { readonly kind: "fromParent"; readonly constraint: Constraint; readonly tree: Tree }
  | { readonly kind: "strict"; readonly children: readonly Tree[] }
  | { readonly kind: "spread"; readonly constraints: readonly Instance[]; readonly tree: Tree }
  | { readonly kind: "receive"; readonly constraint: Instance }
  | { readonly kind: "phase"; readonly phase: number; readonly tree: Tree }
  | { readonly kind: "exists"; readonly variables: readonly Var[]; readonly tree: Tree }
  | { readonly kind: "def"; readonly binders: readonly Binder[]; readonly tree: Tree }
  | Let
  | Rigid;

/** Solves `definition`, generalises the binders' types, and solves `body`. */
export interface Let {
  readonly kind: "let";
  readonly binders: readonly Binder[];
  readonly definition: Tree;
  readonly body: Tree;
  readonly origin: Origin;
  readonly restriction?: Restriction;
}

/** Asked once a definition is solved, at its level: which of its variables must not be generalised? */
export type Restriction = (level: number, qualified: () => readonly Var[]) => readonly Var[];

/** Haskell's: the variables that a `qualifier/1` constrains stay monomorphic. */
export const monomorphismRestriction: Restriction = (_, qualified) => qualified();

/** `definition` holds with `type` at every instance of `scheme`, given the scheme's predicates. */
export interface Rigid {
  readonly kind: "rigid";
  readonly scheme: Scheme;
  readonly type: Term;
  readonly definition: Tree;
  readonly origin: Origin;
}

/** Deeper than any `let`. */
const UNPLACED = 2 ** 30 - 1;

/** A variable for `exists` to bind. The solver gives it its level. */
export function typeVariable(): Var {
  return new Var(UNPLACED);
}

/** An ordering may choose a walk and a phase by the name of the `construct`. */
export function node(children: readonly Tree[], construct?: string): Tree {
  return { kind: "node", children, construct };
}

export const TRUTH: Tree = node([]);

/** The constraint belongs to the root of `tree`. */
export function attach(constraint: Constraint, tree: Tree): Tree {
  return { kind: "attach", constraint, tree };
}

/** The constraint is what the parent of `tree` demands of it. */
export function fromParent(constraint: Constraint, tree: Tree): Tree {
  return { kind: "fromParent", constraint, tree };
}

/** Every walk takes the children in this order. */
export function strict(children: readonly Tree[]): Tree {
  return { kind: "strict", children };
}

/** The constraints are attached here or, with spreading, at their receivers in `tree`. Each is its own label. */
export function spread(constraints: readonly Instance[], tree: Tree): Tree {
  return { kind: "spread", constraints, tree };
}

export function receive(constraint: Instance): Tree {
  return { kind: "receive", constraint };
}

/** Lower phases are solved first, within the nearest strict node or definition. The default is 5. */
export function phase(number: number, tree: Tree): Tree {
  return { kind: "phase", phase: number, tree };
}

/** Solvers widen the variables' scope to the nearest definition of a `let` or `rigid`. */
export function exists(variables: readonly Var[], tree: Tree): Tree {
  return variables.length === 0 ? tree : { kind: "exists", variables, tree };
}

/** Binds monomorphic names. */
export function def(binders: readonly Binder[], tree: Tree): Tree {
  return { kind: "def", binders, tree };
}

export function letIn(
  binders: readonly Binder[],
  definition: Tree,
  body: Tree,
  origin: Origin,
  restriction?: Restriction,
): Let {
  return { kind: "let", binders, definition, body, origin, restriction };
}

export function rigid(scheme: Scheme, type: Term, definition: Tree, origin: Origin): Rigid {
  return { kind: "rigid", scheme, type, definition, origin };
}

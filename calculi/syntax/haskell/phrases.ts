import type { Chain, Span } from "../../../engine/base.ts";
import type * as Tree from "../tree.ts";

/**
 * What the grammar yields: expressions and patterns alike are flat runs of items. Only later is it known which of the
 * two a run is, and how its operators group. `\x ->`, `let … in` and `if … else` are prefix operators, so a chain of
 * them needs no right recursion.
 */
export type Run = Chain<Item>;

/** nearley ends a phrase after each token that could end it, so work that grows with the phrase is put off. */
export type Later<T> = () => T;

type Phrase<Kind extends string, Parts = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Parts>;

export type Item = Atom | Operator | Prefix | Phrase<"selector", { label: Tree.Name }> | Phrase<"annotation", Typed>;

type Typed = { type: Later<Tree.QualifiedType> };

export type Atom = Tree.Variable | Tree.Constructor | Tree.Literal | Tree.Wildcard | Compound;

export type Compound =
  | Parentheses
  | Section
  | Phrase<"as", { variable: Tree.Variable; atom: Atom }>
  | Phrase<"lazy", { atom: Atom }>
  | Phrase<"list", { elements: Run[] }>
  | Phrase<"enumeration", { from: Run; next: Run | null; to: Run | null }>
  | Phrase<"comprehension", { result: Run; statements: Statement[] }>
  | Phrase<"record", { fields: Tree.Field<Run>[] }>
  | Phrase<"case", { scrutinee: Run; alternatives: Equation[] }>
  | Phrase<"do", { statements: Statement[] }>;

export type Parentheses = Phrase<"parentheses", { elements: Run[] }>;

export type Section = Phrase<"section", { side: "left" | "right"; operator: Operator; operand: Run }>;

export type Operator = Phrase<"operator", { operator: Tree.Variable | Tree.Constructor }>;

export type Prefix =
  | Phrase<"minus">
  | Phrase<"lambda", { parameters: Atom[] }>
  | Phrase<"let", { declarations: Local[] }>
  | Phrase<"if", { condition: Run; consequent: Run }>;

export type Statement = Phrase<"let", { declarations: Local[] }> | { kind: "run"; pattern: Run | null; value: Run };

export interface Block<T> {
  readonly items: T[];
  readonly span: Span;
}

export interface Branch {
  readonly guard: { readonly bar: Span; readonly condition: Run } | null;
  readonly body: Run;
}

/** A clause, a pattern binding or an alternative. */
export interface Equation {
  readonly kind: "equation";
  readonly left: Run;
  readonly branches: Chain<Branch>;
  readonly where: Block<Local> | null;
}

export type Local =
  | Equation
  | ({ readonly kind: "signature"; readonly names: Chain<Run> } & Readonly<Typed>)
  | Phrase<"fixity", { keyword: string; precedence: Tree.Literal | null; operators: Chain<Operator> }>;

/** A class or an instance, its body yet to be resolved. */
type Bodied<T> = Omit<T, "declarations"> & { readonly body: Local[] };

export type TopLevel =
  | Local
  | Bodied<Tree.ClassDeclaration>
  | Bodied<Tree.InstanceDeclaration>
  | Tree.Primitive
  | Tree.TypeDeclaration
  | Tree.DefaultDeclaration;

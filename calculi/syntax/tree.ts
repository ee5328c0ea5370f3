import type { Span } from "../../engine/base.ts";

/**
 * The one syntax tree of Haskell and OCaml programs. A node's span leaves out the parentheses around it, and takes in
 * those around its children. Names are kept as written, qualifier included (`List.map`), and operators without their
 * parentheses or backquotes.
 */
interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

/** A name where it is declared, or a label. */
export interface Name {
  readonly name: string;
  readonly span: Span;
}

export interface Variable extends Node<"variable">, Name {}

/** Cons is `:` in Haskell and `::` in OCaml. Haskell's `(,)` and `(,,)`, and OCaml's `true` and `false`, are constructors. */
export interface Constructor extends Node<"constructor">, Name {
  /** Haskell's `C {}`, which stands for the constructor with all its fields, however many. */
  readonly braces?: true;
}

export interface Literal extends Node<"literal"> {
  readonly type: "integer" | "float" | "char" | "string";
  /** A number as written, with its sign if it has one; the characters of a char or a string, escapes decoded. */
  readonly value: string;
}

export interface Field<T> {
  readonly label: Name;
  readonly value: T;
}

// Expressions

export type Expression =
  | Variable
  | Constructor
  | Literal
  | Application
  | Infix
  | Section
  | Negation
  | Lambda
  | Let
  | If
  | Case
  | Tuple
  | List
  | Annotation
  | Do
  | Comprehension
  | Enumeration
  | RecordExpression
  | Selection
  | Modification
  | FunctionCases
  | Try
  | Sequence
  | ArrayExpression
  | Index
  | For
  | While
  | Assert;

/** Also OCaml's `!r`, and its `C (a, b)`, which applies a constructor to one tuple. */
export interface Application extends Node<"application"> {
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

export interface Infix extends Node<"infix"> {
  readonly operator: Variable | Constructor;
  readonly left: Expression;
  readonly right: Expression;
}

/** `(e +)` has its operand on the left, `(+ e)` on the right. The span takes in the parentheses. */
export interface Section extends Node<"section"> {
  readonly operator: Variable | Constructor;
  readonly side: "left" | "right";
  readonly operand: Expression;
}

/** The operator is `-`, or OCaml's `-.`. In OCaml, `-1` is a literal. */
export interface Negation extends Node<"negation"> {
  readonly operator: Name;
  readonly operand: Expression;
}

export interface Lambda extends Node<"lambda"> {
  readonly parameters: readonly Pattern[];
  readonly body: Expression;
}

/** Haskell's is always recursive, and is yet to be split into binding groups. OCaml's holds only bindings. */
export interface Let extends Node<"let"> {
  readonly recursive: boolean;
  readonly declarations: readonly LocalDeclaration[];
  readonly body: Expression;
}

export interface If extends Node<"if"> {
  readonly condition: Expression;
  readonly consequent: Expression;
  /** OCaml may leave it out. */
  readonly alternative: Expression | null;
}

/** `case` and `match`. Each clause has one pattern, here and in `function` and `try`. */
export interface Case extends Node<"case"> {
  readonly scrutinee: Expression;
  readonly clauses: readonly Clause[];
}

/** `()` has no elements; no tuple has one. The span takes in the parentheses in Haskell, where they are part of it. */
export interface Tuple extends Node<"tuple"> {
  readonly elements: readonly Expression[];
}

export interface List extends Node<"list"> {
  readonly elements: readonly Expression[];
}

export interface Annotation extends Node<"annotation"> {
  readonly expression: Expression;
  readonly type: QualifiedType;
}

export interface Do extends Node<"do"> {
  readonly statements: readonly Statement[];
  readonly result: Expression;
}

export interface Comprehension extends Node<"comprehension"> {
  readonly result: Expression;
  readonly statements: readonly Statement[];
}

/** `[from, next .. to]` */
export interface Enumeration extends Node<"enumeration"> {
  readonly from: Expression;
  readonly next: Expression | null;
  readonly to: Expression | null;
}

/** `{l = e}`. Fields are in the order written, and a label may be repeated. */
export interface RecordExpression extends Node<"record"> {
  readonly fields: readonly Field<Expression>[];
}

/** `e.l` */
export interface Selection extends Node<"selection"> {
  readonly record: Expression;
  readonly label: Name;
}

/** `modify(e, l, e)` */
export interface Modification extends Node<"modification"> {
  readonly record: Expression;
  readonly label: Name;
  readonly value: Expression;
}

/** OCaml's `function`. */
export interface FunctionCases extends Node<"cases"> {
  readonly clauses: readonly Clause[];
}

export interface Try extends Node<"try"> {
  readonly body: Expression;
  readonly clauses: readonly Clause[];
}

/** `first; second`, nested to the right. */
export interface Sequence extends Node<"sequence"> {
  readonly first: Expression;
  readonly second: Expression;
}

/** `[| a; b |]` */
export interface ArrayExpression extends Node<"array"> {
  readonly elements: readonly Expression[];
}

/** `a.(i)` and `s.[i]`; with a value, `a.(i) <- value`. */
export interface Index extends Node<"index"> {
  readonly container: "array" | "string";
  readonly target: Expression;
  readonly index: Expression;
  readonly value: Expression | null;
}

export interface For extends Node<"for"> {
  readonly counter: Variable | Wildcard;
  readonly from: Expression;
  readonly direction: "to" | "downto";
  readonly to: Expression;
  readonly body: Expression;
}

export interface While extends Node<"while"> {
  readonly condition: Expression;
  readonly body: Expression;
}

export interface Assert extends Node<"assert"> {
  readonly condition: Expression;
}

/** A line of a `do`, or a qualifier of a comprehension. */
export type Statement = Generator | LetStatement | ExpressionStatement;

export interface Generator extends Node<"generator"> {
  readonly pattern: Pattern;
  readonly expression: Expression;
}

export interface LetStatement extends Node<"let"> {
  readonly declarations: readonly LocalDeclaration[];
}

/** Also an expression at the top level of an OCaml file. */
export interface ExpressionStatement extends Node<"expression"> {
  readonly expression: Expression;
}

/** An equation of a function, or an alternative of a `case`. */
export interface Clause extends Node<"clause"> {
  readonly patterns: readonly Pattern[];
  readonly rhs: RightHandSide;
}

/** One branch without a guard, or several with. OCaml's `when` is one branch with a guard. */
export interface RightHandSide extends Node<"rhs"> {
  readonly branches: readonly Branch[];
  readonly where: readonly LocalDeclaration[];
}

export interface Branch extends Node<"branch"> {
  readonly guard: Expression | null;
  readonly body: Expression;
}

// Patterns

export type Pattern =
  | Variable
  | Wildcard
  | Literal
  | ConstructorPattern
  | TuplePattern
  | ListPattern
  | AsPattern
  | LazyPattern
  | SuccessorPattern
  | OrPattern
  | RangePattern
  | AnnotatedPattern;

export interface Wildcard extends Node<"wildcard"> {}

/** Prefix or infix. In OCaml, `C (a, b)` has one argument, a tuple, and `a :: b` has two. */
export interface ConstructorPattern extends Node<"construction"> {
  readonly head: Constructor;
  readonly args: readonly Pattern[];
}

export interface TuplePattern extends Node<"tuple"> {
  readonly elements: readonly Pattern[];
}

export interface ListPattern extends Node<"list" | "array"> {
  readonly elements: readonly Pattern[];
}

/** `x@p` and `p as x` */
export interface AsPattern extends Node<"as"> {
  readonly variable: Variable;
  readonly pattern: Pattern;
}

/** `~p` */
export interface LazyPattern extends Node<"lazy"> {
  readonly pattern: Pattern;
}

/** `n + 1` */
export interface SuccessorPattern extends Node<"successor"> {
  readonly variable: Variable;
  readonly amount: Literal;
}

export interface OrPattern extends Node<"or"> {
  readonly left: Pattern;
  readonly right: Pattern;
}

/** `'a' .. 'z'` */
export interface RangePattern extends Node<"range"> {
  readonly from: Literal;
  readonly to: Literal;
}

export interface AnnotatedPattern extends Node<"annotation"> {
  readonly pattern: Pattern;
  readonly type: Type;
}

// Types

/**
 * A variable's name has no quote. The constructors include Haskell's unapplied `[]`, `->`, `(,)` and `(,,)`. OCaml's
 * `int list` is an application of `list`, and its `_` a wildcard.
 */
export type Type =
  | Variable
  | Constructor
  | Wildcard
  | TypeApplication
  | FunctionType
  | TupleType
  | ListType
  | RecordType
  | IntersectionType
  | RecursiveType;

export interface TypeApplication extends Node<"application"> {
  /** Never itself an application: `(Either a) b` has two arguments. */
  readonly callee: Type;
  readonly args: readonly Type[];
}

export interface FunctionType extends Node<"function"> {
  readonly parameter: Type;
  readonly result: Type;
}

export interface TupleType extends Node<"tuple"> {
  readonly elements: readonly Type[];
}

export interface ListType extends Node<"list"> {
  readonly element: Type;
}

export interface RecordType extends Node<"record"> {
  readonly fields: readonly Field<Type>[];
}

export interface IntersectionType extends Node<"intersection"> {
  readonly conjuncts: readonly Type[];
}

/** `mu a. t`, whose variable is bound in `t`, or `t as 'a`, whose variable is the same as any other `'a`. */
export interface RecursiveType extends Node<"mu" | "as"> {
  readonly variable: Variable;
  readonly body: Type;
}

export interface QualifiedType extends Node<"qualified"> {
  readonly context: readonly (Predicate | RecordKind)[];
  readonly type: Type;
}

/** `Mul a b c` */
export interface Predicate extends Node<"predicate"> {
  readonly name: Name;
  readonly args: readonly Type[];
}

/** `a :: <l : t>` */
export interface RecordKind extends Node<"kind"> {
  readonly subject: Type;
  readonly fields: readonly Field<Type>[];
}

// Declarations

export type Binding = FunctionBinding | PatternBinding;

/**
 * Adjacent equations of one name, all with as many patterns. `x = e` is one clause with no patterns. So is OCaml's
 * `let f x y = e`: as in OCaml's own tree, its body is a lambda that spans `x y = e`, around one that spans `y = e`.
 */
export interface FunctionBinding extends Node<"function"> {
  readonly name: Name;
  readonly clauses: readonly Clause[];
}

/** The pattern is never a bare variable. */
export interface PatternBinding extends Node<"pattern"> {
  readonly pattern: Pattern;
  readonly rhs: RightHandSide;
}

export interface Signature extends Node<"signature"> {
  readonly names: readonly Name[];
  readonly type: QualifiedType;
}

export interface Fixity {
  readonly associativity: "left" | "right" | "none";
  readonly precedence: number;
}

export interface FixityDeclaration extends Node<"fixity"> {
  readonly fixity: Fixity;
  readonly operators: readonly Name[];
}

export type LocalDeclaration = Binding | Signature | FixityDeclaration;

/** Haskell's declarations are in scope throughout the module; OCaml's, from where they stand. */
export type Declaration = HaskellDeclaration | OCamlDeclaration;

export type HaskellDeclaration =
  LocalDeclaration | Primitive | TypeDeclaration | ClassDeclaration | InstanceDeclaration | DefaultDeclaration;

export type OCamlDeclaration = ValueGroup | TypeGroup | ExceptionDeclaration | Primitive | ExpressionStatement;

/** `primitive x, y :: t`, and OCaml's `val x : t` and `external x : t = "name"`. */
export interface Primitive extends Node<"primitive"> {
  readonly names: readonly Name[];
  readonly type: QualifiedType;
}

export type TypeDeclaration = DataDeclaration | SynonymDeclaration;

/** `data`, `newtype` or an OCaml variant. An abstract type has no constructors. */
export interface DataDeclaration extends Node<"data"> {
  readonly newtype: boolean;
  readonly context: QualifiedType["context"];
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly constructors: readonly ConstructorDeclaration[];
  readonly deriving: readonly Name[];
}

/** OCaml's `C of a * b` has two fields, and `C of (a * b)` one. Haskell's strictness marks are dropped. */
export interface ConstructorDeclaration extends Node<"variant"> {
  readonly name: Name;
  readonly fields: readonly Type[];
}

export interface SynonymDeclaration extends Node<"synonym"> {
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly type: Type;
}

export interface ClassDeclaration extends Node<"class"> {
  readonly context: QualifiedType["context"];
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly dependencies: readonly FunctionalDependency[];
  readonly declarations: readonly LocalDeclaration[];
}

export interface FunctionalDependency extends Node<"dependency"> {
  readonly from: readonly Name[];
  readonly to: readonly Name[];
}

export interface InstanceDeclaration extends Node<"instance"> {
  readonly context: QualifiedType["context"];
  readonly head: Predicate;
  readonly declarations: readonly LocalDeclaration[];
}

export interface DefaultDeclaration extends Node<"default"> {
  readonly types: readonly Type[];
}

/** OCaml's top-level `let … and …`. */
export interface ValueGroup extends Node<"values"> {
  readonly recursive: boolean;
  readonly bindings: readonly Binding[];
}

/** OCaml's `type … and …`. */
export interface TypeGroup extends Node<"types"> {
  readonly declarations: readonly TypeDeclaration[];
}

export interface ExceptionDeclaration extends Node<"exception"> {
  readonly variant: ConstructorDeclaration;
}

// Modules

export interface Module extends Node<"module"> {
  readonly language: "haskell" | "ocaml";
  readonly name: Name | null;
  /** Null exports everything. */
  readonly exports: readonly Entity[] | null;
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
}

/** An item of an export or import list: `x`, `T(A, B)` or `module M`. */
export interface Entity extends Node<"value" | "type" | "module">, Name {
  /** The constructors or methods named with a type or class; `"all"` for `T(..)`. */
  readonly members: readonly Name[] | "all";
}

export interface Import extends Node<"import"> {
  readonly module: Name;
  readonly qualified: boolean;
  readonly alias: Name | null;
  readonly hiding: boolean;
  /** Null imports everything. */
  readonly entities: readonly Entity[] | null;
}

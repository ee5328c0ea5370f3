import { type Recursion, type Span, suggestion, type Term, type Var } from "../../engine/index.ts";
import { type Equality, exists, type Scheme, type Tree, typeVariable } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import type { Classes } from "../classes/classes.ts";
import { checkSignature } from "../classes/contexts.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { unboundName, wrongArity } from "../diagnostics/scope.ts";
import { unsupported } from "../diagnostics/unsupported.ts";
import type { ModuleDirectives } from "../directives/module.ts";
import { checkKinds, type KindScope } from "../kinds/infer.ts";
import type { Expression, Name, QualifiedType, Type } from "../syntax/tree.ts";
import type { TypeConstructor } from "../types/constructor.ts";
import { Converter, formNamed, schemeOf, type TypeScope, type Vocabulary } from "../types/convert.ts";
import type { Entry, Environment } from "./environment.ts";
import type { Expectations } from "./ocaml/expectations.ts";

/** A typing rule at work. It yields its premises, and gets their constraints back. */
export type Rule<Result = Tree> = Recursion<Tree, Result>;

/** Wraps the constraint of each expression. `link` equates the expression's own type with the one that its context sees. */
export type Observer = (e: Expression, link: Equality, tree: Tree) => Tree;

/** A suggestion costs a pass over all the names in scope, so only the first errors get one. */
const MAX_SUGGESTIONS = 50;

/** What the typing rules share: the names in scope, and the type variables that are not yet quantified. */
export class Context implements TypeScope, KindScope {
  /** How many errors the rules have reported. */
  errors = 0;
  /** How often they have met a name whose type an earlier error has put in doubt. */
  doubts = 0;
  readonly isOCaml: boolean;
  readonly vocabulary: Vocabulary;
  /** Null where nothing is overloaded. */
  readonly classes: Classes | null;
  /** OCaml: the type variables that the annotations of one top-level item name. */
  typeVariables: Map<string, Var> = new Map();
  /** OCaml: the expressions of that item that are nonexpansive. */
  values: Set<Expression> = new Set();
  /** OCaml: the functions being defined without `rec`. */
  readonly unfinished: string[] = [];
  /** OCaml: set once two constructors have one name. */
  expectations: Expectations | null = null;
  /** Set while a constraint is generated `aside`. */
  observer: Observer | null = null;
  directives: ModuleDirectives | null = null;
  /** Set while specialised type rules stand in for the standard ones. */
  specialised: ((e: Expression, type: Term) => Rule | null) | null = null;
  private readonly scope = new Map<string, Entry[]>();
  private readonly variables: Var[] = [];

  constructor(
    readonly inference: Inference,
    readonly environment: Environment,
  ) {
    this.isOCaml = environment.language === "ocaml";
    this.vocabulary = inference.system;
    this.classes = this.isOCaml ? null : inference.system.classes;
  }

  /** OCaml. Clearing would not do: V8 gives an old collection its new tables in the old generation, where they pile up. */
  forgetItem(): void {
    if (this.typeVariables.size > 0) this.typeVariables = new Map();
    if (this.values.size > 0) this.values = new Set();
  }

  fresh(): Var {
    const variable = typeVariable();
    this.variables.push(variable);
    return variable;
  }

  /** One for each item. */
  freshFor({ length }: readonly unknown[]): Var[] {
    const variables = new Array<Var>(length);
    for (let i = 0; i < length; i++) variables[i] = this.fresh();
    return variables;
  }

  /** Says that this part of the program has this type. */
  annotate({ span }: { readonly span: Span }, type: Term): void {
    if (this.observer === null) this.inference.annotations?.note(span, type);
  }

  mark(): number {
    return this.variables.length;
  }

  /** Binds the variables made since `mark`. */
  exists(mark: number, tree: Tree): Tree {
    return mark === this.variables.length ? tree : exists(this.variables.splice(mark), tree);
  }

  bind(entries: Iterable<Entry>): void {
    for (const entry of entries) {
      const shadowed = this.scope.get(entry.binder.name);
      if (shadowed) shadowed.push(entry);
      else this.scope.set(entry.binder.name, [entry]);
    }
  }

  unbind(entries: Iterable<Entry>): void {
    for (const { binder } of entries) this.scope.get(binder.name)?.pop();
  }

  /** What the program has bound the name to, if anything. */
  bound(name: string): Entry | undefined {
    return this.scope.get(name)?.at(-1);
  }

  /** Reports a name that is not in scope. */
  lookUp(name: Name): Entry | null {
    const entry = this.bound(name.name) ?? this.environment.values.find(name.name);
    if (entry === undefined) this.report(this.unbound(name));
    else if (entry.doubtful) this.doubts++;
    return entry ?? null;
  }

  /** All that the name has meant so far, the present meaning last. */
  meanings(name: string): Entry[] {
    const outer = this.environment.values.find(name);
    return [...(outer ? [outer] : []), ...(this.scope.get(name) ?? [])];
  }

  /** `lookUp`, for a constructor that is to make a value of this type. */
  constructorFor(name: Name, type: Term): Entry | null {
    return this.expectations?.choose(this.meanings(name.name), type) ?? this.lookUp(name);
  }

  readonly typeNamed = (name: string): TypeConstructor | undefined =>
    formNamed(name) ?? this.environment.types.find(name);

  readonly resolve = ({ name, span }: Name, given: number, sort: "type" | "class" = "type"): TypeConstructor | null => {
    const { types } = this.environment;
    const type = this.typeNamed(name);
    if (type === undefined) {
      const hint = this.errors < MAX_SUGGESTIONS ? suggestion(name, types.near(name)) : "";
      this.complain(types.explain(name) ?? `the ${sort} \`${name}\` is not defined${hint}`, span);
    } else if (!type.sound) this.doubts++;
    else if ((type.class ? "class" : "type") !== sort) {
      this.complain(`\`${name}\` is a ${type.class ? "class" : "type"}, but a ${sort} is expected here`, span);
    }
    // In Haskell, any other wrong number of arguments is for kind inference to find.
    else if (type.arity !== null && (this.isOCaml ? given !== type.arity : type.synonym && given < type.arity)) {
      this.report(wrongArity(`the ${this.isOCaml ? "type" : "synonym"} \`${name}\``, type.arity, given, span));
    } else return type;
    return null;
  };

  /** Runs a step, and gives null if it met an error, new or old. */
  unlessFaulty<T>(step: () => T): T | null {
    const { errors, doubts } = this;
    const result = step();
    return this.errors === errors && this.doubts === doubts ? result : null;
  }

  /** Generates a constraint that is no part of the program's typing, and so reports nothing. */
  aside(generate: () => Tree, observer: Observer): { tree: Tree; faulty: boolean } {
    const { errors, doubts } = this;
    this.observer = observer;
    try {
      return { tree: generate(), faulty: this.errors > errors };
    } finally {
      this.observer = null;
      this.errors = errors;
      this.doubts = doubts;
    }
  }

  /** A signature, whose variables are its own. Null if it is in error. */
  schemeOf(written: QualifiedType): Scheme | null {
    const scheme = this.unlessFaulty(() => schemeOf(written, this.vocabulary, this.complain, this));
    if (scheme === null || this.isOCaml) return scheme;
    if (this.unlessFaulty(() => checkKinds(this, written)) === null) return null;
    const { classes } = this;
    return classes && this.unlessFaulty(() => checkSignature(this, classes, written, scheme)) === null ? null : scheme;
  }

  /** An OCaml annotation, whose variables stand for unknown types. */
  typeOf(written: Type): Term {
    return new Converter(this, (variable) => {
      if (variable.kind === "wildcard") return this.fresh();
      const found = this.typeVariables.get(variable.name) ?? typeVariable();
      this.typeVariables.set(variable.name, found);
      return found;
    }).type(written);
  }

  readonly report = (error: Diagnostic): void => {
    this.errors++;
    if (this.observer === null) this.inference.report(error);
  };

  readonly complain = (message: string, span: Span): void => this.report(diagnostic("scope", message, span));

  refuse(construct: { kind: string; span: Span }): never {
    throw unsupported(construct, this.inference.source);
  }

  private unbound(name: Name): Diagnostic {
    const explanation = this.environment.values.explain(name.name);
    if (explanation) return diagnostic("scope", explanation, name.span);
    if (this.errors >= MAX_SUGGESTIONS || this.observer) return unboundName(name, []);
    if (!this.unfinished.includes(name.name)) return unboundName(name, this.near(name.name));
    return diagnostic(
      "scope",
      `\`${name.name}\` is not defined yet; a recursive definition needs \`let rec\``,
      name.span,
    );
  }

  private *near(name: string): Iterable<string> {
    for (const [known, entries] of this.scope) if (entries.length > 0) yield known;
    yield* this.environment.values.near(name);
  }
}

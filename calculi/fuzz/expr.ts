// The terms that the fuzzer builds. All constructs have one shape, so that mutating and shrinking need no case for each.

export type Construct =
  | "variable"
  | "constant"
  | "lambda"
  | "let"
  | "application"
  | "if"
  | "tuple"
  | "list"
  | "record"
  | "selection"
  | "modification"
  | "annotation";

export interface Expr {
  readonly kind: Construct;
  /** The name that it uses or binds, its labels, or the type that it is annotated with. */
  readonly names: readonly string[];
  /** `let` is recursive, so a binder's scope is all its parts. */
  readonly parts: readonly Expr[];
  /** The number of nodes, and of words in annotations. The search keeps it small, so functions on terms may recurse. */
  readonly size: number;
}

export function expr(kind: Construct, names: readonly string[], parts: readonly Expr[] = []): Expr {
  const own = kind === "annotation" ? 1 + names[0].split(" ").length : 1;
  return { kind, names, parts, size: parts.reduce((sum, { size }) => sum + size, own) };
}

export function constant(name: string): Expr {
  return expr("constant", [name]);
}

export function variable(name: string): Expr {
  return expr("variable", [name]);
}

export function apply(callee: Expr, ...args: readonly Expr[]): Expr {
  return args.reduce((f, argument) => expr("application", [], [f, argument]), callee);
}

export function binds({ kind }: Pick<Expr, "kind">): boolean {
  return kind === "lambda" || kind === "let";
}

export function freeVariables(term: Expr): string[] {
  if (term.kind === "variable") return [term.names[0]];
  const free = term.parts.flatMap(freeVariables);
  return binds(term) ? free.filter((name) => name !== term.names[0]) : free;
}

/** A subterm in its context. */
export interface Site {
  readonly term: Expr;
  /** The variables that are bound around it. */
  readonly scope: readonly string[];
  /** The whole term, with another subterm here. */
  plug(replacement: Expr): Expr;
}

/** Outermost first. */
export function sitesOf(whole: Expr): Site[] {
  const sites: Site[] = [{ term: whole, scope: [], plug: (replacement) => replacement }];
  for (const { term, scope, plug } of sites) {
    const inner = binds(term) ? [...scope, term.names[0]] : scope;
    for (const [i, part] of term.parts.entries()) {
      sites.push({ term: part, scope: inner, plug: (to) => plug(expr(term.kind, term.names, term.parts.with(i, to))) });
    }
  }
  return sites;
}

// A definition's constraints as a list, each with the expression that it comes from.
import {
  type Binder,
  type Constraint,
  type Equality,
  flatten,
  inOrderTopFirstPost,
  type Let,
  place,
  type Rigid,
  strict,
} from "../../solvers/index.ts";
import type { Observer } from "../hm/context.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Definition } from "./definition.ts";
import type { Outline } from "./outline.ts";

/** Something that a probe can leave out: a constraint, or a signature. */
export interface Fact {
  readonly index: number;
  readonly says: Constraint | Rigid;
  /** The innermost around it. A signature's is its own. */
  readonly scope: Scope | null;
  /** Null outside every expression, as for the patterns of a top-level function. */
  readonly site: Site | null;
}

export interface Scope {
  readonly binding: Let | Rigid;
  readonly outer: Scope | null;
  readonly depth: number;
}

/** An expression, as a place that may be blamed. An operator is no site: it belongs to its application. */
export class Site {
  readonly children: Site[] = [];
  /** What its own typing rule says. */
  readonly own: Fact[] = [];
  /** Equates the type that it has with the type that its context sees. The facts of its subtree follow this one. */
  readonly link: Fact & { readonly says: Equality };
  /** The index after those of its subtree. */
  end = 0;
  /** The number of sites in its subtree. */
  size = 1;

  constructor(
    readonly expression: Expression,
    readonly parent: Site | null,
    link: Omit<Site["link"], "site">,
  ) {
    this.link = { ...link, site: this };
    parent?.children.push(this);
  }

  covers({ index }: Fact): boolean {
    return this.link.index <= index && index < this.end;
  }
}

export interface Facts {
  /** In the order in which `greedy` takes them. */
  readonly all: readonly Fact[];
  readonly sites: ReadonlyMap<Expression, Site>;
  /** The names that the definition's `let`s bind, its own included. */
  readonly generalised: ReadonlySet<Binder>;
}

/** Generates the constraint again, and gives its variables their levels. */
export function factsOf(definition: Definition, outline: Outline): Facts {
  const { cx } = definition;
  const links = new Map<Constraint, Expression>();
  const ends = new Set<Constraint>();
  const bracket: Observer = (e, link, tree) => {
    if (outline.slotOf(e)?.field === "operator") return strict([link, tree]);
    const end = { ...link };
    links.set(link, e);
    ends.add(end);
    return strict([link, tree, end]);
  };
  const { tree } = cx.aside(() => definition.generate(definition.syntax), bracket);
  const { variables, steps } = flatten(tree, { walk: inOrderTopFirstPost, spreading: true });

  const { level } = cx.inference.system.engine;
  const all: Fact[] = [];
  const sites = new Map<Expression, Site>();
  const generalised = new Set<Binder>();
  let scope = null as Scope | null;
  let site = null as Site | null;
  const add = (says: Fact["says"]): void => {
    const fact = { index: all.length, says, scope, site };
    all.push(fact);
    site?.own.push(fact);
  };
  place(variables, level);
  for (const step of steps) {
    if (step.kind === "enter") {
      scope = { binding: step.scope, outer: scope, depth: (scope?.depth ?? 0) + 1 };
      place(step.variables, level + scope.depth);
      if (step.scope.kind === "rigid") add(step.scope);
      else for (const binder of step.scope.binders) generalised.add(binder);
    } else if (step.kind === "leave") scope = (scope as Scope).outer;
    else if (links.has(step)) {
      site = new Site(links.get(step) as Expression, site, { index: all.length, says: step as Equality, scope });
      sites.set(site.expression, site);
      all.push(site.link);
    } else if (site !== null && ends.has(step)) {
      site.end = all.length;
      if (site.parent) site.parent.size += site.size;
      site = site.parent;
    } else add(step);
  }
  return { all, sites, generalised };
}

/** The equation, among some facts, by which the parent of a site asks a type of it. */
export function demandOn({ link }: Site, among: readonly Fact[]): Equality | undefined {
  return among
    .map(({ says }) => says)
    .find((says): says is Equality => {
      return says.kind === "equal" && says.found === link.says.expected && says.origin.span === link.says.origin.span;
    });
}

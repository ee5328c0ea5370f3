// Random terms are small changes to accepted ones. Many are well typed, and the others only just ill typed, which is
// where a system goes wrong. So the generator needs no typing rules of its own.
import { apply, binds, type Expr, expr, freeVariables, type Site, sitesOf, variable } from "./expr.ts";
import type { Form, Language } from "./language.ts";
import type { Random } from "./random.ts";
import type { Stock } from "./stock.ts";

/** The constructs that take their first part apart. Only they can go wrong. */
const ELIMINATIONS = ["application", "selection", "modification", "if"];

export class Mutator {
  private readonly eliminations: readonly Form[];
  private readonly functions: readonly Expr[];

  constructor(
    private readonly language: Language,
    private readonly stock: Stock,
    private readonly random: Random,
  ) {
    this.eliminations = language.forms.filter(({ kind }) => ELIMINATIONS.includes(kind));
    this.functions = language.leaves.filter(({ names }) => language.types.get(names[0])?.includes("->"));
  }

  /** The result may be open, or use a construct that the language lacks. */
  mutant(whole: Expr): Expr {
    const { random } = this;
    const sites = sitesOf(whole);
    const site = random.pick(sites);
    const roll = random.below(100);
    if (roll < 12) return site.plug(this.filler(site.scope, sites));
    if (roll < 30) return site.plug(this.around(site, sites));
    if (roll < 45) return site.plug(this.use(site, sites));
    if (roll < 57) return this.named(site, sites);
    if (roll < 60) return site.plug(expr("annotation", [this.stock.draw(random).type], [site.term]));
    if (roll < 78) return apply(whole, this.stock.draw(random).term);
    // Two uses of a subterm that depends on a variable, so that what they demand of it meets.
    const open = sites.filter(({ term }) => term.size <= 3 && freeVariables(term).length > 0);
    const shared = open.length > 0 ? random.pick(open) : site;
    return shared.plug(expr("tuple", [], [this.use(shared, sites), this.use(shared, sites)]));
  }

  /** A term that demands something of the subterm's type. */
  private use(site: Site, sites: readonly Site[]): Expr {
    const { random, functions, eliminations } = this;
    const roll = random.below(100);
    if (roll < 30 && functions.length > 0) return apply(random.pick(functions), site.term);
    if (roll < 55 || eliminations.length === 0) return apply(site.term, this.filler(site.scope, sites));
    return this.around(site, sites, random.pick(eliminations), 0);
  }

  /** A construct that has the subterm as a part. */
  private around(
    { term, scope }: Site,
    sites: readonly Site[],
    form: Form = this.random.pick(this.language.forms),
    place: number = this.random.below(form.arity),
  ): Expr {
    const names = binds(form) ? [this.binder(scope)] : form.names;
    const inner = binds(form) ? [...scope, ...names] : scope;
    const parts = Array.from({ length: form.arity }, (_, i) => (i === place ? term : this.filler(inner, sites)));
    return expr(form.kind, names, parts);
  }

  /** Moves a subterm out to a `let` or an argument, or makes it a parameter. */
  private named(site: Site, sites: readonly Site[]): Expr {
    const name = this.binder(site.scope);
    const users = sitesOf(site.plug(variable(name))).filter(({ term }) => freeVariables(term).includes(name));
    const { term: body, plug } = users.length > 0 ? this.random.pick(users) : sites[0];
    const lambda = expr("lambda", [name], [body]);
    return plug(this.random.pick([expr("let", [name], [site.term, body]), apply(lambda, site.term), lambda]));
  }

  /** A variable, a constant, a copy of a subterm, or another accepted term. */
  private filler(scope: readonly string[], sites: readonly Site[]): Expr {
    const { random, language } = this;
    const roll = random.below(100);
    if (roll < 30 && scope.length > 0) return variable(random.pick(scope));
    if (roll < 75 && language.core.length > 0) return random.pick(random.chance(60) ? language.core : language.leaves);
    const { term } = random.pick(sites);
    return roll < 88 && freeVariables(term).every((name) => scope.includes(name)) ? term : this.stock.draw(random).term;
  }

  /** Now and then it shadows another. */
  private binder(scope: readonly string[]): string {
    const { variables } = this.language;
    const unused = variables.find((name) => !scope.includes(name));
    return unused === undefined || this.random.chance(10) ? this.random.pick(variables.slice(0, 3)) : unused;
  }
}

// What is known about each suspect, as a set of traits. None depends on a name or on the text of the program.
import type { Binder } from "../../solvers/index.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Fact, Site } from "./facts.ts";
import type { Found } from "./fixes.ts";
import { bySpan } from "./outline.ts";
import type { Conflicts } from "./slices.ts";
import type { Speculation } from "./speculation.ts";
import { calleeOf, type Omission, type Suspect } from "./suspects.ts";

export class Evidence {
  private readonly suspects: ReadonlyMap<Site, Suspect>;
  /** The fewest failures that a single omission leaves. */
  private readonly least: number;
  /** The suspects that do as well, in the order of the source. */
  private readonly best: readonly Site[];
  private readonly uses = new Map<Binder, number>();

  constructor(
    private readonly speculation: Speculation,
    private readonly conflicts: Conflicts,
    suspects: readonly Suspect[],
    private readonly fixes: ReadonlyMap<Site, Found>,
  ) {
    this.suspects = new Map(suspects.map((suspect) => [suspect.site, suspect]));
    this.least = Math.min(conflicts.count, ...suspects.map(leftBy));
    this.best = suspects
      .filter((suspect) => leftBy(suspect) === this.least)
      .map(({ site }) => site)
      .sort((a, b) => bySpan(a.expression.span, b.expression.span));
    for (const { says } of conflicts.pool) {
      if (says.kind === "instance") this.uses.set(says.binder, (this.uses.get(says.binder) ?? 0) + 1);
    }
  }

  of(suspect: Suspect): Set<string> {
    const { site } = suspect;
    const traits = [...this.form(site), ...this.effect(suspect), ...this.place(site), ...this.neighbours(suspect)];
    return new Set(traits.filter((trait) => trait !== false));
  }

  private *form(site: Site): Iterable<string | false> {
    const { expression, parent, children, size } = site;
    yield `is ${kindOf(expression)}`;
    yield `as ${this.roleOf(site)}`;
    yield `in ${parent ? kindOf(parent.expression) : "nothing"}`;
    yield children.length === 0 ? "is a leaf" : "is compound";
    for (const bound of [4, 8, 16, 32]) yield size >= bound && `size ${bound}+`;
    if (expression.kind === "literal") yield `is ${expression.type} literal`;
    const binding = this.bindingOf(site);
    if (binding) yield* [`is ${binding.sort} name`, this.uses.get(binding.binder) === 1 && "is the only use"];
    const called = this.bindingOf(calleeOf(site));
    if (called) yield `calls ${called.sort} name`;
    const receiver = parent && calleeOf(parent) !== site && this.bindingOf(calleeOf(parent));
    if (receiver) yield `passed to ${receiver.sort} name`;
  }

  private *effect({ site, freed, cut, own }: Suspect): Iterable<string | false> {
    yield* this.help("freeing", freed);
    yield this.conflicts.count > 1 ? "several conflicts" : "one conflict";
    yield this.least > 0 && "no single cure";
    yield cut === null && own === null && "only surrounds";
    if (cut) yield* [...this.help("cut", cut.left), ...typesOf(cut, "")];
    if (own) yield* [...this.help("head", own.left), ...typesOf(own, "head ")];
    const given = site.children.length - 1;
    if (own?.arity != null && calleeOf(site) && own.arity !== given) {
      yield own.arity < given ? "too many arguments" : "too few arguments";
    }
    const fix = this.fixes.get(site);
    if (fix) yield* ["has a fix", `fix: ${fix.sort}`];
    else yield this.fixes.size > 0 && "another has a fix";
  }

  private *help(action: string, left: number): Iterable<string | false> {
    yield left === 0 && `${action} cures`;
    yield left <= this.least && `${action} does best`;
    yield left < this.conflicts.count ? `${action} helps` : `${action} is no help`;
  }

  private *place(site: Site): Iterable<string | false> {
    const { slices } = this.conflicts;
    const within = slices.filter(({ facts }) => facts.some((fact) => fact.site === site)).length;
    yield within === slices.length && "in every slice";
    yield within > 1 && "in several slices";
    const failing = slices.map((slice) => placeOf(slice.failing));
    yield failing[0] === site && "fails first";
    yield failing.includes(site) && "fails";
    yield failing[0]?.parent === site && "child fails first";
    yield failing[0] === site.parent && "parent fails first";
    yield site.covers(slices[0].failing)
      ? "holds the failure"
      : site.end <= slices[0].failing.index && "before the failure";
    yield site.link.index > slices[0].failing.index && "after the failure";
    yield slices.some(({ facts }) => facts.every((fact) => site.covers(fact))) && "holds a slice";
    const rank = this.best.indexOf(site);
    yield rank === 0 && "first of the best";
    yield rank >= 0 && rank === this.best.length - 1 && "last of the best";
    yield this.best.length <= 4 ? "few rivals" : this.best.length > 10 && "many rivals";
    yield (site.link.scope?.depth ?? 0) > 1 && "in a local definition";
    yield site.parent?.children.at(-1) === site && "last child";
  }

  private *neighbours({ site, freed }: Suspect): Iterable<string | false> {
    const parent = site.parent && this.suspects.get(site.parent);
    const children = site.children.flatMap((child) => this.suspects.get(child) ?? []);
    const parts = children.filter((child) => child.site !== calleeOf(site));
    yield children.every((child) => child.freed > freed) && "no part does as well";
    yield parts.length === 0 ? "no part involved" : parts.length > 1 && "several parts involved";
    yield parts.some(({ cut }) => cut !== null && cut.left <= this.least) && "a part's cut does best";
    yield children.some((child) => this.fixes.has(child.site)) && "a part has a fix";
    if (!parent) return;
    yield parent.freed < freed && "parent does better";
    yield parent.cut === null
      ? "parent's type is not involved"
      : parent.cut.left <= this.least && "parent's cut does best";
    yield parent.own !== null && parent.own.left <= this.least && "parent's head does best";
    yield this.fixes.has(parent.site) && "parent has a fix";
    const siblings = parent.site.children.filter((other) => other !== site && other !== calleeOf(parent.site));
    yield siblings.some((other) => this.suspects.has(other)) && "a sibling is involved";
    const arity = calleeOf(parent.site) && parent.own?.arity;
    const given = parent.site.children.length - 1;
    if (arity != null && arity !== given) yield `parent has too ${arity < given ? "many" : "few"} arguments`;
  }

  private roleOf({ expression, parent }: Site): string {
    const { outline } = this.speculation;
    let slot = outline.slotOf(expression);
    if (slot?.field === "args") return "argument";
    if (slot?.field === "elements") return parent?.expression.kind === "tuple" ? "component" : "element";
    const isBranch = slot?.field === "body" && "guard" in slot.parent;
    if (!isBranch) return slot?.field ?? "body";
    while (slot && !/^(?:case|cases|try|function|pattern)$/.test(Reflect.get(slot.parent, "kind"))) {
      slot = outline.slotOf(slot.parent);
    }
    if (slot === undefined || slot.field === "rhs" || "name" in slot.parent) return "right-hand side";
    return slot.index === 0 ? "first branch" : "later branch";
  }

  private bindingOf(site: Site | undefined): { binder: Binder; sort: string } | null {
    const use = site?.expression.kind === "variable" ? site.own[0] : undefined;
    if (use?.says.kind !== "instance") return null;
    const { binder } = use.says;
    const { facts, definition } = this.speculation;
    if (facts.generalised.has(binder)) return { binder, sort: isRecursive(use, binder) ? "recursive" : "let-bound" };
    if (binder.scheme === null) return { binder, sort: "parameter" };
    return { binder, sort: definition.cx.bound(binder.name) ? "earlier" : "library" };
  }
}

function leftBy({ cut, own }: Suspect): number {
  return Math.min(cut?.left ?? Infinity, own?.left ?? Infinity);
}

function kindOf(e: Expression): string {
  if (e.kind === "infix" && e.operator.kind === "constructor") return "cons";
  if (e.kind === "application" && e.callee.kind === "constructor") return "construction";
  if (e.kind === "if" && e.alternative === null) return "if without else";
  if ((e.kind === "list" || e.kind === "tuple") && e.elements.length === 0) return `empty ${e.kind}`;
  return e.kind === "cases" ? "lambda" : e.kind;
}

function typesOf({ found, expected, clash }: Omission, prefix: string): string[] {
  const whole = [`has ${found}`, `needs ${expected}`];
  if (clash === null || typeof clash === "string")
    return [...whole, `clash: ${clash ?? "none"}`].map((t) => prefix + t);
  const depth = clash[0] === found && clash[1] === expected ? "outermost" : "inside";
  return [...whole, `clash: ${depth}`, `clash has ${clash[0]}`, `clash needs ${clash[1]}`].map((t) => prefix + t);
}

/** The expression that a fact is about: what a rule demands of a part is about that part. */
function placeOf({ site, says }: Fact): Site | undefined {
  return site?.children.find(({ expression }) => expression.span === says.origin.span) ?? site ?? undefined;
}

function isRecursive(use: Fact, binder: Binder): boolean {
  let { scope } = use;
  while (scope !== null && !(scope.binding.kind === "let" && scope.binding.binders.includes(binder)))
    scope = scope.outer;
  return scope !== null;
}

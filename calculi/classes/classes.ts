import {
  type Atom,
  type BareRule,
  compound,
  identical,
  type Source,
  struct,
  type Term,
  Var,
} from "../../engine/index.ts";
import { distinct, Scheme } from "../../solvers/index.ts";
import type { System } from "../system/system.ts";
import type { TypeConstructor } from "../types/constructor.ts";
import { type Class, classFunctor, classPredicate, type Instance, typesOf } from "./class.ts";
import type { ClassDirective } from "./directives.ts";
import { Heads } from "./heads.ts";
import { type OverloadedPrelude, overloadedPrelude } from "./prelude.ts";
import { type Show, type Translation, translateClass, translateInstance } from "./translate.ts";

/** A type that a directive keeps out of a class. */
export interface Exclusion {
  readonly scheme: Scheme;
  readonly directive: ClassDirective;
}

/** What the modules typed so far say about one class. */
export interface Membership {
  readonly instances: Heads<Instance>;
  readonly excluded: Heads<Exclusion>;
  readonly disjoint: { readonly other: Class; readonly directive: ClassDirective }[];
  closed: ClassDirective | null;
  defaults: { readonly types: readonly Term[]; readonly directive: ClassDirective } | null;
  flexible: boolean;
}

/** The classes and instances of the program being typed. Their meaning is in the rules that they add to the engine. */
export class Classes {
  /** Whether the program has left Haskell 98, by a class with several parameters. Its instances may then be any. */
  extended: boolean = false;
  /** The module being typed. */
  source: Source | null = null;
  /** All that is in the engine, with the file that it comes from. */
  readonly translations: Map<Translation, string> = new Map();
  readonly directives: Map<object, ClassDirective> = new Map();
  private readonly declared = new Map<Atom, Class>();
  private readonly memberships = new Map<Class, Membership>();
  private readonly ofInstances = new Map<Instance, Translation>();
  private defaults: Translation | null = null;
  /** The Prelude's translations, which serve every program. */
  private readonly cache = new WeakMap<object, Translation>();
  readonly show: Show = (scheme) => this.system.printer("elide").qualified(scheme);

  constructor(
    readonly constraint: Atom,
    private readonly system: System,
  ) {}

  get prelude(): OverloadedPrelude {
    return overloadedPrelude(this.constraint);
  }

  readonly standard = (name: string): TypeConstructor | undefined => this.prelude.type(name);

  /** Starts a program, in an engine that has been reset. */
  reset(): void {
    this.extended = false;
    this.source = null;
    const { translations, directives, declared, memberships, ofInstances } = this;
    for (const map of [translations, directives, declared, memberships, ofInstances]) map.clear();
    for (const one of this.prelude.classes) this.addClass(one);
    for (const one of this.prelude.instances) this.addInstance(one);
  }

  predicate({ functor }: Pick<Class, "functor">, types: readonly Term[]): Term {
    return classPredicate(this.constraint, functor, types);
  }

  /** Undefined for a predicate that is the rule file's own. */
  classOf(predicate: Term): Class | undefined {
    const functor = classFunctor(this.constraint, predicate);
    return functor === null ? undefined : this.declared.get(functor);
  }

  membership(of: Class): Membership {
    const found = this.memberships.get(of) ?? {
      instances: new Heads(),
      excluded: new Heads(),
      disjoint: [],
      closed: null,
      defaults: null,
      flexible: false,
    };
    this.memberships.set(of, found);
    return found;
  }

  /** The classes that have a `default` directive. */
  withDefaults(): Class[] {
    return [...this.memberships].flatMap(([of, { defaults }]) => (defaults ? of : []));
  }

  addClass(declared: Class): void {
    const { header, place } = declared;
    this.declared.set(declared.functor, declared);
    if (declared.arity > 1) this.makeFlexible(declared);
    if (header === null) return;
    const translate = (): Translation => translateClass(declared, header, this.constraint, this.show);
    this.install(this.cached(header, translate), place.source);
  }

  addInstance(instance: Instance): void {
    this.membership(instance.class).instances.add(instance);
    this.setContext(instance, instance.scheme);
  }

  /** Replaces the rules of an instance. */
  setContext(instance: Instance, scheme: Scheme): void {
    const former = this.ofInstances.get(instance);
    if (former) {
      for (const rule of former.rules) this.system.engine.removeRule(rule);
      this.translations.delete(former);
    }
    instance.scheme = scheme;
    const translation = this.cached(scheme, () => translateInstance(instance, this.constraint, this.show));
    this.ofInstances.set(instance, translation);
    this.install(translation, instance.place.source);
  }

  /** Lets the predicates of a class wait outside head normal form. */
  makeFlexible(of: Class): void {
    const membership = this.membership(of);
    if (!membership.flexible)
      this.install({ rules: [], facts: [struct("flexible_class", of.functor)] }, of.place.source);
    membership.flexible = true;
  }

  /** Only one module's are in force at a time. */
  setDefaults(translation: Translation, source: Source): void {
    if (this.defaults) this.translations.delete(this.defaults);
    this.defaults = translation;
    this.system.engine.tell(struct("retractall", compound("default_types", [new Var()])));
    this.install(translation, source);
  }

  /** Simplifications go first, so that a predicate which an instance discharges propagates nothing. */
  install(translation: Translation, source: Source): void {
    const { engine } = this.system;
    const isSimplification = ({ heads }: BareRule): boolean => heads[0].removed;
    this.translations.set(translation, source.name);
    for (const rule of translation.rules) engine.addRule(rule, isSimplification(rule) ? "first" : "last");
    for (const fact of translation.facts) engine.tell(struct("assertz", fact));
  }

  superclasses(predicate: Term): readonly Term[] {
    return this.classOf(predicate)?.header?.at(typesOf(predicate)).predicates ?? [];
  }

  /** The predicates with all their superclasses, each once. */
  closure(predicates: readonly Term[]): readonly Term[] {
    const all = predicates.flatMap((root) => {
      const found = new Map<Class | undefined, Term[]>();
      const pending = [root];
      for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
        const known = found.get(this.classOf(next)) ?? [];
        if (known.some((other) => identical(other, next))) continue;
        found.set(this.classOf(next), [...known, next]);
        pending.push(...this.superclasses(next));
      }
      return [...found.values()].flat();
    });
    return distinct(all);
  }

  /** A declared type as an inferred one would be: without duplicates and superclasses in its context. */
  reduced(scheme: Scheme): Scheme {
    if (scheme.predicates.length < 2) return scheme;
    const implied = this.closure(scheme.predicates.flatMap((predicate) => this.superclasses(predicate)));
    return new Scheme(
      scheme.variables,
      distinct([...implied, ...scheme.predicates]).slice(implied.length),
      scheme.type,
    );
  }

  private cached(key: object, translate: () => Translation): Translation {
    const translation = this.cache.get(key) ?? translate();
    this.cache.set(key, translation);
    return translation;
  }
}

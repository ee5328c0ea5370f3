// What the top-level names of a Haskell module mean. `modules/` finds the entity; here it gets its type.
import { type Atom, atom } from "../../../engine/index.ts";
import type { ModuleDirectives } from "../../directives/module.ts";
import { type Entity, type Home, PRELUDE, type Space } from "../../modules/entities.ts";
import type { Namespace } from "../../modules/namespace.ts";
import { unqualified } from "../../syntax/haskell/names.ts";
import type { System } from "../../system/system.ts";
import { type TypeConstructor, typeConstructor } from "../../types/constructor.ts";
import { isNumeral } from "../../types/convert.ts";
import { haskellNotation } from "../../types/haskell.ts";
import type { Notation } from "../../types/notation.ts";
import { FORMS, termName, writtenName } from "../../types/terms.ts";
import { constant, type Entry, type Environment, type Names } from "../environment.ts";

/** What all the modules of one program have declared so far. */
export class World {
  readonly modules: Map<Home, ModuleEnvironment> = new Map();
  /** By the name of the module. */
  readonly directives: Map<string, ModuleDirectives> = new Map();
  /** The types that the program's primitives name without declaring them. */
  readonly implicit: Set<string> = new Set();
  /** The module of each declared type. */
  readonly owners: Map<Atom, string> = new Map();
  /** The names that more than one type has. */
  readonly contested: Set<string> = new Set();

  constructor(readonly system: System) {}

  /** The lowered name, as rule files expect it, unless something else has it: then `'Main.List'`. */
  functorFor(name: string, module: string): Atom {
    let functor = termName(name);
    if (
      FORMS.has(functor.name) ||
      functor === this.system.kind ||
      functor === this.system.classes?.constraint ||
      this.system.library.prelude().types.has(name) ||
      this.owners.has(functor)
    ) {
      this.contested.add(name);
      functor = atom(`${module}.${name}`);
      while (this.owners.has(functor)) functor = atom(`${module}.${functor.name}`);
    }
    this.owners.set(functor, module);
    return functor;
  }
}

export class ModuleEnvironment implements Environment {
  readonly language = "haskell";
  readonly values: Names<Entry>;
  readonly types: Names<TypeConstructor>;
  readonly notation: Notation = haskellNotation((functor) => this.nameOf(functor));
  private readonly ownValues = new Map<string, Entry>();
  private readonly ownTypes = new Map<string, TypeConstructor>();

  constructor(
    private readonly namespace: Namespace,
    private readonly world: World,
  ) {
    world.modules.set(namespace.home, this);
    this.values = this.names(
      "values",
      (entity) => this.valueOf(entity),
      (name) => this.outerValue(name),
      world.system.ownPrimitives,
    );
    this.types = this.names(
      "types",
      (entity) => this.typeOf(entity),
      (name) => this.outerType(name),
      world.implicit,
    );
  }

  define(entries: readonly Entry[]): void {
    for (const entry of entries) this.ownValues.set(entry.binder.name, entry);
  }

  declareType(name: string, arity: number): TypeConstructor {
    const type = typeConstructor(this.world.functorFor(name, this.namespace.home.name), arity);
    this.ownTypes.set(name, type);
    return type;
  }

  /** `outer` finds what no module declares, and `others` lists some of that. */
  private names<T>(
    space: Space,
    meaning: (entity: Entity) => T | undefined,
    outer: (name: string) => T | undefined,
    others: Iterable<string>,
  ): Names<T> {
    const { namespace } = this;
    const known = new Map<string, T>();
    return {
      find(name) {
        const before = known.get(name);
        if (before !== undefined) return before;
        const found = namespace.find(space, name);
        const result = found.length === 1 ? meaning(found[0]) : found.length === 0 ? outer(name) : undefined;
        if (result !== undefined) known.set(name, result);
        return result;
      },
      explain: (name) => namespace.explain(space, name),
      near: (name) => [...namespace.near(space, name), ...others],
    };
  }

  private valueOf({ name, home }: Entity): Entry | undefined {
    return home === PRELUDE ? this.primitive(name) : this.world.modules.get(home)?.ownValues.get(name);
  }

  private outerValue(name: string): Entry | undefined {
    if (name === ":" || name.startsWith("(,") || this.world.system.ownPrimitives.has(name)) return this.primitive(name);
    return this.namespace.incomplete ? constant(name, { scheme: null }) : undefined;
  }

  private primitive(name: string): Entry {
    return constant(name, { scheme: this.world.system.primitive(name) });
  }

  private typeOf({ name, home }: Entity): TypeConstructor | undefined {
    if (home !== PRELUDE) return this.world.modules.get(home)?.ownTypes.get(name);
    const type = this.world.system.library.prelude().type(name);
    // `Double` is only a synonym here, but a rule file may mean a type of its own by `double`.
    const isTheSystems = type?.synonym && name !== "String" && this.world.system.mentions(`${type.functor.name}/0`);
    return isTheSystems ? typeConstructor(type.functor, 0) : type;
  }

  private outerType(name: string): TypeConstructor | undefined {
    const { implicit, system } = this.world;
    const type = typeConstructor(termName(name), null);
    // Only rules can give a numeral a meaning.
    if (implicit.has(name) || (isNumeral(name) && system.program.rules.length > 0)) return type;
    if (system.mentions(type.functor.name) && !FORMS.has(type.functor.name)) return type;
    return this.namespace.incomplete ? { ...type, sound: false } : undefined;
  }

  /** A type is qualified where its bare name could be another's. */
  private nameOf(functor: Atom): string {
    const name = unqualified(writtenName(functor));
    if (!this.world.contested.has(name) || this.types.find(name)?.functor === functor) return name;
    return `${this.world.owners.get(functor) ?? PRELUDE.name}.${name}`;
  }
}

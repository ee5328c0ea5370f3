import type { Activation } from "../added/activation.ts";
import type { Frame, Procedure } from "../machine/frame.ts";
import type { Machine } from "../machine/machine.ts";
import type { Choice } from "../machine/trail.ts";
import type { Item } from "../program/item.ts";
import type { Clause, Program } from "../program/program.ts";
import { isPropagation } from "../program/rule.ts";
import { Types } from "../program/types.ts";
import type { Table } from "../store/suspension.ts";
import { argumentsOf, type Term } from "../terms/term.ts";
import { compileConstraint } from "./constraint.ts";
import { withShortKeys } from "./dependencies.ts";
import { simplifyGuards } from "./guards.ts";
import { occurrencesOf } from "./joins.ts";
import type { Linker, Target } from "./linker.ts";
import { withoutNeverStored } from "./never-stored.ts";
import { lister, observer } from "./observation.ts";
import { compilePredicate } from "./predicate.ts";
import { TableCode } from "./table.ts";
import { type Block, type Code, Unit } from "./unit.ts";
import { inspectedArguments } from "./watched.ts";

/** A goal of the user's program that can raise an error. `Machine.site` is its position among them. */
export interface Site {
  readonly item: Item;
  readonly goal: Term;
}

export interface Compiled {
  /** By `name/arity`, constraints and predicates alike. */
  readonly procedures: ReadonlyMap<string, Procedure>;
  readonly tables: readonly Table[];
}

/** What lies outside the unit. */
export interface External {
  readonly added: Activation;
  resolve(key: string): Target;
  interpret(next: Frame, depth: number, goal: Term, cut: Choice): Frame;
}

/** What the host will ask of a program. */
export interface Use {
  /** Keeps the cause of every constraint and failure. */
  readonly origins?: boolean;
  /** The one goal that will be told. Other goals still work, but may be slow to list the store. */
  readonly onlyGoal?: Term;
}

const ALWAYS = (): boolean => true;

/** The entry blocks of a unit, and the names that its code can call. */
class Entries {
  readonly unit: Unit = new Unit();
  readonly blocks: Map<string, Block> = new Map();

  constructor(
    private readonly machine: Machine,
    readonly external: External,
  ) {}

  add(key: string, arity: number): void {
    this.blocks.set(key, this.unit.block(Array.from({ length: arity }, () => this.unit.local())));
  }

  entry(key: string): Block {
    return this.blocks.get(key) as Block;
  }

  readonly resolve = (key: string): Target => {
    const block = this.blocks.get(key);
    return block ? { kind: "block", name: block.name } : this.external.resolve(key);
  };

  link(more: readonly Code[]): { procedures: Map<string, Procedure>; more: unknown[] } {
    const { machine: m } = this;
    const { interpret } = this.external;
    const bound = { m, trail: m.trail, unifier: m.unifier, woken: m.unifier.woken, meter: m.meter, interpret };
    const values = this.unit.link(bound, [...[...this.blocks.values()].map(({ name }) => name), ...more]);
    const procedures = new Map([...this.blocks.keys()].map((key, i) => [key, values[i] as Procedure]));
    return { procedures, more: values.slice(this.blocks.size) };
  }
}

export function compileProgram(
  machine: Machine,
  program: Program,
  predicates: ReadonlyMap<string, readonly Clause[]>,
  external: External,
  { origins = false, onlyGoal }: Use,
): Compiled & { readonly sites: readonly Site[] } {
  const entries = new Entries(machine, external);
  const sites: Site[] = [];
  const isListed = onlyGoal === undefined ? ALWAYS : lister(program, onlyGoal);
  const compiled = compile(entries, program, predicates, isListed, {
    resolve: entries.resolve,
    site: (item, goal) => `m.site = ${sites.push({ item, goal }) - 1};`,
    step: (worker) => `if (--meter.fuel < 0) meter.refuel(${entries.unit.constant(worker)});`,
    typed: machine.unifier.typed,
    origins,
    traced: machine.tracer !== null,
    profiled: machine.profiler !== null,
  });
  return { ...compiled, sites };
}

/** Compiles a part of the library. Its errors and steps are put down to the user's goal that called it. */
export function compileLibrary(machine: Machine, program: Program, external: External): Compiled {
  const entries = new Entries(machine, external);
  return compile(entries, program, program.predicates, ALWAYS, {
    resolve: entries.resolve,
    site: () => "",
    step: () => "m.step();",
    typed: machine.unifier.typed,
    origins: false,
    traced: false,
    profiled: false,
  });
}

function compile(
  entries: Entries,
  program: Program,
  predicates: ReadonlyMap<string, readonly Clause[]>,
  isListed: (key: string) => boolean,
  linker: Linker,
): Compiled {
  const { unit } = entries;
  for (const [key, { arity }] of program.constraints) entries.add(key, arity);
  for (const [key, [{ head }]] of predicates) entries.add(key, argumentsOf(head).length);
  for (const [key, clauses] of predicates) compilePredicate(unit, linker, entries.entry(key), clauses);

  // As in SWI-Prolog, `debug` checks the declared types. It also distrusts the modes.
  const checked = program.options.get("debug") === "off" ? null : new Types(program.types);
  const inspected = inspectedArguments(program.constraints, program.rules);
  const tables = new Map(
    [...program.constraints].map(([key, declaration], rank) => {
      const watched = declaration.parameters.map(({ ground, type }, i) => {
        const looked = inspected.get(key)?.[i] === true || program.dynamicConstraints.has(key);
        return checked ? looked || (type !== null && checked.restricts(type)) : looked && !ground;
      });
      const { origins, traced } = linker;
      const shared = origins || traced || program.dynamicConstraints.has(key);
      return [key, new TableCode(unit, declaration, rank, { watched, origins, shared, listed: isListed(key) })];
    }),
  );
  const propagations = program.rules.filter(isPropagation);
  const slots = { of: new Map(propagations.map((rule, i) => [rule, i])), count: propagations.length };
  const locks = program.options.get("check_guard_bindings") ?? "on";
  const storesEarly = checked !== null || program.options.get("store_in_guards") === "on";
  const setting = { unit, linker, tables, slots, locks, observes: storesEarly ? observer(program) : () => false };
  const simplified = new Map(
    [...occurrencesOf(program.rules)].map(([key, all]) => [key, simplifyGuards(all, checked === null)]),
  );
  const occurrences = withShortKeys(
    withoutNeverStored(simplified, ({ head, guard }) => !head.removed || setting.observes(guard)),
  );
  const activations = [...tables].map(([key, table]) => {
    const added = program.dynamicConstraints.has(key) ? entries.external.added : null;
    return compileConstraint(setting, table, occurrences.get(key) ?? [], entries.entry(key), checked, added);
  });
  for (const [i, table] of [...tables.values()].entries()) table.define(activations[i].name);

  const { procedures, more } = entries.link([...tables.values()].map(({ name }) => name));
  return { procedures, tables: more as Table[] };
}

// One occurrence of the active constraint: nested searches for partners, around the guard and the body.
import { type Head, isPropagation } from "../program/rule.ts";
import {
  argumentsIf,
  argumentsOf,
  atom,
  conjunction,
  indicator,
  list,
  operands,
  type Term,
  TRUE,
} from "../terms/term.ts";
import { Body, type Cursor, type Exit } from "./body.ts";
import type { Chain } from "./chain.ts";
import { historyCode } from "./history.ts";
import type { Lookup, Occurrence } from "./joins.ts";
import type { Linker } from "./linker.ts";
import { match } from "./patterns.ts";
import { Scope } from "./scope.ts";
import { hashOf, type TableCode } from "./table.ts";
import type { Block, Code, Unit } from "./unit.ts";

/** The constraint that fills a head. */
export interface Member {
  readonly head: Head;
  readonly table: TableCode;
  /** For the active constraint it is null until the constraint is stored, which happens as late as possible. */
  readonly suspension: Code;
  readonly args: readonly Code[];
  readonly cause: Code;
}

export interface Setting {
  readonly unit: Unit;
  readonly linker: Linker;
  readonly tables: ReadonlyMap<string, TableCode>;
  /** What a guard does when it would bind a variable of the heads: fail (`on`), raise an `error`, or bind (`off`). */
  readonly locks: string;
  /** Whether a guard has to find the active constraint in the store. */
  observes(guard: Term): boolean;
  /** A number below `count` for each propagation rule. */
  readonly slots: { readonly of: ReadonlyMap<object, number>; readonly count: number };
}

/** The search for one partner. */
interface Loop {
  readonly member: Member;
  readonly older: Code;
  readonly start: Code;
  readonly filter: readonly Code[];
}

const FAILURES: readonly Term[] = [atom("fail"), atom("false")];

export class OccurrenceCompiler {
  private readonly scope: Scope;
  private readonly body: Body;
  private readonly loops: Loop[] = [];
  /** Where each search goes on after a guard or a body that left this function. Made on demand. */
  private readonly resumptions = new Map<number, Block>();

  constructor(
    private readonly setting: Setting,
    private readonly occurrence: Occurrence,
    private readonly active: Member,
    private readonly isLast: boolean,
  ) {
    const { heads, guard, body, item } = occurrence.rule;
    this.scope = new Scope(setting.unit);
    this.body = new Body(setting.unit, setting.linker, item, list([...heads.map(({ term }) => term), guard, body]));
  }

  /** Adds the occurrence to `block`. Returns the block in which the next one goes. */
  compile(block: Block): Block {
    const { linker, unit } = this.setting;
    const label = unit.name("occurrence");
    const miss = `break ${label};`;
    if (linker.profiled) block.add(`m.profiler.attempt(${unit.constant(this.occurrence.rule)});`);
    block.add(`${label}: {`);
    if (this.occurrence.partners.some(({ key }) => key.length > 0) || this.occurrence.partners.length > 1) {
      const empty = new Set(this.occurrence.partners.map((partner) => this.chainOf(partner).isEmpty));
      block.add(`if (${[...empty].join(" || ")}) ${miss}`);
    }
    this.match(this.active, miss, block.lines);
    for (const partner of this.occurrence.partners) this.loops.push(this.loop(partner));
    const core = this.fire(this.loops.length === 0 ? miss : "continue;");
    block.add(this.nest(0, core), "}");
    if (this.resumptions.size === 0) return block;

    for (let level = this.loops.length; level > 0; level--) {
      const { member, older } = this.loops[level - 1];
      const step = `${member.suspension} = ${member.suspension}.${older};`;
      // Only a search that has been interrupted can meet a removed constraint.
      const search = this.search(level - 1, core, `if (${member.suspension}.alive === false) continue;`);
      this.resumptions.get(level)?.add(step, search, this.resume(level - 1).jump);
    }
    block.add(this.resume(0).jump);
    return this.resume(0);
  }

  private tableOf(head: Head): TableCode {
    return this.setting.tables.get(indicator(head.term)) as TableCode;
  }

  private chainOf({ head, key }: Lookup): Chain {
    return this.tableOf(head).chain(key.map(({ path }) => path));
  }

  private get members(): Member[] {
    return [this.active, ...this.loops.map(({ member }) => member)];
  }

  /** Level n > 0 tries the next candidate for partner n. Level 0 is the next occurrence. */
  private resume(level: number): Block {
    const block = this.resumptions.get(level) ?? this.setting.unit.block();
    this.resumptions.set(level, block);
    return block;
  }

  private match({ head, args }: Member, otherwise: Code, out: Code[]): void {
    for (const [i, pattern] of argumentsOf(head.term).entries()) match(this.scope, pattern, args[i], otherwise, out);
  }

  private loop(lookup: Lookup): Loop {
    const { head, key } = lookup;
    const table = this.tableOf(head);
    const suspension = this.setting.unit.local();
    const args = table.fields.map((field) => `${suspension}.${field}`);
    const member = { head, table, suspension, args, cause: `${suspension}.cause` };
    const chain = this.chainOf(lookup);
    const hash = key.length === 0 ? "" : hashOf(key.map(({ term }) => this.scope.value(term)));
    const taken = this.members.filter((other) => other.table === table);
    const filter = taken.map((other) => `if (${suspension} === ${other.suspension}) continue;`);
    this.match(member, "continue;", filter);
    return { member, older: chain.older, start: `let ${suspension} = ${chain.newest(hash)};`, filter };
  }

  /** The searches from `index` inwards, begun afresh. */
  private nest(index: number, core: Code): Code {
    return index === this.loops.length ? core : `${this.loops[index].start}\n${this.search(index, core)}`;
  }

  private search(index: number, core: Code, ...skips: Code[]): Code {
    const { member, older, filter } = this.loops[index];
    const s = member.suspension;
    const body = [...skips, ...filter, this.nest(index + 1, core)].join("\n");
    return `for (; ${s} !== null; ${s} = ${s}.${older}) {\n${body}\n}`;
  }

  /** The code for a full match: guard, history, removal and body. */
  private fire(next: Code): Code {
    const { unit, locks } = this.setting;
    const { rule } = this.occurrence;
    const core: Code[] = [];
    const rest = this.inlineGuard({ out: core, scope: this.scope, cut: "trail.choice", locked: locks === "on" }, next);
    const history =
      isPropagation(rule) && rule.history ? historyCode(this.setting, rule, this.members, rest.length === 0) : null;
    if (rest.length === 0) {
      this.commit(core, history && `if (!(${history.record})) ${next}`);
      return core.join("\n");
    }
    if (history) core.push(`if (${history.fired}) ${next}`);
    if (this.setting.observes(rule.guard)) core.push(this.store());
    const choice = this.scope.hold(`trail.push(${this.resume(this.loops.length).frame})`, core);
    if (locks !== "off") core.push(`trail.lock = ${choice}.time;`);
    const passed = unit.block();
    this.body.compile(conjunction(rest), { out: core, scope: this.scope, cut: choice }, passed);
    passed.add(`trail.commit(${choice});`, `trail.lock = ${choice}.lock;`);
    // A guard that binds or calls constraints can remove the very heads that it tests.
    const gone = this.members.map(({ suspension }) => `${suspension}?.alive === false`).join(" || ");
    passed.add(`if (${gone}) ${this.afterBody().jump}`);
    this.commit(passed.lines, history && `${history.record};`);
    return core.join("\n");
  }

  /** Compiles the leading goals of the guard that need no choice point, and returns the others. */
  private inlineGuard(at: Cursor, next: Code): Term[] {
    const goals = operands(this.occurrence.guard, ",");
    for (const [i, goal] of goals.entries()) {
      if (goal === TRUE) continue;
      if (goal === atom("!")) return goals.slice(i);
      // With the heads locked, `=` is matching. That holds until the guard creates a variable of its own.
      const sides = argumentsIf(goal, "=", 2);
      const known = sides?.findIndex((side) => at.scope.knows(side)) ?? -1;
      if (sides && known >= 0 && at.locked) {
        match(at.scope, sides[1 - known], at.scope.hold(at.scope.value(sides[known]), at.out), next, at.out);
      } else if (sides || !(this.body.test(goal, at, next) || this.body.inline(goal, at, next))) return goals.slice(i);
    }
    return [];
  }

  private store(): Code {
    const { suspension, table, args, cause } = this.active;
    return `${suspension} ??= ${table.insert(args, cause)};`;
  }

  private commit(out: Code[], history: Code | null): void {
    const { linker, unit } = this.setting;
    const { rule } = this.occurrence;
    const { active, scope } = this;
    const s = active.suspension;
    if (FAILURES.includes(rule.body) && !(linker.origins || linker.traced || linker.profiled)) {
      // Backtracking would only undo the changes to the store.
      out.push(linker.step(rule), "return FAIL;");
      return;
    }
    if (!active.head.removed) out.push(this.store());
    if (history) out.push(history);
    out.push(linker.step(rule));
    const inOrder = rule.heads.map((head) => this.members.find((member) => member.head === head) as Member);
    if (linker.origins) {
      const terms = inOrder.map(({ head, table, args }) =>
        args.length === 0
          ? unit.constant(head.term)
          : `new Struct(${unit.constant(table.declaration.name)}, [${args}])`,
      );
      out.push(`trail.cause = new Firing(${unit.constant(rule)}, [${terms}], [${inOrder.map(({ cause }) => cause)}]);`);
    }
    if (linker.profiled) out.push(`m.profiler.fire(${unit.constant(rule)});`);
    if (linker.traced) {
      const body = scope.build(rule.body, out);
      out.push(`m.tracer.fire(${unit.constant(rule)}, [${inOrder.map(({ suspension }) => suspension)}], ${body});`);
    }
    // With nothing left to try, the body is a last call.
    const exit: Exit = active.head.removed || (this.isLast && this.loops.length === 0) ? null : this.afterBody();
    if (exit !== null) out.push(...new Set(this.members.map(({ table }) => table.reuse.pin)));
    for (const member of this.members.filter(({ head }) => head.removed)) {
      out.push(`${member === active ? `if (${s} !== null) ` : ""}${member.table.remove(member.suspension)}`);
    }
    this.body.compile(rule.body, { out, scope, cut: scope.hold("trail.choice", out) }, exit);
  }

  /** Goes on with the outermost search whose partner has left the store, or else with the innermost. */
  private afterBody(): Block {
    const block = this.setting.unit.block();
    block.add(`if (${this.active.suspension}?.alive === false) return k;`);
    for (const [i, { member }] of this.loops.slice(0, -1).entries()) {
      block.add(`if (${member.suspension}.alive === false) ${this.resume(i + 1).jump}`);
    }
    block.add(this.resume(this.loops.length).jump);
    return block;
  }
}

// Runs the added rules for an active constraint, once its compiled occurrences are through.
import type { Interpreter } from "../control/interpreter.ts";
import { type Cause, Firing } from "../machine/cause.ts";
import type { Frame } from "../machine/frame.ts";
import type { Machine } from "../machine/machine.ts";
import { hasFired, recordFiring, younger } from "../store/history.ts";
import { type HistoryKey, remove, type Suspension, type Table } from "../store/suspension.ts";
import { compound, type Term, TRUE } from "../terms/term.ts";
import { variablesOf } from "../terms/traverse.ts";
import { build, knownParts, matchAll, type Slots } from "./pattern.ts";
import type { AddedRule, AddedRules, Occurrence } from "./rules.ts";
import { reductionFrom, reductions } from "./tabling.ts";

export interface Active {
  readonly table: Table;
  readonly args: readonly Term[];
  readonly cause: Cause;
  /** Puts it in the store, which is done as late as possible. */
  insert(): Suspension;
  readonly next: Frame;
}

interface Match {
  readonly occurrence: Occurrence;
  /** One for each head. Null for the active constraint's. */
  readonly partners: readonly (Suspension | null)[];
  readonly slots: Slots;
}

/** What is left to try. Backtracking may return to it, so it never changes. */
interface Agenda {
  readonly active: Active;
  readonly occurrences: readonly Occurrence[];
  /** The next occurrence, once the matches from `tried` on are through. */
  readonly position: number;
  readonly matches: readonly Match[];
  readonly tried: number;
}

const NONE: readonly Match[] = [];

export class Activation {
  constructor(
    private readonly machine: Machine,
    private readonly interpreter: Interpreter,
    private readonly rules: AddedRules,
    private readonly state: { readonly tables: readonly Table[] },
  ) {}

  start(active: Active, stored: Suspension | null, depth: number): Frame {
    const occurrences = this.rules.occurrences(active.table.name, active.args);
    return this.search({ active, occurrences, position: 0, matches: NONE, tried: 0 }, stored, depth);
  }

  private search(agenda: Agenda, stored: Suspension | null, depth: number): Frame {
    const { active, occurrences } = agenda;
    if (stored?.alive === false) return active.next;
    let { position, matches, tried } = agenda;
    for (; ; tried++) {
      for (; tried === matches.length; tried = 0) {
        if (position === occurrences.length) {
          if (stored === null) active.insert();
          return active.next;
        }
        matches = this.matches(occurrences[position++], active, stored);
      }
      if (!isDue(matches[tried], stored)) continue;
      return this.attempt(matches[tried], { active, occurrences, position, matches, tried: tried + 1 }, stored, depth);
    }
  }

  private matches(occurrence: Occurrence, active: Active, stored: Suspension | null): readonly Match[] {
    const { rule, heads } = occurrence.added;
    this.machine.profiler?.attempt(rule);
    const start: Slots = [];
    if (!matchAll(heads[occurrence.head].args, active.args, start)) return NONE;
    if (heads.length === 1) return [{ occurrence, partners: [null], slots: start }];
    let found: Match[] = [{ occurrence, partners: [], slots: start }];
    for (const [i, head] of heads.entries()) {
      found = found.flatMap(({ partners, slots: known }): Match[] => {
        if (i === occurrence.head) return [{ occurrence, partners: [...partners, null], slots: known }];
        return this.candidates(head, known).flatMap((partner) => {
          const slots = known.slice();
          const isFree = partner !== stored && !partners.includes(partner);
          const fits = isFree && matchAll(head.args, partner.table.argumentsOf(partner), slots);
          return fits ? [{ occurrence, partners: [...partners, partner], slots }] : [];
        });
      });
    }
    return found;
  }

  /** A partner waits on each variable that it shares with the other heads. Without one, its table is searched. */
  private candidates({ name, args }: AddedRule["heads"][number], slots: Slots): Suspension[] {
    const [shared] = variablesOf(...knownParts(args, slots));
    if (shared) return ((shared.watchers ?? []) as Suspension[]).filter((one) => one.alive && one.table.name === name);
    return this.state.tables.flatMap((table) => (table.name === name ? [...table.members(0)] : []));
  }

  private attempt(match: Match, rest: Agenda, stored: Suspension | null, depth: number): Frame {
    const { rule, guard } = match.occurrence.added;
    const { trail, level } = this.machine;
    const slots = match.slots.slice();
    if (rule.guard === TRUE) return this.fire(match, slots, rest, stored, depth);
    const choice = trail.push({ resume: () => this.search(rest, stored, 0) });
    trail.lock = choice.time;
    const passed = (): Frame => {
      trail.commit(choice);
      trail.lock = choice.lock;
      const isIntact = stored?.alive !== false && isDue(match, stored);
      return isIntact ? this.fire(match, slots, rest, stored, 0) : this.search(rest, stored, 0);
    };
    return this.interpreter.call({ resume: passed }, depth + 1, build(guard, slots, level));
  }

  private fire(match: Match, slots: Slots, rest: Agenda, stored: Suspension | null, depth: number): Frame {
    const { trail, meter, profiler, tracer, level } = this.machine;
    const { active } = rest;
    const { added, head } = match.occurrence;
    const { rule } = added;
    const reduction = rule.tabled ? reductionFrom(active.cause) : null;
    if (reduction?.meets(rule, active.args, trail) === false) {
      if (stored) remove(trail, stored);
      return active.next;
    }
    const stays = !rule.heads[head].removed;
    const self = stays ? (stored ?? active.insert()) : stored;
    const members = match.partners.map((partner) => partner ?? self);
    if (added.needsHistory) recordFiring(trail, ...historyOf(match, self as Suspension));
    if (--meter.fuel < 0) meter.refuel(rule);
    trail.cause = new Firing(
      rule,
      match.partners.map((one, i) => compound(added.heads[i].name, one?.table.argumentsOf(one) ?? active.args)),
      match.partners.map((one) => (one ?? active).cause ?? null),
    );
    if (reduction) reductions.set(trail.cause, reduction);
    const body = build(added.body, slots, level);
    profiler?.fire(rule);
    tracer?.fire(rule, members as Suspension[], body);
    for (const [i, member] of members.entries()) if (member && rule.heads[i].removed) remove(trail, member);
    const next = stays ? { resume: () => this.search(rest, self, 0) } : active.next;
    return this.interpreter.call(next, depth + 1, body);
  }
}

/** Whether its partners are still there, and it is no propagation that has fired. */
function isDue(match: Match, stored: Suspension | null): boolean {
  if (match.partners.some((partner) => partner?.alive === false)) return false;
  return stored === null || !match.occurrence.added.needsHistory || !hasFired(...historyOf(match, stored));
}

function historyOf({ occurrence, partners }: Match, self: Suspension): [holder: Suspension, key: HistoryKey] {
  if (partners.length === 1) return [self, occurrence.id];
  const members = partners.map((partner) => partner ?? self);
  return [members.reduce(younger), `${occurrence.id} ${members.map(({ id }) => id)}`];
}

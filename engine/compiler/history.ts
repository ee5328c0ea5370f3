import type { Rule } from "../program/rule.ts";
import type { Member, Setting } from "./occurrence.ts";
import type { Code } from "./unit.ts";

export interface HistoryCode {
  /** Whether the rule has fired on these members. */
  readonly fired: Code;
  /** Notes that it fires, once the active constraint is stored. False if it has fired before. */
  readonly record: Code;
}

/**
 * A constraint without watched variables is active only once. Of a tuple of such constraints, the youngest was active
 * last and found all the others, so comparing ids replaces the history. That needs every head to be active and the
 * guard to be `stable`: to depend on the heads alone.
 */
export function historyCode({ slots }: Setting, rule: Rule, members: readonly Member[], stable: boolean): HistoryCode {
  const [active, ...partners] = members;
  const ids = rule.heads.map((head) => `${members.find((member) => member.head === head)?.suspension}.id`);
  const slot = slots.of.get(rule) as number;
  const holder = members.map(({ suspension }) => suspension).reduce((a, b) => `younger(${a}, ${b})`);
  const [a, b] = ids;
  // The holder is one of a pair, so the other's id and its position identify the pair.
  const pair = `(${a} < ${b} ? ${a} * 2 : ${b} * 2 + 1) * ${slots.count} + ${slot}`;
  const key = ids.length === 1 ? `${slot}` : ids.length === 2 ? pair : `[${slot}, ${ids}].join()`;
  const fired = `${active.suspension} !== null && hasFired(${holder}, ${key})`;
  const record = `recordFiring(trail, ${holder}, ${key})`;

  const watched = members.filter(({ table }) => table.wakes).map(({ suspension }) => `${suspension}.watched`);
  const byAge = stable && rule.heads.every(({ passive }) => !passive);
  if (!byAge || watched.length > 0) for (const { table } of members) table.history = true;
  if (!byAge) return { fired, record };
  const youngest =
    partners.map(({ suspension }) => `${suspension}.id < ${active.suspension}.id`).join(" && ") || "true";
  return { fired, record: watched.length === 0 ? youngest : `${watched.join(" || ")} ? ${record} : ${youngest}` };
}

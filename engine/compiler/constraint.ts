import type { Activation } from "../added/activation.ts";
import type { Types } from "../program/types.ts";
import type { Term } from "../terms/term.ts";
import type { Occurrence } from "./joins.ts";
import { OccurrenceCompiler, type Setting } from "./occurrence.ts";
import type { TableCode } from "./table.ts";
import type { Block } from "./unit.ts";

/** JavaScript engines do not optimise very long functions. */
const OCCURRENCES_A_BLOCK = 32;

/**
 * Compiles the activation of a constraint: its occurrences in turn, any `added` rules, then storage.
 * `entry` introduces a new constraint;
 * the block that is returned also serves to reactivate a stored one.
 */
export function compileConstraint(
  setting: Setting,
  table: TableCode,
  occurrences: readonly Occurrence[],
  entry: Block,
  checked: Types | null,
  added: Activation | null,
): Block {
  const { unit, linker } = setting;
  const suspension = unit.local();
  const cause = linker.origins ? unit.local() : "null";
  const args = table.fields.map(() => unit.local());
  const activation = unit.block([suspension, ...args, ...(linker.origins ? [cause] : [])]);

  const values = (entry.parameters ?? []).map((parameter) => `deref(${parameter})`);
  // The caller goes on under its own cause, whatever fires meanwhile.
  const [next, ...origin] = linker.origins ? ["trail.restoringCause(k)", "trail.cause"] : ["k"];
  entry.add(`return ${activation.name}(${[next, "d + 1", "null", ...values, ...origin]});`);

  for (const [i, { type }] of table.declaration.parameters.entries()) {
    if (type === null || !checked?.restricts(type)) continue;
    activation.add(`${unit.constant((value: Term) => checked.check(type, value))}(${args[i]});`);
  }
  if (linker.profiled) activation.add("k = m.profiler.returning(k);");
  if (linker.traced) {
    // A trace shows the store of the semantics, so storage is not delayed.
    const introduce = `${suspension} = m.tracer.introduce(${table.insert(args, cause)});`;
    activation.add(`if (${suspension} === null) ${introduce} else m.tracer.wake(${suspension});`);
  }
  let block = activation;
  for (const [i, occurrence] of occurrences.entries()) {
    if (i > 0 && i % OCCURRENCES_A_BLOCK === 0) {
      const next = unit.block();
      block.add(next.jump);
      block = next;
    }
    const active = { head: occurrence.head, table, suspension, args, cause };
    const isLast = added === null && occurrence === occurrences.at(-1);
    block = new OccurrenceCompiler(setting, occurrence, active, isLast).compile(block);
  }
  const insert = table.insert(args, cause);
  if (added === null) block.add(`if (${suspension} === null) ${insert};`, "return k;");
  else {
    table.history = true;
    const active = `{ table: ${table.name}, args: [${args}], cause: ${cause}, insert: () => ${insert}, next: k }`;
    block.add(`return ${unit.constant(added)}.start(${active}, ${suspension}, d);`);
  }
  return activation;
}

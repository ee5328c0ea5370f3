import { domainError } from "../terms/errors.ts";
import { Float, list, type Term } from "../terms/term.ts";
import { atomOf } from "./arguments.ts";
import { type Builtins, type Context, det } from "./builtin.ts";
import { keptFor } from "./state.ts";

const lastReadings = keptFor(() => new Map<string, number>());

/** A browser cannot tell processor time, so every clock gives elapsed time. */
function statistic(context: Context, key: Term): Term {
  const { name } = atomOf(key);
  if (name === "cputime" || name === "process_cputime") return new Float(performance.now() / 1000);
  if (name !== "runtime" && name !== "walltime" && name !== "real_time") throw domainError("statistics_key", key);
  const reading = Math.floor(name === "real_time" ? Date.now() / 1000 : performance.now());
  const last = lastReadings(context).get(name) ?? 0;
  lastReadings(context).set(name, reading);
  return list([reading, reading - last]);
}

export const CLOCK: Builtins = {
  "get_time/1": det((context, time) =>
    context.unify(time, new Float((performance.timeOrigin + performance.now()) / 1000)),
  ),
  "statistics/2": det((context, key, value) => context.unify(value, statistic(context, key))),
};

// Counters and sets that survive backtracking.
import { atom, struct } from "../terms/term.ts";
import { compoundOf } from "./arguments.ts";
import { type Builtins, det } from "./builtin.ts";
import { keptFor } from "./state.ts";
import { canonicalText } from "./styles.ts";
import { atomicTextOf } from "./text.ts";

const symbols = keptFor(() => new Map<string, number>());
const tallies = keptFor(() => ({ count: 0, seen: new Set<string>() }));

export const COUNTERS: Builtins = {
  "gensym/2": det((context, base, symbol) => {
    const prefix = atomicTextOf(base);
    const count = (symbols(context).get(prefix) ?? 0) + 1;
    symbols(context).set(prefix, count);
    return context.unify(symbol, atom(prefix + count));
  }),
  "reset_gensym/0": det((context) => {
    symbols(context).clear();
    return true;
  }),
  "reset_gensym/1": det((context, base) => {
    symbols(context).delete(atomicTextOf(base));
    return true;
  }),

  // The library's call_nth/2 and distinct/2 keep a tally of a goal's solutions.
  "$tally/1": det((context, tally) => context.unify(tally, struct("tally", context.fresh()))),
  "$count/2": det((context, tally, count) => context.unify(count, ++tallies(compoundOf(tally)).count)),
  "$unseen/2": det(({ operators }, tally, term) => {
    const { seen } = tallies(compoundOf(tally));
    return seen.size < seen.add(canonicalText(term, operators)).size;
  }),
};

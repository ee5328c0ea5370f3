import test from "ava";
import { outcome } from "../support/chr.ts";
import { corpus } from "../support/corpus.ts";

for (const { id, program, goal, succeeds, output } of corpus("chr")) {
  test(id, (t) => t.deepEqual(outcome(program, goal), { succeeded: succeeds, output }));
}

import test from "ava";
import { outcome } from "../support/chr.ts";
import { SEMANTICS } from "./semantics.ts";

for (const [name, program, goal, output] of SEMANTICS) {
  test(name, (t) => t.deepEqual(outcome(program, goal), { succeeded: true, output }));
}

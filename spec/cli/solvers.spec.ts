import test from "ava";
import { hmx } from "../support/cli.ts";

const HORN = "examples/systems/horn-hm.chr";

for (const [args, status, output, input] of [
  ["solve -e 1 --json", 0, /"solver":"switching"/],
  ["solve -e 1 --json -s rank2", 0, /"solver":"none"/],
  ["solve -e (not(1),not(2)) --solver greedy --walk top-down --walk tuple=reversed-top-down", 1, /:1:13: type error/],
  ["solve -e 1 -s rank2 --solver greedy", 2, /^hmx: `rank2` takes no solver or ordering: it solves as it goes/],
  ["solve -e 1 -s f --no-spreading", 2, /^hmx: `f` takes no solver or ordering: it checks/],
  [`solve -e 1 -s ${HORN} --solver typegraph`, 2, /takes no solver or ordering: its typing rules are Horn clauses/],
  ["solve -e 1 --solver w --walk top-down", 2, /^hmx: `w` is one ordering of `greedy`/],
  ["solve -e 1 --walk sideways", 2, /^hmx: unknown walk `sideways`: give one of bottom-up, /],
  ["solve -e 1 --walk call=top-down", 2, /^hmx: unknown construct `call`/],
  ["solve -e 1 --walk c:e1:e1:c2:e2", 2, /must have each of c, e1, c1, e2, c2 once/],
  ["solve -e 1 --phases if", 2, /^hmx: a phase is a construct and a whole number/],
  ["repl --walk h", 2, /it :: Int\n.*`rank2` takes no solver/s, ":system rank2\n1\n:solver greedy\n"],
]) {
  test(args, async (t) => {
    const result = await hmx(args.split(" "), { input });
    t.regex(result.stdout + result.stderr, output);
    t.is(result.status, status);
  });
}

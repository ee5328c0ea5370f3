import test from "ava";
import { hmx } from "../support/cli.ts";

for (const [args, status, expected, input] of [
  [["elaborate", "-"], 0, /^i :: forall a\. a -> a\ni = /, "i x = x"],
  [["elaborate", "--json", "-e", "1"], 0, /"ok":true,"errors":\[\],"program":"it :: Int\\nit = 1\\n"}\n$/],
  [["elaborate", "-e", "1 1"], 1, /^<expression>:1:1: type error/],
  [["elaborate", "-e", "[1 ..]"], 2, /does not cover enumerations/],
  [["elaborate", "-s", "records", "-e", "1"], 2, /covers Damas-Milner only/],
  [["elaborate"], 2, /^hmx: elaborate takes either a file/],
  [["elaborate", "missing.hs"], 2, /^hmx: cannot read missing.hs/],
  [["constraints", "--steps", "-e", "not 1"], 1, /≡ false {3}-- Int is not Bool\n[\s\S]*type error/],
  [["constraints", "-s", "fm", "-e", "id @Int"], 0, /Applied \(forall a\. a -> a\) Int \?a/],
  [["constraints", "-s", "f", "-e", "1"], 0, /no constraints/],
  [["check", "rules/fm.chr"], 0, /confluence is undecided/],
  [["repl", "-s", "f"], 2, /^hmx: repl works on Haskell's syntax/],
  [["fuzz", "--against", "fm"], 2, /^hmx: fuzz works on Haskell's syntax/],
]) {
  test(`hmx ${args.join(" ")}`, async (t) => {
    const { status: actual, stdout, stderr } = await hmx(args, { input });
    t.regex(stdout + stderr, expected);
    t.is(actual, status);
  });
}

import test from "ava";
import { folder, hmx } from "../support/cli.ts";

const FILES = {
  "loop.chr": ':- chr_constraint p/1. :- primitive(p, "P a => a"). spin @ p(T) <=> write(noise), p(T).',
  "broken.chr": ":- extends(",
};

for (const [args, status, stdout, stderr = /^$/] of [
  [["--runs", "10"], 0, /^No term went wrong\.\nTried 510 terms with seed 1/],
  [["-s", "rank2", "--against", "dm", "--seed", "0", "--json"], 1, /"seed":0,.*"term":"\\\\x -> x x"/],
  [["-s", "loop.chr"], 3, /term +p\n.*still running: spin/],
  [["--against", "broken.chr"], 2, /^$/, /^broken.chr:1:/],
  [["--seed", "-1"], 2, /^$/, /whole number below/],
]) {
  test(`fuzz ${args.join(" ")}`, async (t) => {
    const result = await hmx(["fuzz", ...args], { cwd: folder(t, FILES) });
    t.is(result.status, status);
    t.regex(result.stdout, stdout);
    t.regex(result.stderr, stderr);
  });
}

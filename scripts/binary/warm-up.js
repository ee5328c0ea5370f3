// Runs the program in the given folder on a few small inputs, and caches the bytecode that they needed.
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import v8 from "node:v8";
import { replaceFile } from "../replace.js";
import { Program } from "./program.js";

const RUNS = [
  ["solve", "examples/dm/lists.hs"],
  ["solve", "examples/haskell/signatures.hs", "examples/ocaml/interpreter.ml"],
  ["solve", "--system", "records", "-e", "\\r -> modify(r, l, {m = r.n})"],
  ["solve", "--system", "classes", "-e", "\\x -> x + 1 == x"],
  ["run", "examples/chr/leq.chr", "-g", "leq(A, B), leq(B, A)"],
];

// V8 takes a cache only under the flags that it was made with, and a launch has the default ones.
v8.setFlagsFromString = () => {};

const [node, , folder] = process.argv;
const program = new Program(pathToFileURL(`${folder}/hmx.js`).href);
for (const args of RUNS) {
  process.argv = [node, "hmx", ...args];
  program.run();
  await setImmediate();
}
replaceFile(`${folder}/cli.cache`, program.cache());
// What the runs made of their inputs is for the tests to judge.
process.exitCode = 0;

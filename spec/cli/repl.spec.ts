import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import test from "ava";
import { complete } from "../../cli/repl/complete.ts";
import { readHistory, remember } from "../../cli/repl/history.ts";
import { loadSystem, Session } from "../../index.ts";
import { BINARY, folder, hmx, write } from "../support/cli.ts";

for (const [title, input, stdout, stderr = /^$/, status = 0] of [
  [
    "unfinished lines go on",
    "(1 +\n2)\nf x =\n  let y = x\n      z = y\n  in z\nf 1",
    "it :: Int\nf :: a -> a\nit :: Int\n",
  ],
  ["a signature waits for its definition", "f :: Int -> Int\nf x = x\nf 1\n", "f :: Int -> Int\nit :: Int\n"],
  [
    "guards follow a signature",
    "f :: Int -> Int\nf n\n  | n < 0 = 0\n  | True = n\nf 1",
    "f :: Int -> Int\nit :: Int\n",
  ],
  ["a keyword opens a block", "f x = case x of -- two\n  1 -> y\n  _ -> y\n where\n  y = x", "f :: Int -> Int\n"],
  ["an annotation is not a signature", "id :: Int -> Int\nx = 1\n", "it :: Int -> Int\nx :: Int\n"],
  ["a block is one input", ":{\nf x = g x\n\ng x = y\n  where y = f x\n:}\n", "f :: a -> b\ng :: a -> b\n"],
  [
    "commands may be shortened",
    ":t not\r\n:s rank2\r\n:t \\x -> x x\r\n:q\r\n1\r\n",
    "not :: Bool -> Bool\n\\x -> x x :: (a -> b) & a -> b\n",
  ],
  ["browse", "b = 1\na = b\n:browse", "b :: Int\na :: Int\nb :: Int\na :: Int\n"],
  ["a type error", "not 1\n1", "it :: Int\n", /^<input>:1:5: type error/, 1],
  ["an empty line ends an input", "(1,\n\n2", "it :: Int\n", /^<input>:1:4: syntax error/, 2],
  ["an unknown command", ":frob\n1", "it :: Int\n", /^hmx: unknown command `:frob`/, 2],
  ["an unknown system", "x = 1\n:system nope\nx", "x :: Int\nit :: Int\n", /^hmx: unknown system `nope`/, 2],
  ["an unknown solver", ":solver nope", "", /^hmx: unknown solver `nope`/, 2],
  ["a missing file", ":load\n:load nope.hs", "", /^hmx: usage: :load FILE\nhmx: cannot read nope.hs/, 2],
]) {
  test(`piped: ${title}`, async (t) => {
    const result = await hmx(["repl"], { input });
    t.like(result, { stdout, status });
    t.regex(result.stderr, stderr);
  });
}

test("reload reads the rules and the files again, and survives broken rules", async (t) => {
  const cwd = folder(t, { "s.chr": ':- primitive(p, "Int").', "a.hs": "x = p" });
  const child = spawn(process.execPath, [BINARY, "repl", "-s", "s.chr", "a.hs"], { cwd, env: { NO_COLOR: "1" } });
  t.teardown(() => child.kill());
  let output = "";
  child.stdout.on("data", (data) => {
    output += data;
  });
  const say = async (text) => {
    child.stdin.write(`${text}\n()\n`);
    while (!output.endsWith("it :: ()\n")) await once(child.stdout, "data");
    const said = output.slice(0, -"it :: ()\n".length);
    output = "";
    return said;
  };
  t.is(await say("y = [x]"), "x :: Int\ny :: [Int]\n");
  write(cwd, "s.chr", ':- primitive(p, "Bool").');
  t.is(await say(":reload"), "x :: Bool\ny :: [Bool]\n");
  write(cwd, "a.hs", "x = (p, p)");
  t.is(await say(":reload"), "y :: [(Bool, Bool)]\nx :: (Bool, Bool)\n");
  write(cwd, "s.chr", ":- primitive(");
  t.is(await say(":reload\np"), "it :: Bool\n");
});

test("imports are found beside their file, and their errors are placed there", async (t) => {
  const cwd = folder(t, {
    "lib/a.hs": "import B\nx = not b",
    "lib/B.hs": "module B where\nimport C\nb = c",
    "lib/C.hs": "module C where\nc = True",
    "Bad.hs": "module Bad where\nbad = not 1",
  });
  const { stdout, stderr } = await hmx(["repl", "lib/a.hs"], { cwd, input: "import Bad\nimport List\nnub [b, x]" });
  t.is(stdout, "x :: Bool\nit :: [Bool]\n");
  t.regex(stderr, /^Bad.hs:2:11: type error/);
});

test("completes commands, names, systems and files", (t) => {
  const path = folder(t, { "a.hs": "", "a.chr": "", "all/b.hs": "" });
  const session = new Session({ system: loadSystem("dm") });
  session.enter({ name: "in", text: "foldMine = 1" });
  for (const [line, expected] of [
    [":s", [":solver ", ":system "]],
    [":system ra", ["rank2"]],
    [":solver gr", ["greedy"]],
    ["map (foldM", ["foldMine"]],
    [":t uncu", ["uncurry"]],
    [`:l ${path}/a`, [`${path}/a.hs`, `${path}/all/`]],
    [":l nowhere/a", []],
  ]) {
    t.deepEqual(complete(line, session)[0], expected, line);
  }
});

test.serial("history persists, stays bounded, and fails quietly", (t) => {
  const path = folder(t, { file: "" });
  process.env.XDG_STATE_HOME = path;
  for (const line of ["a", " ", "b", "b"]) remember(line);
  t.deepEqual(readHistory(), ["b", "a"]);
  write(path, "hmx/history", Array.from({ length: 3000 }, (_, i) => `${i}\n`).join(""));
  t.deepEqual([readHistory()[0], readHistory().length], ["2999", 1000]);
  process.env.XDG_STATE_HOME = join(path, "file");
  remember("c");
  t.deepEqual(readHistory(), []);
});

import test from "ava";
import { folder, hmx } from "../support/cli.ts";

const rule = (name, type, message) => `x :: t;\n---\n${name} x :: ${type};\nt == ${type} : ${message}\n`;

const FILES = {
  "src/Main.hs": "import Lib.Flags\nx = flag 'a'",
  "src/Lib/Flags.hs": "module Lib.Flags where\nflag = not",
  "src/Lib/Flags.type": rule("flag", "Bool", "@x.pp@ is no flag"),
  "plain.hs": "a = not ()\nb = negate ()",
  "plain.ml": "let a = not ()",
  "not.type": rule("not", "Bool", "first"),
  "negate.type": rule("negate", "Int", "second"),
  "wrong.hs": "a = 1",
  "wrong.type": rule("not", "Int", "unsound"),
  "folder.hs": "a = 1",
  "folder.type/file": "",
  "binary.hs": "a = 1",
  "binary.type": "\0\0\0",
};

for (const [args, status, expected] of [
  ["src/Main.hs", 1, /^src\/Main.hs:2:10: type error: 'a' is no flag\n/],
  ["plain.hs --directives not.type --directives negate.type", 1, /: first\n[\s\S]*: second\n/],
  ["--directives not.type -e not()", 1, /^<expression>:1:4: type error: first\n/],
  ["wrong.hs", 2, /^wrong.type:3:1: .*error: the type rule for `not x` is unsound.*\n 3 \| not x :: Int;\n/],
  ["plain.hs --directives none.type", 2, /^hmx: cannot read none.type: no such file\n$/],
  ["folder.hs", 2, /cannot read folder.type: it is a folder\n/],
  ["binary.hs", 2, /cannot read binary.type: it is not a text file\n/],
  ["plain.ml", 1, /^plain.ml:1:\d+: type error/],
]) {
  test(`solve ${args}`, async (t) => {
    const result = await hmx(["solve", ...args.split(" ")], { cwd: folder(t, FILES) });
    t.regex(result.stderr, expected);
    t.is(result.status, status);
  });
}

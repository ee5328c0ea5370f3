import test from "ava";
import { folder, hmx } from "../support/cli.ts";

async function listed(args, options) {
  const { stdout, status } = await hmx(["constraints", "--json", ...args], options);
  const files = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).constraints);
  return { status, files, lines: files[0] };
}

/** The lines of some kinds, indented, with every type variable as `_`. */
const shape = (lines, ...kinds) =>
  lines
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ depth, text }) => " ".repeat(depth) + text.replace(/\b[a-w]\d*\b/g, "_"));

test("binders nest, and constraints are as generated", async (t) => {
  const { lines } = await listed(["-s", "records", "-e", "\\x -> let y = x.label in (y :: Int)"]);
  t.deepEqual(shape(lines, "let", "in", "def", "rigid", "predicate", "instance"), [
    "let it : _ where",
    " def x : _ in",
    "  let y : _ where",
    "   _ := inst(x)",
    "   _ :: <label : _>",
    "  in",
    "   _ := inst(Int)",
    "   rigid _ : Int where",
    "    _ := inst(y)",
  ]);
  t.like(
    lines.find(({ kind }) => kind === "predicate"),
    { span: [1, 15, 1, 22], reason: "this use of the field `label`" },
  );
});

test("an ill-typed program has all its constraints", async (t) => {
  const { lines, status } = await listed(["-"], { input: "x = not 1\ny = True" });
  t.is(status, 1);
  t.deepEqual(shape(lines, "let"), ["let x : _ where", "let y : _ where"]);
});

test("rank 2 lists what it told, up to the failure", async (t) => {
  const { lines, status } = await listed(["-s", "rank2", "-"], { input: "x = not 1 + 2" });
  t.is(status, 1);
  t.deepEqual(shape(lines, "definition", "subtype"), ["x:", " Int ≤ Bool"]);
});

test("a bad file or rule does not hide the rest", async (t) => {
  const rules = ':- chr_constraint p/1. :- primitive(p, "P a => a"). p(T) <=> _ is T.';
  const cwd = folder(t, { "s.chr": rules, "a.hs": "x = p", "b.hs": "x = (" });
  const { files, status } = await listed(["-s", "s.chr", "nope.hs", "b.hs", "a.hs"], { cwd });
  t.is(status, 2);
  t.deepEqual(
    files.map((lines) => shape(lines, "instance")),
    [[], [], [" _ := inst(_ : ∀_. P _ => _)"]],
  );
});

test("imported modules are not listed", async (t) => {
  const cwd = folder(t, { "a.hs": "import B\nx = y", "B.hs": "module B where\ny = True" });
  const { lines, status } = await listed(["a.hs"], { cwd });
  t.is(status, 0);
  t.deepEqual(shape(lines, "let", "instance"), ["let x : _ where", " _ := inst(y : Bool)"]);
});

test("deep nesting is listed in linear space", async (t) => {
  const { stdout, status } = await hmx(["constraints", "-"], { input: `f = ${"\\x -> ".repeat(10_000)}x` });
  t.is(status, 0);
  t.true(stdout.length < 3_000_000);
});

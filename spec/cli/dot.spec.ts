import test from "ava";
import { dot } from "../../index.ts";
import { hmx } from "../support/cli.ts";

const drawn = (what, expression, ...flags) => hmx(["constraints", "--dot", what, "-e", expression, ...flags]);
const labels = (text, pattern) => [...text.matchAll(pattern)].map(([, label]) => label.trim());

test("the tree is numbered in the chosen order", async (t) => {
  const numberOfLiteral = async (walk) =>
    labels((await drawn("tree", "(1, 'c')", "--walk", walk)).stdout, /(\d+)\. Int/g);
  t.deepEqual(await numberOfLiteral("top-down"), ["4"]);
  t.deepEqual(await numberOfLiteral("bottom-up"), ["1"]);
});

test("an error path joins the types that clash, and leaves out the rest", async (t) => {
  const expression = "('c', if 1 then () else ())";
  const [graph, path] = await Promise.all([drawn("graph", expression), drawn("path", expression)]);
  const boxes = /label="([^"]*)", shape=box/g;
  t.deepEqual(labels(path.stdout, boxes).sort(), ["Bool", "Int"]);
  t.deepEqual(labels(graph.stdout, /label="([^"]*)", shape=box, color=red/g).sort(), ["Bool", "Int"]);
  t.true(labels(graph.stdout, boxes).includes("Char"));
  t.deepEqual([graph.status, path.status], [1, 1]);
  t.false((await drawn("graph", "not True")).stdout.includes("red"));
});

test("an error path is in one piece where it runs deep into a type", async (t) => {
  const { stdout } = await drawn("path", "not (1 + 2)");
  const edges = [...stdout.matchAll(/(n\w+) -> (n\w+)/g)].map(([, ...ends]) => ends);
  const reached = new Set(edges[0]);
  for (const vertex of reached) for (const ends of edges) if (ends.includes(vertex)) reached.add(ends[0]).add(ends[1]);
  t.is(reached.size, stdout.match(/shape=/g).length);
});

test("labels stay text", (t) => {
  const text = dot([{ nodes: [{ kind: "construct", lines: ['\\N"]', "&lt;\n"] }], edges: [] }]);
  t.true(text.includes(String.raw`label=" \\N\"] \n &amp;lt;${"\uFFFD"} "`));
});

for (const [flags, message] of [
  [["--system", "rank2", "-e", "1"], /`rank2` has no constraint tree/],
  [["--json", "-e", "1"], /cannot be used with option '--json'/],
  [["a.hs", "b.hs"], /one program at a time/],
]) {
  test(`--dot refuses ${flags.join(" ")}`, async (t) => {
    const { status, stderr } = await hmx(["constraints", "--dot", "tree", ...flags]);
    t.is(status, 2);
    t.regex(stderr, message);
  });
}

import test from "ava";
import { checkCase, infer, readCorpus } from "../../index.ts";

const read = (text) => readCorpus({ name: "c.jsonl", text });
const checked = (fields) => checkCase(read(JSON.stringify(fields))[0]);

test("a mark, blank lines, any line ending and keys of the corpus's own are tolerated", (t) => {
  const cases = read('\uFEFF{"source": "", "ok": true, "comment": 1}\r\n \r\r{"id": "b", "source": "", "ok": false}');
  t.like(cases, [
    { id: "line 1", language: "hs", system: "dm" },
    { id: "b", place: { span: [4, 1] } },
  ]);
});

for (const [line, message, column] of [
  ['{"source": "" "ok": true}', /^this line is not JSON/, 15],
  ["[1]", /^a case is a JSON object/, 1],
  ['{"source": ""}', /^this case has no "ok"/, 1],
  ['{"source": "", "ok": "yes"}', /^"ok" must be true or false/, 16],
  ['{"source": "", "ok": true, "language": "c"}', /^"language" must be/, 28],
  ['{"source": "", "ok": true, "types": {"f": 1}}', /^"types" must be/, 28],
  ['{"source": "", "ok": true, "blame": [1, 2, 3, 4]}', /^"blame" must be/, 28],
  ['{"source": "", "ok": true, "type": {}}', /did you mean `types`/, 28],
]) {
  test(`refuses ${line}`, (t) => t.like(t.throws(() => read(`\n${line}`), { message }).place.span, [2, column]));
}

for (const [source, ok, types, fault] of [
  ["f x = x\ng = 1", true, { f: "z -> z" }, undefined],
  ["f = not 1", false, {}, undefined],
  ["f x = x", true, { f: "a -> b" }, "`f` has another type"],
  ["f x = x", true, { constructor: "a" }, "expected a type for `constructor`, but none is inferred"],
  ["f x = x", true, { f: "a ->" }, "the expected type of `f` cannot be read"],
  ["f x = x", false, {}, "expected a type error, but the program is typed"],
  ["f = not 1", true, {}, "expected no error, but there is a type error at 1:9"],
  ["f = (", false, {}, "expected a type error, but there is a syntax error at 1:6"],
]) {
  test(`${JSON.stringify([source, ok, types])}: ${fault ?? "passes"}`, (t) => {
    t.deepEqual(
      checked({ source, ok, types }).faults.map((text) => text.slice(0, fault?.length)),
      fault ? [fault] : [],
    );
  });
}

for (const [source, blame, rank] of [
  ["f = not 1", [1, 9, 1, 10], 1],
  ["f = not 1", [1, 5, 1, 8], 2],
  ["f = not 1", [1, 5, 1, 7], null],
  ["f = not (( 1 ))", [1, 9, 1, 16], 1],
  ["f = not ((1) + (2))", [1, 9, 1, 20], 1],
  ["f = not ((1) + (2))", [1, 11, 1, 18], null],
  ['f = not (")")', [1, 9, 1, 14], 1],
  ["f = not 1", [9, 9, 9, 99], null],
]) {
  test(`${source} blamed at ${blame}`, (t) => t.is(checked({ source, ok: false, blame: [blame] }).rank, rank));
}

test("inference takes a string and a system's name", (t) => {
  t.deepEqual(infer("f x = x").bindings, [{ name: "f", type: "a -> a" }]);
  t.like(infer("\\x -> x x", { system: "rank2", expression: true }).bindings, [{ type: "(a -> b) & a -> b" }]);
  t.throws(() => infer("", { system: "rank3" }), { instanceOf: RangeError, message: /did you mean `rank2`/ });
});

import { readFileSync } from "node:fs";
import test from "ava";
import { loadSystem, sameType } from "../../calculi/index.ts";
import { run } from "./outcome.ts";

function agrees(system, { source, ok, types = {} }) {
  const { bindings, errors } = run(system, source);
  if (!ok) return errors.length > 0 && errors.every(({ kind }) => kind === "type");
  const expected = ({ name, type }) => sameType(type, types[name]);
  return errors.length === 0 && bindings.length === Object.keys(types).length && bindings.every(expected);
}

// records extends dm, so it has to agree on dm's corpus too.
for (const [name, corpus] of [
  ["dm", "dm"],
  ["records", "records"],
  ["records", "dm"],
]) {
  test(`${name} passes ${corpus}.jsonl`, (t) => {
    const system = loadSystem(name);
    const cases = readFileSync(`spec/corpora/${corpus}.jsonl`, "utf8").trim().split("\n").map(JSON.parse);
    t.true(cases.length > 300);
    t.deepEqual(
      cases.filter((entry) => !agrees(system, entry)).map(({ id }) => id),
      [],
    );
  });
}

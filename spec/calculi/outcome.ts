import { infer } from "../../calculi/index.ts";

export const run = (system, text, name = "test.hs", solver = undefined) => infer({ name, text }, { system, solver });

/** A line for each binding, then one for each error: its kind, the text at its span, and its headline. */
export function outcome(system, text, file = "test.hs", solver = undefined) {
  const { bindings, errors } = run(system, text, file, solver);
  const lines = text.split("\n");
  const at = ([line, column, endLine, endColumn]) =>
    lines[line - 1].slice(column - 1, line === endLine ? endColumn - 1 : undefined);
  return [
    ...bindings.map(({ name, type }) => `${name} ${file.endsWith(".ml") ? ":" : "::"} ${type}`),
    ...errors.map(({ kind, span, message }) => `${kind} at «${at(span)}»: ${message.split("\n")[0]}`),
  ];
}

/** A test for each row: a program, then the lines of its outcome. */
export function table(test, system, rows, file = "test.hs", solver = undefined) {
  for (const [text, ...expected] of rows) {
    test(`${system.name}: ${text.replaceAll("\n", " ⏎ ")}`, (t) =>
      t.deepEqual(outcome(system, text, file, solver), expected));
  }
}

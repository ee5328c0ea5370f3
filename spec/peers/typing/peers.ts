import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const MARK = "=====";

/** Writes the programs to files, and gives what the command prints after each mark. */
function batch(programs, fileOf, command, args, input) {
  const cwd = mkdtempSync(join(tmpdir(), "hmx-typing-"));
  try {
    for (const [i, text] of programs.entries()) writeFileSync(join(cwd, fileOf(i)), text);
    const { stdout } = spawnSync(command, args, { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 });
    return stdout.split(MARK).slice(1);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** For each program, the `val` lines of `ocamlc -i`, unwrapped, or else its error. */
export function ocamlc(programs, flags = "") {
  const script = programs.map((_, i) => `echo ${MARK}; ocamlc ${flags} -w -a -i p${i}.ml 2>&1\n`).join("");
  return batch(programs, (i) => `p${i}.ml`, "sh", [], script).map((output) => {
    if (/^Error/m.test(output)) return { error: output };
    return {
      values: output
        .replace(/\n +/g, " ")
        .split("\n")
        .filter((line) => line.startsWith("val ")),
    };
  });
}

/** For each program, Hugs's types of `names`, or else its error. */
export function hugs(programs, mode = "+98") {
  const commands = programs.map(({ names }, i) => [
    ":load",
    `putStrLn "${MARK}"`,
    `:load P${i}.hs`,
    ...names.map((name) => `:type (${name})`),
  ]);
  const texts = programs.map(({ text }) => text);
  return batch(texts, (i) => `P${i}.hs`, "hugs", [mode, "-p"], `${commands.flat().join("\n")}\n`).map((output) => {
    const error = /ERROR[\s\S]*/.exec(output);
    return error ? { error: error[0] } : { types: Array.from(output.matchAll(/ :: (.*)/g), ([, type]) => type) };
  });
}

// The whole `hmx solve` process on 10,000 polymorphic definitions, beside `ocamlc -i` on their OCaml version.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { definitions, type Language } from "./definitions.ts";
import { checked, execute, HMX, measure, round, type Sample } from "./measure.ts";

const COUNT = 10_000;

const CASES: Record<string, readonly [Language, system: string]> = {
  ocaml: ["ml", "dm"],
  haskell: ["hs", "dm"],
  records: ["hs", "records"],
  classes: ["hs", "classes"],
};

/** Each phase's percentage of them all, from a run of its own, because timing them takes time. */
function shares(command: readonly string[]): Record<string, number | null> {
  const [statistics] = execute([...command, "--stats", "--json"]).errors.split("\n");
  const phases = Object.entries<number>(JSON.parse(statistics).phases);
  const total = phases.reduce((sum, [, milliseconds]) => sum + milliseconds, 0);
  return Object.fromEntries(phases.map(([phase, time]) => [`${phase} %`, round((100 * time) / total, 0)]));
}

async function compare(names: readonly string[], save: (name: string, text: string) => string): Promise<void> {
  const peer = definitions("ml", COUNT);
  const ocamlc = ["ocamlc", "-i", save("peer.ml", peer.text)];
  const rows: Record<string, object> = {};
  const phases: Record<string, object> = {};
  for (const name of names) {
    const [language, system] = CASES[name];
    const { text, faulty, types } = definitions(language, COUNT);
    const solve = [...HMX, "solve", "--system", system];
    const [sound, unsound] = [save(`sound.${language}`, text), save(`faulty.${language}`, faulty)];
    const samples: Record<"ocamlc" | "hmx" | "error", Sample> = await measure(name, {
      ocamlc: () => checked(ocamlc, peer.types),
      hmx: () => checked([...solve, sound], types),
      error: () => checked([...solve, unsound], types, 1),
    });
    rows[name] = {
      "ocamlc s": round(samples.ocamlc.seconds, 2),
      "hmx s": round(samples.hmx.seconds, 2),
      "times ocamlc": round(samples.hmx.seconds / samples.ocamlc.seconds, 2),
      "ocamlc MB": round(samples.ocamlc.megabytes, 0),
      "hmx MB": round(samples.hmx.megabytes, 0),
      "one error, times none": round(samples.error.seconds / samples.hmx.seconds, 2),
    };
    phases[name] = shares([...solve, sound]);
  }
  console.table(rows);
  console.table(phases);
}

export async function benchInference(wanted: (name: string) => boolean): Promise<void> {
  const names = Object.keys(CASES).filter(wanted);
  if (names.length === 0) return;
  const folder = mkdtempSync(join(tmpdir(), "hmx-bench-"));
  try {
    await compare(names, (name, text) => {
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

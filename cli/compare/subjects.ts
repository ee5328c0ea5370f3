// Reads corpora, programs and folders of programs.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { extname, join, normalize, relative } from "node:path";
import { type comparison, readCorpus, SYSTEMS } from "../../index.ts";
import { describeFileError, readSource, readText } from "../files.ts";
import { isProblem, reportProblem } from "../report.ts";
import { UsageError } from "../status.ts";
import { systemNamedBy } from "../systems.ts";

/** The extensions of programs, and the system that each is written for. */
const PROGRAMS = new Map([
  [".hs", "dm"],
  [".ml", "dm"],
  [".f", "f"],
  [".fm", "fm"],
]);

/** Programs that are named one by one make up this corpus. */
const LOOSE = "programs";

/** What cannot be read is reported and left out. */
export function readSubjects(paths: readonly string[]): comparison.Subject[] {
  return readEach([...new Set(paths.map((path) => normalize(path).replace(/(?<=.)\/$/, "")))], (path) => {
    if (existsSync(path) && statSync(path).isDirectory()) return readFolder(path);
    return PROGRAMS.has(extensionOf(path)) ? [readProgram(path, LOOSE)] : readCases(path);
  });
}

/** However a rule file is reached, it gets one name, which is not that of a bundled system. */
export function canonical(system: string): string {
  if (SYSTEMS.has(system) || !existsSync(system)) return system;
  const path = relative(realpathSync("."), realpathSync(system));
  return SYSTEMS.has(path) ? `./${path}` : path || system;
}

function readEach<T>(paths: readonly string[], read: (path: string) => T[]): T[] {
  return paths.flatMap((path) => {
    try {
      return read(path);
    } catch (error) {
      if (!isProblem(error)) throw error;
      reportProblem(error);
      return [];
    }
  });
}

function readCases(path: string): comparison.Subject[] {
  const corpus = readSource(path);
  const cases = readCorpus(corpus);
  if (cases.length === 0) throw new UsageError(`${corpus.name} has no cases`);
  return cases.map((entry) => {
    const { id, language, source, ok, types, blame } = entry;
    const system = canonical(systemNamedBy(entry));
    return { corpus: corpus.name, id, language, source, system, expected: { ok, types, blame } };
  });
}

function readFolder(folder: string): comparison.Subject[] {
  const paths = programsIn(folder).sort();
  if (paths.length === 0) {
    throw new UsageError(`${folder} has no programs (${[...PROGRAMS.keys()].join(", ")}); give a corpus by its name`);
  }
  return readEach(paths, (path) => [readProgram(path, folder)]);
}

/** Links to folders are not followed, so a cycle of them is harmless. */
function programsIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
      if (entry.isDirectory()) return readEach([path], programsIn);
      return PROGRAMS.has(extensionOf(path)) && (entry.isFile() || entry.isSymbolicLink()) ? [path] : [];
    });
  } catch (error) {
    throw new UsageError(`cannot read ${folder}: ${describeFileError(error)}`);
  }
}

function readProgram(path: string, corpus: string): comparison.Subject {
  const extension = extensionOf(path);
  return {
    corpus,
    id: path,
    language: extension === ".ml" ? "ml" : "hs",
    source: readText(path).text,
    system: PROGRAMS.get(extension) as string,
    expected: null,
  };
}

function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

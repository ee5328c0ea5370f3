import { readdirSync } from "node:fs";
import { type Session, SOLVERS, SYSTEMS } from "../../index.ts";
import { COMMANDS, commandOf } from "./interpreter.ts";

/** The completions of the last word of a line, and that word. */
export function complete(line: string, session: Session): [string[], string] {
  const among = (word: string, candidates: Iterable<string>): [string[], string] => [
    [...candidates].filter((candidate) => candidate.startsWith(word)).sort(),
    word,
  ];
  if (/^:\w*$/.test(line))
    return among(
      line,
      COMMANDS.map(([name, parameter]) => `:${name}${parameter && " "}`),
    );
  const [, word, argument] = /^:(\w+)\s+(.*)$/.exec(line) ?? [];
  switch (word && commandOf(word)) {
    case "system":
      return among(argument, [...SYSTEMS.keys(), ...paths(argument, ".chr")]);
    case "solver":
      return among(argument, SOLVERS.keys());
    case "load":
      return among(argument, paths(argument, ".hs"));
    default: {
      const name = /[\p{L}\p{N}_']*$/u.exec(line.slice(-200))?.[0] ?? "";
      return among(name, name === "" ? [] : session.names());
    }
  }
}

function paths(start: string, extension: string): string[] {
  const folder = start.slice(0, start.lastIndexOf("/") + 1);
  try {
    return readdirSync(folder || ".", { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith(".") && (entry.isDirectory() || entry.name.endsWith(extension)))
      .map((entry) => `${folder}${entry.name}${entry.isDirectory() ? "/" : ""}`);
  } catch {
    return [];
  }
}

import { readFileSync } from "node:fs";

/** The cases of a corpus that is kept beside the repository. */
export function corpus(name) {
  return readFileSync(`../shared/corpora/${name}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

import { readFileSync } from "node:fs";

/** The cases of a JSON-lines file under spec/corpora. */
export function corpus(name) {
  const text = readFileSync(new URL(`../corpora/${name}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

// Runs the manual. A `console` block holds commands and their output; a block with `file=NAME` is written to that file.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import test from "ava";
import { BINARY, folder, ROOT, spawn, write } from "./support/cli.ts";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const BLOCK = /^```(\S*)(?: file=(\S+))?\n([\s\S]*?)^```$/gm;

/** A scratch folder that looks like the repository, with hmx installed. */
function workspace(t) {
  const path = folder(t, {
    "bin/hmx": `#!/bin/sh\nexec "${process.execPath}" "${BINARY}" "$@"\n`,
    "node_modules/.keep": "",
  });
  chmodSync(join(path, "bin/hmx"), 0o755);
  symlinkSync(ROOT, join(path, "node_modules/hmx"));
  for (const name of ["examples", "rules"]) cpSync(join(ROOT, name), join(path, name), { recursive: true });
  return path;
}

/** In expected output, a line that is only `…` stands for any lines, and `‹…›` for any text within a line. */
function matches(actual, expected) {
  const literal = expected.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`^${literal.replace(/^…\n/gm, "(?:.*\\n)*?").replaceAll("‹…›", ".*")}$`).test(actual);
}

for (const page of pages) {
  const text = readFileSync(join(ROOT, page), "utf8");

  test(`${page}: links and examples`, async (t) => {
    const links = [
      ...text
        .replace(BLOCK, "")
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]+)/g),
    ];
    t.deepEqual(
      links.map(([, link]) => link).filter((link) => !existsSync(join(ROOT, dirname(page), link))),
      [],
    );

    const cwd = workspace(t);
    const env = { PATH: join(cwd, "bin") + delimiter + process.env.PATH };
    for (const [, language, file, content] of text.matchAll(BLOCK)) {
      if (file) write(cwd, file, content);
      if (language !== "console") continue;
      for (const [, command, expected] of content.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const { stdout } = await spawn("sh", ["-c", `{ ${command}\n} 2>&1`], { cwd, env });
        t.is(matches(stdout, expected) ? expected : stdout, expected, command);
      }
    }
  });
}

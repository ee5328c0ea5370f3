// Runs the manual. A `console` block holds commands and their output; a block with `file=NAME` is written to that file.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join, posix } from "node:path";
import test from "ava";
import { BINARY, folder, hmx, ROOT, spawn, write } from "./support/cli.ts";
import { checkFirstCommand } from "./support/readme.ts";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const BLOCK = /^```(\S*)(?: file=(\S+))?\n([\s\S]*?)^```$/gm;

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const prose = (page) => read(page).replace(BLOCK, "");
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);

/** The text under each heading, by the anchor that links to it. */
function sections(page) {
  const anchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-");
  return new Map(
    prose(page)
      .split(/^#+ /m)
      .map((text) => [anchor(text.split("\n")[0]), text]),
  );
}

/** Each is a path from the root, and perhaps an anchor. */
function links(page) {
  return captures(prose(page).replace(/`[^`\n]*`/g, ""), /\]\((?!https?:)([^)]+)/g)
    .map((link) => link.split("#"))
    .map(([path, anchor]) => [path ? posix.join(dirname(page), path) : page, anchor]);
}

function isBroken([path, anchor]) {
  return !existsSync(join(ROOT, path)) || (anchor !== undefined && !sections(path).has(anchor));
}

/** The words that a text sets as code. */
const codeWords = (text) => new Set(captures(text, /`([^`\n]+)`/g).flatMap((code) => code.split(/[^\w-]+/)));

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
  test(`${page}: links`, (t) => t.deepEqual(links(page).filter(isBroken), []));

  if (!read(page).includes("```console")) continue;
  test(`${page}: examples`, async (t) => {
    const cwd = workspace(t);
    const env = { PATH: join(cwd, "bin") + delimiter + process.env.PATH };
    for (const [, language, file, content] of read(page).matchAll(BLOCK)) {
      if (file) write(cwd, file, content);
      if (language !== "console") continue;
      for (const [, command, expected] of content.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const { stdout } = await spawn("sh", ["-c", `{ ${command}\n} 2>&1`], { cwd, env });
        t.is(matches(stdout, expected) ? expected : stdout, expected, command);
      }
    }
  });
}

// The build is done, and other tests are using it. spec/peers/package.spec.ts runs the command on a fresh clone.
test("README.md: the first command prints what it says", (t) =>
  checkFirstCommand(t, { cwd: ROOT, env: { npm_config_ignore_scripts: "true" } }));

test("README.md: every page is linked", (t) => {
  const linked = new Set(["README.md", ...links("README.md").map(([path]) => path)]);
  t.deepEqual(
    pages.filter((page) => !linked.has(page)),
    [],
  );
});

test("README.md: each percentage is one that a page gives", (t) => {
  const percentages = (page) => captures(prose(page), /([\d.]+%)/g);
  const given = new Set(pages.filter((page) => page !== "README.md").flatMap(percentages));
  t.deepEqual(
    percentages("README.md").filter((figure) => !given.has(figure)),
    [],
  );
});

test("docs/command-line.md: every command is there, with each of its flags", async (t) => {
  const page = "docs/command-line.md";
  const parts = sections(page);
  const flagsIn = (help) => captures(help, /^ {2}(-\S+(?: --\S+)?)/gm).flatMap((flags) => flags.split(", "));
  const { stdout: usage } = await hmx(["--help"]);
  const overview = parts.get("the-command-line");
  const commands = captures(usage, /^ {2}([a-z]+)/gm);
  t.true(commands.includes("solve"));
  t.deepEqual(
    [...commands, ...flagsIn(usage)].filter((word) => !codeWords(overview).has(word)),
    [],
  );

  for (const command of commands.filter((name) => name !== "help")) {
    const own = parts.get(`hmx-${command}`) ?? "";
    const shared = captures(own, /\]\(#([\w-]+-flags)\)/g).map((anchor) => parts.get(anchor));
    const listed = codeWords([overview, own, ...shared].join("\n"));
    const { stdout } = await hmx([command, "--help"]);
    // A short form is given once, where its flag is explained.
    const isListed = (flag) => (flag.startsWith("--") ? listed : codeWords(prose(page))).has(flag);
    t.deepEqual(
      flagsIn(stdout).filter((flag) => !isListed(flag)),
      [],
      command,
    );
  }
});

test("docs/api.md: every export is there, types included", (t) => {
  const exported = captures(read("index.ts"), /^export (?:type )?(\{[^}]*\}|.*?) from/gm).flatMap((list) =>
    captures(list, /([\w*]+)\s*(?:,|\}|$)/g),
  );
  const listed = codeWords(prose("docs/api.md"));
  t.true(["infer", "Result", "comparison"].every((name) => exported.includes(name)));
  t.deepEqual(
    exported.filter((name) => !listed.has(name)),
    [],
  );
});

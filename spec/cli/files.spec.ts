import { existsSync } from "node:fs";
import test from "ava";
import { BINARY, folder, hmx, spawn } from "../support/cli.ts";

/** Each kind of file: its extension, a text, the command that reads it, and what that prints. */
const KINDS = [
  ["hs", "café x = y\n where\n  y = x\n", ["solve"], /^café :: a -> a\n$/],
  ["ml", '(* é *)\nlet f x =\n  x ^ "é"\n', ["solve"], /^val f : string -> string\n$/],
  ["chr", "% é\np :-\n  write('café €').\n", ["run", "-q", "-g", "p"], /^café €$/],
  ["type", "-- é\nsiblings  head , tail\n", ["solve", "-e", "tail [1] + 1", "--directives"], /head/],
  ["jsonl", '{"source": "é = 1",  "ok": true, "types": {"é": "Int"}}\n', ["test"], /1 of 1 cases pass/],
];

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED = {
  "UTF-8 with a mark, CR and tabs": (text) => `\ufeff${text.replaceAll("\n", "\r").replaceAll("  ", "\t")}`,
  "UTF-16 with a mark and CRLF": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "big-endian UTF-16 without a mark or a last newline": (text) => utf16(text.trimEnd()).swap16(),
  "Windows-1252 with blank lines": (text) => Buffer.from(`\n${text}\n\n`.replace("€", "\x80"), "latin1"),
};

for (const [extension, text, command, prints] of KINDS) {
  test(`a .${extension} file, however it is saved`, async (t) => {
    const name = `mes données/été.${extension}`;
    for (const [how, save] of Object.entries(SAVED)) {
      const { stdout, stderr } = await hmx([...command, name], { cwd: folder(t, { [name]: save(text) }) });
      t.regex(stdout + stderr, prints, how);
    }
  });

  test(`an empty .${extension} file`, async (t) => {
    const name = `a.${extension}`;
    const result = await hmx([...command, name], { cwd: folder(t, { [name]: "\ufeff\r\n" }) });
    t.deepEqual(result, { status: 2, stdout: "", stderr: `hmx: ${name} is empty\n` });
  });
}

const FILES = {
  "mixed.hs": Buffer.concat([Buffer.from("é = 1\r\nà = 'é' -- "), Buffer.from([0xe9])]),
  "accents.hs": "cafe\u0301 = 'e\u0301'\nx = caf\u00e9\n",
  "greek.hs": utf16("α = 1\n"),
  "picture.hs": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x01, 0xff]),
  "quotes.hs": "x\u00a0= “a”\n",
  "beside.hs": "x = 1\n",
  "beside.type": "",
};

for (const [args, status, stdout, stderr] of [
  [["mixed.hs"], 2, "", /^mixed\.hs:2:12: error: the byte 0xE9 is not UTF-8/],
  [["accents.hs"], 0, "café :: Char\nx :: Char\n", /^$/],
  [["greek.hs"], 0, "α :: Int\n", /^$/],
  [["picture.hs"], 2, "", /^hmx: cannot read picture\.hs: it is not a text file\n$/],
  [["quotes.hs"], 2, "", /^quotes\.hs:1:5: syntax error: .*U\+201C.*curly double quote/],
  [["beside.hs"], 0, "x :: Int\n", /^$/],
  [["--jsno", "beside.hs"], 2, "", /^error: unknown option '--jsno' \(did you mean --json\?\)\n$/],
]) {
  test(`solve ${args.join(" ")}`, async (t) => {
    const result = await hmx(["solve", ...args], { cwd: folder(t, FILES) });
    t.like(result, { status, stdout });
    t.regex(result.stderr, stderr);
  });
}

test("colour is off in a pipe, and NO_COLOR beats FORCE_COLOR", async (t) => {
  const isColoured = async (env) => (await hmx(["solve", "-e", "nope"], { env })).stderr.includes("\x1b[");
  const settings = [{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }];
  t.deepEqual(await Promise.all(settings.map(isColoured)), [false, true, false]);
});

const shell = (script, input) => spawn("sh", ["-c", script, process.execPath, BINARY], { input });

test("a closed pipe ends an endless run quietly", async (t) => {
  const result = await shell('"$0" "$1" run - -g p | head -n 1', "p :- writeln(y), p.");
  t.like(result, { stdout: "y\n", stderr: "" });
});

(existsSync("/dev/full") ? test : test.skip)("a full disk is one line", async (t) => {
  const { status, stderr } = await shell('"$0" "$1" solve -e id > /dev/full');
  t.is(status, 2);
  t.regex(stderr, /^hmx: cannot write the output: .*\n$/);
});

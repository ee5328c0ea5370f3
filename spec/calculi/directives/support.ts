import { readFileSync } from "node:fs";
import { infer } from "../../../index.ts";

export const example = (name) => readFileSync(new URL(`../../../examples/directives/${name}`, import.meta.url), "utf8");

/** Types the first of `files`, which can read the others. */
export function solve(files, options = {}) {
  const read = (path) => {
    if (!Object.hasOwn(files, path)) throw new Error(`there is no ${path}`);
    return { name: path, text: files[path] };
  };
  return infer(read(Object.keys(files)[0]), { read, ...options });
}

/** Each error as the text at its span and its message. One in another file starts with its kind and that file. */
export function errorsOf(files, options) {
  const { file: main, errors } = solve(files, options);
  return errors.map(({ kind, file, span: [line, column, endLine, endColumn], message }) => {
    const text = files[file ?? main].split("\n")[line - 1];
    const at = text.slice(column - 1, line === endLine ? endColumn - 1 : undefined);
    return `${file ? `${kind} in ${file} ` : ""}«${at}» ${message}`;
  });
}

export const headlines = (files, options) => errorsOf(files, options).map((error) => error.split("\n")[0]);

/** A program that imports the parser library, which has these directives. */
export const withParser = (program, directives) => ({
  "Main.hs": `import Char; import Parser\n${program}`,
  "Parser.hs": example("Parser.hs"),
  "Parser.type": directives,
});

export function applyFix(text, { span: [line, column, endLine, endColumn], replacement }) {
  const lines = text.split("\n");
  const joined = lines[line - 1].slice(0, column - 1) + replacement + lines[endLine - 1].slice(endColumn - 1);
  return lines.toSpliced(line - 1, endLine - line + 1, joined).join("\n");
}

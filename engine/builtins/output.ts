import { evaluate } from "../arithmetic/evaluate.ts";
import { asInteger } from "../arithmetic/integers.ts";
import type { Operators } from "../syntax/operators.ts";
import { checkTextLength } from "../syntax/output.ts";
import { atom, type Term } from "../terms/term.ts";
import { type Builtin, type Builtins, det } from "./builtin.ts";
import { clauseText } from "./portray.ts";
import { deliver, writeTo } from "./streams.ts";
import { canonicalText, plainText, textWithOptions } from "./styles.ts";
import { characterOf, textOf } from "./text.ts";

type Printer = (operators: Operators, ...args: Term[]) => string;

function spaces(count: Term): string {
  const length = Math.max(0, Number(asInteger(evaluate(count))));
  checkTextLength(length);
  return " ".repeat(length);
}

const PRINTERS: readonly (readonly [name: string, arity: number, print: Printer])[] = [
  ["nl", 0, () => "\n"],
  // Nothing is held back here, so there is nothing to flush.
  ["flush_output", 0, () => ""],
  ["tab", 1, (_, count) => spaces(count)],
  ["put_char", 1, (_, character) => characterOf(character)],
  ["put_code", 1, (_, code) => characterOf(code)],
  ["put", 1, (_, code) => characterOf(code)],
  ["write", 1, (operators, term) => plainText(term, operators, false)],
  ["writeln", 1, (operators, term) => `${plainText(term, operators, false)}\n`],
  ["writeq", 1, (operators, term) => plainText(term, operators, true)],
  ["print", 1, (operators, term) => plainText(term, operators, true)],
  ["write_canonical", 1, (operators, term) => canonicalText(term, operators)],
  ["write_term", 2, (operators, term, options) => textWithOptions(term, operators, options)],
  ["portray_clause", 1, (operators, term) => clauseText(term, operators)],
];

/** Each printer comes with and without a stream as its first argument. */
const printing = PRINTERS.flatMap(([name, arity, print]): [string, Builtin][] => [
  [
    `${name}/${arity}`,
    det((context, ...args) => {
      context.write(print(context.operators, ...args));
      return true;
    }),
  ],
  [
    `${name}/${arity + 1}`,
    det((context, stream, ...args) => writeTo(context, stream, print(context.operators, ...args))),
  ],
]);

export const OUTPUT: Builtins = {
  ...Object.fromEntries(printing),
  "current_output/1": det((context, stream) => context.unify(stream, atom("current_output"))),
  "normalize_space/2": det((context, sink, text) => deliver(context, sink, textOf(text).trim().replace(/\s+/g, " "))),
};

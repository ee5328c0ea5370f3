import test from "ava";
import fc from "fast-check";
import { Float, identical, readTerm, SourceError, writeTerm } from "../../engine/index.ts";
import { Operators } from "../../engine/syntax/operators.ts";
import { readClauses } from "../../engine/syntax/reader.ts";
import { outcome } from "../support/chr.ts";
import { term } from "./operator-terms.ts";

const operators = new Operators();
const read = (text) => readTerm({ name: "test", text }, operators);
const clauses = (text) => [...readClauses({ name: "test", text }, operators)];

const ERRORS = [
  ["foo(a.", [1, 6, 1, 7], "found a full stop, but expected `)` to close the `(` at line 1, column 4"],
  ["p :- [a).", [1, 8, 1, 9], "found `)`, but expected `]` to close the `[` at line 1, column 6"],
  ["p(a)", [1, 5, 1, 5], "found the end of the text, but expected an operator or a full stop"],
  ["p(a,,b).", [1, 5, 1, 6], "found `,`, but expected a term"],
  ["p :- q,.", [1, 8, 1, 9], "found a full stop, but expected a term"],
  ["p :- ().", [1, 7, 1, 8], "found `)`, but expected a term"],
  ["p :- a = , b.", [1, 8, 1, 9], "expected a term after `=`"],
  ["p q.", [1, 3, 1, 4], "found `q`, but expected an operator or a comma"],
  ["p\nq.", [2, 1, 2, 2], "found `q`, but expected an operator; is a comma or a full stop missing on line 1?"],
  ["p.q.", [1, 2, 1, 3], "found `.`, but expected an operator; a full stop needs a space or a new line after it"],
  ["p (a).", [1, 3, 1, 4], "found `(`, but expected an operator; no space may come between a name and its `(`"],
  ["P(a).", [1, 2, 1, 3], "found `(`, but expected an operator; a variable takes arguments through call/N"],
  ["[a|b,c].", [1, 5, 1, 6], "found `,`, but expected `]` after the tail of the list"],
  [
    "a = b = c.",
    [1, 5, 1, 10],
    "this use of `=` (priority 700) needs parentheses to be an operand of `=`, which takes at most 699",
  ],
  ["p('a).\nq('b').", [1, 3, 1, 4], "this ' opens a quotation that is not closed on its line"],
  ['p("a).', [1, 3, 1, 7], 'this " opens a quotation that is never closed'],
  ["p. /* q.", [1, 4, 1, 6], "this comment is never closed with `*/`"],
  ["p('\\q').", [1, 3, 1, 7], "`\\q` is not an escape sequence; write `\\\\` for a backslash"],
  ["p(2'12).", [1, 3, 1, 7], "`2` is not a digit in base 2"],
  ["p(1r3).", [1, 3, 1, 6], "rational numbers are not supported"],
  ["p(1e999).", [1, 3, 1, 8], "this number is too large for a float"],
  ["p(‘a’).", [1, 3, 1, 4], "found a typographic quote, ‘ (U+2018); write ' instead"],
  ["p(\x01).", [1, 3, 1, 4], "found the character U+0001, which is allowed only in quotes"],
];

test("a syntax error says where, what was found and what was expected", (t) => {
  for (const [text, span, message] of ERRORS) {
    const error = t.throws(() => clauses(text), { instanceOf: SourceError }, text);
    t.deepEqual([error.place.span, error.message], [span, message], text);
  }
});

test("files read alike however they were saved", (t) => {
  for (const text of [
    "%\na.\nb.\n",
    "%\r\na.\r\nb.\r\n",
    "%\ra.\rb.",
    "\ufeff%\na.%\nb.\u00a0",
    "#!/bin/hmx run\na.\nb.",
  ]) {
    t.deepEqual(
      clauses(text).map(({ term, span }) => `${term.name} ${span}`),
      ["a 2,1,2,2", "b 3,1,3,2"],
    );
  }
});

test("a clause comes with its variables and the places of its arguments", (t) => {
  const { term, variables, argumentSpans } = read("p(Y, _, X) :-\n  (q, Y).");
  t.deepEqual([...variables.keys()], ["Y", "X"]);
  t.deepEqual(argumentSpans.get(term).map(String), ["1,1,1,11", "2,3,2,9"]);
  t.deepEqual(argumentSpans.get(term.args[0]).map(String), ["1,3,1,4", "1,6,1,7", "1,9,1,10"]);
});

test("directives change the syntax from the next clause on", (t) => {
  const program = 'p("a"). :- op(700, xfx, le). :- set_prolog_flag(double_quotes, codes). p("a" le b).';
  t.is(outcome(program, "forall(p(X), writeq(X))").output, '"a"[97]le b');
});

test("what is written with quotes reads back", (t) => {
  const written = fc.oneof(
    term,
    term,
    fc.double().map((value) => new Float(value)),
  );
  const readsBack = (original, ignoreOps) =>
    identical(read(writeTerm(original, operators, { quoted: true, ignoreOps })).term, original);
  t.notThrows(() => fc.assert(fc.property(written, fc.boolean(), readsBack), { seed: 1, numRuns: 3000 }));
});

test("any text gives clauses or a located error", (t) => {
  const piece = fc.constantFrom(..."()[]{},|.'\"`\\%/*-+:_ \n0019aexXé→“", "0'", ". ", ":-", "\\x", "\\u", "\ud800");
  const isHandled = (pieces) => {
    try {
      clauses(pieces.join(""));
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
    }
  };
  t.notThrows(() => fc.assert(fc.property(fc.array(piece, { maxLength: 12 }), isHandled), { seed: 1, numRuns: 5000 }));
});

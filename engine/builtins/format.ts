import { evaluate } from "../arithmetic/evaluate.ts";
import { absolute } from "../arithmetic/integers.ts";
import type { Operators } from "../syntax/operators.ts";
import { checkTextLength } from "../syntax/output.ts";
import { domainError, existenceError, isoError, type Thrown } from "../terms/errors.ts";
import { atom, deref, Float, type Integer, NIL, Struct, struct, type Term, unlist, Var } from "../terms/term.ts";
import { naturalOf } from "./arguments.ts";
import { type Builtins, type Context, det } from "./builtin.ts";
import { Columns } from "./columns.ts";
import { decimal, grouped, withPoint } from "./decimals.ts";
import { deliver } from "./streams.ts";
import { canonicalText, plainText, textWithOptions } from "./styles.ts";
import { atomicTextOf, characterIn, characterOf, textIn, textOf } from "./text.ts";

/** Writes the argument of `~w`, or of `~p` and `~q` if `quoted`. */
type Show = (term: Term, quoted: boolean) => string;

/** Plain text, or a directive with its numeric argument and its letter. */
const PIECE = /[^~]+|~(\d+|\*|`.)?:?(.?)/gsu;

class Formatter {
  private readonly output: Columns;
  private used = 0;

  constructor(
    private readonly operators: Operators,
    private readonly args: readonly Term[],
    column: number,
    private readonly show: Show = (term, quoted) => plainText(term, operators, quoted),
  ) {
    this.output = new Columns(column);
  }

  run(format: string): string {
    for (const [piece, count, letter] of format.matchAll(PIECE)) {
      if (letter === undefined) this.output.add(piece);
      else this.direct(letter, count === undefined ? undefined : this.count(count));
    }
    if (this.used < this.args.length) throw isoError(struct("format", atom("too many arguments")));
    return this.output.text();
  }

  private next(): Term {
    if (this.used === this.args.length) throw isoError(struct("format", atom("not enough arguments")));
    return deref(this.args[this.used++]);
  }

  private count(text: string): number {
    if (text.startsWith("`")) return text.codePointAt(1) as number;
    const count = Number(text === "*" ? naturalOf(this.next()) : text);
    checkTextLength(count);
    return count;
  }

  private direct(letter: string, count: number | undefined): void {
    const { output } = this;
    if (letter === "t") output.fill(characterOf(count ?? 32));
    else if (letter === "|") output.stop(count ?? output.column);
    else if (letter === "+") output.stop(output.lastStop + (count ?? 8));
    else if (letter === "i") this.next();
    else output.add(this.text(letter, count));
  }

  private text(letter: string, count: number | undefined): string {
    switch (letter) {
      case "~":
        return "~";
      case "n":
        return "\n".repeat(count ?? 1);
      case "N":
        return this.output.column > 0 ? "\n" : "";
      case "w":
        return this.show(this.next(), false);
      case "p":
      case "q":
        return this.show(this.next(), true);
      case "k":
        return canonicalText(this.next(), this.operators);
      case "W":
        return textWithOptions(this.next(), this.operators, this.next());
      case "a":
        return this.convert(letter, (term) =>
          term instanceof Var || term instanceof Struct ? undefined : atomicTextOf(term),
        );
      case "s":
        return this.convert(letter, textIn);
      case "c":
        return this.convert(letter, (term) => (typeof term === "number" ? characterIn(term) : undefined)).repeat(
          count ?? 1,
        );
      case "e":
      case "f":
      case "g":
        return decimal(evaluate(this.next()), letter, count ?? 6);
      case "d":
      case "D":
        return this.integer(letter, (size) => withPoint(String(size), count ?? 0, letter === "D" ? "," : ""));
      case "I":
        return this.integer(letter, (size) => grouped(String(size), count || 3, "_"));
      case "r":
        return this.integer(letter, (size) => size.toString(radix(count)));
      case "R":
        return this.integer(letter, (size) => size.toString(radix(count)).toUpperCase());
      default:
        throw existenceError("format_character", atom(letter));
    }
  }

  private convert(letter: string, spell: (term: Term) => string | undefined): string {
    const term = this.next();
    const text = spell(term);
    if (text === undefined) throw unfit(letter, term);
    return text;
  }

  private integer(letter: string, spell: (magnitude: Integer) => string): string {
    const value = evaluate(this.next());
    if (value instanceof Float) throw unfit(letter, value);
    return (value < 0 ? "-" : "") + spell(absolute(value));
  }
}

function unfit(letter: string, term: Term): Thrown {
  return isoError(struct("format_argument_type", atom(letter), term));
}

function radix(count: number = 8): number {
  if (count < 2 || count > 36) throw domainError("radix", count);
  return count;
}

/** The text that `format/2` would write at the start of a line. */
export function formatText(context: Context, format: string, args: readonly Term[], show?: Show): string {
  return new Formatter(context.operators, args, 0, show).run(format);
}

function formatTo(context: Context, sink: Term, format: Term, args: Term): boolean {
  const { items, tail } = unlist(args);
  const column = sink instanceof Struct ? 0 : context.column;
  const formatter = new Formatter(context.operators, tail === NIL ? items : [args], column);
  return deliver(context, sink, formatter.run(textOf(format)));
}

const OUTPUT = atom("current_output");

export const FORMAT: Builtins = {
  "format/1": det((context, format) => formatTo(context, OUTPUT, format, NIL)),
  "format/2": det((context, format, args) => formatTo(context, OUTPUT, format, args)),
  "format/3": det(formatTo),
};

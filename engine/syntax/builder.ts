// Turns runs into terms from the top down: a structure is made first and its arguments are filled in later.
import { pulse } from "../pulse.ts";
import { atom, CONS, list, NIL, Str, Struct, type Term, Var } from "../terms/term.ts";
import { cover, type Span } from "../text/source.ts";
import type { Group, Item } from "./brackets.ts";
import { codesOf } from "./characters.ts";
import type { Token } from "./lexer.ts";
import { negated, numberOf, unquote } from "./literals.ts";
import type { Operators } from "./operators.ts";
import { type Fail, type Phrase, Precedence } from "./precedence.ts";

interface Hole {
  readonly phrase: Phrase;
  readonly args: Term[];
  readonly index: number;
}

export class Builder {
  readonly variables = new Map<string, Var>();
  readonly argumentSpans = new Map<Struct, Span[]>();
  private readonly holes: Hole[] = [];
  private readonly precedence: Precedence;

  constructor(
    private readonly operators: Operators,
    private readonly fail: Fail,
  ) {
    this.precedence = new Precedence(operators, fail);
  }

  build(items: readonly Item[]): Term {
    const result: Term[] = [NIL];
    this.holes.push({ phrase: this.precedence.resolve(items), args: result, index: 0 });
    for (let hole = this.holes.pop(); hole !== undefined; hole = this.holes.pop()) {
      pulse();
      hole.args[hole.index] = this.root(this.withoutParentheses(hole.phrase));
    }
    return result[0];
  }

  private withoutParentheses(phrase: Phrase): Phrase {
    let inner = phrase;
    while (inner.type === "group" && inner.open.type === "(") {
      if (inner.items.length === 0) this.fail("found `)`, but expected a term", inner.close.span);
      inner = this.precedence.resolve(inner.items);
    }
    return inner;
  }

  private root(phrase: Phrase): Term {
    switch (phrase.type) {
      case "operation":
        return this.structure(phrase.operator.name, phrase.operands);
      case "call":
        return this.structure(phrase.name, this.commaSeparated(phrase.inside.items));
      case "negative":
        return negated(numberOf(phrase.number.text, (message) => this.fail(message, phrase.span)));
      case "group":
        if (phrase.open.type === "[") return this.list(phrase);
        return phrase.items.length === 0 ? atom("{}") : this.structure("{}", [this.precedence.resolve(phrase.items)]);
      default:
        return this.leaf(phrase);
    }
  }

  private leaf({ type, text, span }: Token): Term {
    if (type === "name") return atom(text);
    if (type === "variable") return this.variable(text);
    const complain = (message: string): never => this.fail(message, span);
    if (type === "number") return numberOf(text, complain);
    const content = unquote(text, complain);
    const meaning = type === "string" ? this.operators.doubleQuotes : type;
    if (meaning === "string") return new Str(content);
    if (meaning === "chars") return list(Array.from(content, (character) => atom(character)));
    return meaning === "codes" ? list(codesOf(content)) : atom(content);
  }

  private variable(name: string): Var {
    const variable = this.variables.get(name) ?? new Var();
    if (name !== "_") this.variables.set(name, variable);
    return variable;
  }

  private structure(name: string, phrases: readonly Phrase[]): Struct {
    const args: Term[] = phrases.map(() => NIL);
    for (let index = args.length - 1; index >= 0; index--) this.holes.push({ phrase: phrases[index], args, index });
    const term = new Struct(atom(name), args);
    this.argumentSpans.set(
      term,
      phrases.map(({ span }) => span),
    );
    return term;
  }

  private list({ items, close }: Group): Term {
    const bar = items.findIndex(({ type }) => type === "|");
    const rest = bar < 0 ? [] : items.slice(bar + 1);
    const extra = rest.find((item): item is Token => item.type === "," || item.type === "|");
    if (extra) this.fail(`found \`${extra.text}\`, but expected \`]\` after the tail of the list`, extra.span);
    const tail = bar < 0 ? undefined : this.precedence.resolve(rest);
    const elements = this.commaSeparated(bar < 0 ? items : items.slice(0, bar));
    let cells: Term = NIL;
    let span = tail?.span ?? close.span;
    for (const phrase of elements.reverse()) {
      pulse();
      const args: Term[] = [NIL, cells];
      if (tail !== undefined && cells === NIL) this.holes.push({ phrase: tail, args, index: 1 });
      this.holes.push({ phrase, args, index: 0 });
      cells = new Struct(CONS, args);
      this.argumentSpans.set(cells, [phrase.span, span]);
      span = cover(phrase.span, span);
    }
    return cells;
  }

  /** As in SWI-Prolog, an argument may have any priority: only a comma ends it. */
  private commaSeparated(items: readonly Item[]): Phrase[] {
    const phrases: Phrase[] = [];
    for (let start = 0, end = 1; end <= items.length; end++) {
      if (end < items.length && items[end].type !== ",") continue;
      phrases.push(this.precedence.resolve(items.slice(start, end)));
      start = end + 1;
    }
    return phrases;
  }
}

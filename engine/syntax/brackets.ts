// The context-free part of Prolog's syntax: brackets and separators. What lies between them stays a flat run.
import { type Chain, Grammar, unchain } from "../text/grammar.ts";
import { cover, type Span } from "../text/source.ts";
import type { Token } from "./lexer.ts";

export interface Group {
  readonly type: "group";
  readonly open: Token;
  readonly items: readonly Item[];
  readonly close: Token;
  readonly span: Span;
}

/** In a run, each `,` and `|` stands between two other items. */
export type Item = Token | Group;

const CLOSERS: ReadonlyMap<string, string> = new Map(["()", "[]", "{}"].map(([opener, closer]) => [opener, closer]));

/** Operators are resolved later, so the grammar sees only four roles. */
interface Terminal {
  readonly type: "leaf" | "separator" | "open" | "close";
  readonly token: Token;
}

const grammar = new Grammar<Terminal>();
const [leaf, separator, open, close] = (["leaf", "separator", "open", "close"] as const).map((role) =>
  grammar.token(role),
);
const item = grammar.nonterminal<Item>("item");
const run = grammar.nonterminal<Chain<Item>>("run");

run
  .is([item], (last) => ({ before: null, last }))
  .is([run, item], (before, last) => ({ before, last }))
  .is([run, separator, item], (before, { token }, last) => ({ before: { before, last: token }, last }));

item
  .is([leaf], ({ token }) => token)
  .is([open, run, close], group)
  .is([open, close], (first, last) => group(first, null, last));

const start = grammar.start(run);

function group({ token: open }: Terminal, inside: Chain<Item> | null, { token: close }: Terminal): Group {
  return { type: "group", open, items: unchain(inside), close, span: cover(open.span, close.span) };
}

/** Takes the tokens of one clause, up to the first that does not fit. */
export class Brackets {
  private readonly parser = start();
  private readonly unclosed: Token[] = [];

  feed(token: Token): boolean {
    const type = this.roleOf(token);
    if (type === undefined || !this.parser.feed({ type, token })) return false;
    if (type === "open") this.unclosed.push(token);
    if (type === "close") this.unclosed.pop();
    return true;
  }

  /** The run that the tokens make, if they are complete. */
  items(): Item[] | undefined {
    return this.parser.results().map(unchain).at(0);
  }

  /** What could come next, in words. */
  expectation(): string {
    if (!this.parser.accepts("separator")) return "a term";
    const innermost = this.unclosed.at(-1);
    if (innermost === undefined) return "an operator or a full stop";
    const { type, span } = innermost;
    return `\`${CLOSERS.get(type)}\` to close the \`${type}\` at line ${span[0]}, column ${span[1]}`;
  }

  private roleOf({ type }: Token): Terminal["type"] | undefined {
    if (type === "," || type === "|") return "separator";
    if (CLOSERS.has(type)) return "open";
    if (type !== ")" && type !== "]" && type !== "}") return type === "stop" || type === "end" ? undefined : "leaf";
    return type === CLOSERS.get(this.unclosed.at(-1)?.type ?? "") ? "close" : undefined;
  }
}

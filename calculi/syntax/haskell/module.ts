import { cover } from "../../../engine/base.ts";
import type { ParseOptions } from "../options.ts";
import { Flaw } from "../reading/flaw.ts";
import { describeToken } from "../reading/reader.ts";
import type { Start } from "../reading/rules.ts";
import { retype, type Token } from "../reading/token.ts";
import type { HaskellDeclaration, Import, Module } from "../tree.ts";
import { grammar } from "./grammar/index.ts";
import type { Header } from "./grammar/modules.ts";
import { Layout, unclosed } from "./layout.ts";
import type { HaskellScanner } from "./lexer.ts";
import type { TopLevel } from "./phrases.ts";
import { joinClauses } from "./resolve/bindings.ts";
import { Scope } from "./resolve/scope.ts";
import { declareTopFixities, topLevel } from "./resolve/top-level.ts";
import { HEADER, TOP_LEVEL } from "./vocabulary.ts";

/** The outermost block, whose items are parsed one at a time. */
class Body {
  private readonly brace: Token | null;
  private readonly margin: number;

  constructor(private readonly tokens: HaskellScanner) {
    this.brace = tokens.peek().type === "{" ? tokens.next() : null;
    this.margin = this.brace === null ? tokens.peek().indent : 0;
  }

  /** The first token of the next item, if there is one. */
  upcoming(): Token | null {
    while (this.tokens.peek().type === ";") this.tokens.next();
    const token = this.tokens.peek();
    if (token.type === "eof" || token.type === "}") return null;
    if (token.indent >= this.margin) return token;
    throw new Flaw(
      `expected a declaration in column ${this.margin}, like the first, found ${describeToken(token)} left of it`,
      token.span,
    );
  }

  read<T>(start: Start<T>, first: Token): T {
    return new Layout(this.tokens, start, TOP_LEVEL, this.margin, first).read();
  }

  /** Gives the end of the input. */
  close(): Token {
    if (this.brace !== null) {
      const closer = this.tokens.next();
      if (closer.type !== "}") throw unclosed(this.brace, closer);
    }
    const token = this.tokens.next();
    if (token.type === "eof") return token;
    throw new Flaw(`expected the end of the input, found ${describeToken(token)}`, token.span);
  }
}

/** `primitive` is a keyword only at the head of a signature. */
function declaresPrimitive(tokens: HaskellScanner): boolean {
  const { type, text } = tokens.peek();
  if (type !== "varid" || text !== "primitive") return false;
  const length = tokens.peek(1).type === "(" && tokens.peek(2).type === "operator" ? 3 : 1;
  return tokens.peek(1).type !== "::" && ["::", ","].includes(tokens.peek(1 + length).type);
}

function readHeader(tokens: HaskellScanner): Header {
  if (tokens.peek().type !== "module") return { name: null, exports: null };
  const header = new Layout(tokens, grammar().header, HEADER).read();
  tokens.next();
  return header;
}

export function readModule(tokens: HaskellScanner, options: ParseOptions): Module {
  const start = tokens.peek().span;
  const header = readHeader(tokens);
  const body = new Body(tokens);

  const imports: Import[] = [];
  for (let first = body.upcoming(); first?.type === "import"; first = body.upcoming()) {
    imports.push(body.read(grammar().importing, first));
  }

  const scope = new Scope(options.fixities(imports), options.records);
  const declarations: HaskellDeclaration[] = [];
  const waiting: TopLevel[] = [];
  const resolve = (): void => {
    for (const phrase of waiting.splice(0)) declarations.push(topLevel(phrase, scope));
  };
  for (let first = body.upcoming(); first !== null; first = body.upcoming()) {
    if (first.type === "import")
      throw new Flaw("expected a declaration, found `import`; imports come first", first.span);
    const phrase = body.read(grammar().declaration, declaresPrimitive(tokens) ? retype(first, "primitive") : first);
    declareTopFixities(phrase, scope);
    waiting.push(phrase);
    // A fixity holds throughout the module. Once the last is known, phrases need not be kept.
    if (!tokens.fixityAhead) resolve();
  }
  const span = cover(start, body.close().span);
  resolve();
  return { kind: "module", language: "haskell", ...header, imports, declarations: joinClauses(declarations), span };
}

/** What a grammar needs of a token. */
export interface Typed {
  readonly type: string;
}

/** A production, as both drivers take it. A nonterminal is a string. */
export interface Rule {
  readonly name: string;
  readonly symbols: readonly (string | Typed)[];
  /** Null passes the value of the only symbol on. */
  readonly build: ((...parts: unknown[]) => unknown) | null;
}

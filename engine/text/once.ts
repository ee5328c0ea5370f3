/** Builds a lexer or a grammar when it is first used, so that start-up pays only for the language that is read. */
export function once<T extends object>(build: () => T): () => T {
  let built: T | undefined;
  return () => {
    built ??= build();
    return built;
  };
}

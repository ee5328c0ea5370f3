/** Those of chapter 8 of Heeren's "Top Quality Type Error Messages" that need only the type graph. */
const GRAPH_HEURISTICS: readonly string[] = ["share", "trust", "number"];

/** Those that look at the syntax. A solver only carries their names, for the calculus that made the constraints. */
const SYNTAX_HEURISTICS: readonly string[] = [
  "application",
  "unifier",
  "literals",
  "parentheses",
  "siblings",
  "repair",
  "ranking",
];

export const HEURISTICS: readonly string[] = [...GRAPH_HEURISTICS, ...SYNTAX_HEURISTICS];

// What the page and the worker say to each other. The page holds no part of the library.
import type { Source, Span } from "../index.ts";

export interface Workspace {
  readonly rules: Source;
  /** Its name gives its language. */
  readonly program: Source;
  /** Empty for the default. */
  readonly solver: string;
  readonly walk: string;
  readonly spreading: boolean;
  readonly rectypes: boolean;
}

export type Language = "hs" | "ml" | "goal";

/** A system with a syntax of its own reads that in place of Haskell's. */
export function languageOf({ name }: Source): Language {
  return name.endsWith(".ml") ? "ml" : name.endsWith(".goal") ? "goal" : "hs";
}

/** A span in one of the two editors. */
export interface Location {
  readonly pane: "program" | "rules";
  readonly span: Span;
}

export interface Remark {
  readonly message: string;
  /** As `file:line:column`. Empty if it has no place. */
  readonly where: string;
  /** Absent if the place is in neither editor. */
  readonly location?: Location;
}

export interface Problem extends Remark {
  readonly label: string;
  readonly severity: "error" | "warning";
  readonly notes?: readonly Remark[];
  readonly slice?: readonly Remark[];
  readonly fix?: { readonly message: string; readonly span: Span; readonly replacement: string };
}

export type Outcome<Value> = { readonly value: Value } | { readonly problem: Problem };

export function unplaced(label: string, message: string): Problem {
  return { label, severity: "error", message, where: "" };
}

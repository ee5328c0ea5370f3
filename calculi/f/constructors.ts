// The named types of a program in System F or FM. They are abstract: all that is known of one is its arity.

import { suggestion } from "../../engine/base.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { wrongArity } from "../diagnostics/scope.ts";
import { reject } from "./outline.ts";
import type { Of, Type } from "./syntax/tree.ts";

/** Those that literals and `if` need. `String` is `[Char]`. */
export const BUILT_IN: readonly string[] = ["Int", "Float", "Char", "Bool", "String"];

export class Constructors {
  readonly arities: Map<string, number> = new Map(BUILT_IN.map((name) => [name, 0]));
  /** Set while the type of a primitive is read, which introduces the types that it names. */
  introducing = false;

  check({ name, args, span }: Of<Type, "constructor">): void {
    const { arities } = this;
    if (name === "->" || name === "[]" || name === "()") return;
    if (this.introducing && !arities.has(name)) arities.set(name, args.length);
    const arity = arities.get(name);
    if (arity === undefined) {
      reject(diagnostic("scope", `the type \`${name}\` is not defined${suggestion(name, arities.keys())}`, span));
    }
    if (arity !== args.length) reject(wrongArity(`the type \`${name}\``, arity, args.length, span));
  }
}

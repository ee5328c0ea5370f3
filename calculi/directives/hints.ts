// The directives that propose an edit (Heeren, sections 9.2.3 and 9.2.5). Each edit is type-checked before it is shown.
import type { Span } from "../../engine/index.ts";
import type { Binder } from "../../solvers/index.ts";
import type { Repair } from "../blame/repairs/repair.ts";
import type { Speculation } from "../blame/speculation.ts";
import { binderIn, isMeant, type Meanings } from "./names.ts";
import { isMetaVariable, type Named, Pattern } from "./patterns.ts";
import { preludeDirectives } from "./prelude.ts";
import { repairs } from "./repair.ts";
import { siblings } from "./siblings.ts";
import type { Directive } from "./syntax.ts";

/** Relates the names of a directive to those of the ill-typed definition. */
export interface Names {
  /** Whether a name in the definition means what the directive means by `constant`. */
  means(use: Named, constant: Named): boolean;
  /** Whether the definition's module can call that by the name `spelling`. */
  knows(spelling: string, constant: Named): boolean;
}

/** A library knows its users' mistakes, so these come before the general repairs. */
export function directedRepairs({ definition: { cx }, facts }: Speculation): Repair[] {
  const binders = new Map<Span, Binder>();
  for (const { says } of facts.all) if (says.kind === "instance") binders.set(says.origin.span, says.binder);

  const repairsOf = (directive: Directive, meanings: Meanings): Repair[] => {
    const names: Names = {
      means: (use, { name }) => isMeant(binders.get(use.span), name, meanings),
      knows: (spelling, { name }) => isMeant(binderIn(cx, spelling), name, meanings),
    };
    if (directive.kind === "siblings") {
      return [{ heuristic: "siblings", propose: (subject) => siblings(directive, names, cx, subject) }];
    }
    if (directive.kind !== "repair") return [];
    const sides = [new Pattern(directive.from, isMetaVariable), new Pattern(directive.to, isMetaVariable)] as const;
    return [{ heuristic: "repair", propose: (subject) => repairs(directive, sides, names, cx, subject) }];
  };

  const modules = [...(cx.directives?.inForce() ?? []), preludeDirectives(cx)];
  return modules.flatMap(({ own, meanings }) => own.flatMap((directive) => repairsOf(directive, meanings)));
}

import { match, P } from "ts-pattern";
import { evaluate } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import type { DataDeclaration, HaskellDeclaration, LocalDeclaration } from "../../tree.ts";
import { binder } from "../names.ts";
import type { Local, TopLevel } from "../phrases.ts";
import { declaration, declareFixities, joinClauses } from "./bindings.ts";
import type { Scope } from "./scope.ts";

function checkData(data: DataDeclaration): DataDeclaration {
  const { constructors } = data;
  for (const { name } of constructors) {
    if (/^[:\p{Lu}\p{Lt}]/u.test(binder(name).name)) continue;
    throw new Flaw(
      `expected a constructor, found \`${name.name}\`; an operator that is one starts with \`:\``,
      name.span,
    );
  }
  if (data.newtype && (constructors.length !== 1 || constructors[0].fields.length !== 1)) {
    throw new Flaw("expected one constructor with one field in this `newtype`", data.span);
  }
  return data;
}

/** Methods are top-level names: they hide no fixity, and a class may declare theirs. */
function methods(body: readonly Local[], scope: Scope): LocalDeclaration[] {
  return joinClauses(body.map((phrase) => evaluate(declaration(phrase, scope))));
}

export function declareTopFixities(phrase: TopLevel, scope: Scope): void {
  if (phrase.kind === "fixity") declareFixities([phrase], scope);
  else if (phrase.kind === "class") declareFixities(phrase.body, scope);
}

export function topLevel(phrase: TopLevel, scope: Scope): HaskellDeclaration {
  if (phrase.kind === "equation" || phrase.kind === "signature" || phrase.kind === "fixity") {
    return evaluate(declaration(phrase, scope));
  }
  return match(phrase)
    .with({ kind: "class" }, ({ body, ...head }) => ({ ...head, declarations: methods(body, scope) }))
    .with({ kind: "instance" }, ({ body, ...head }) => ({ ...head, declarations: methods(body, scope) }))
    .with({ kind: "data" }, checkData)
    .with({ kind: P.union("primitive", "synonym", "default") }, (whole) => whole)
    .exhaustive();
}

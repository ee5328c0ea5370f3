// Declarations of types that may mention each other: those of a Haskell module, or of one OCaml `type … and …`.

import type { Scheme } from "../../solvers/index.ts";
import { components } from "../components.ts";
import { Distinct } from "../diagnostics/scope.ts";
import { inferKinds } from "../kinds/infer.ts";
import { typeNamesIn } from "../syntax/parts.ts";
import type { DataDeclaration, SynonymDeclaration, TypeDeclaration } from "../syntax/tree.ts";
import type { TypeConstructor } from "../types/constructor.ts";
import { constructorsOf, expansionOf } from "../types/declared.ts";
import type { Context } from "./context.ts";
import { constant, type Entry } from "./environment.ts";

interface Member<Declaration extends TypeDeclaration = TypeDeclaration> {
  readonly declaration: Declaration;
  readonly type: TypeConstructor;
  /** The members that it mentions. */
  needs: Member[];
  /** Of its constructors. Null for one in error. */
  schemes: (Scheme | null)[];
  faulty: boolean;
}

/** Brings the types into scope, and gives their constructors. `names` holds the types that the file has so far. */
export function declareTypes(cx: Context, declarations: readonly TypeDeclaration[], names: Distinct): Entry[] {
  const fresh = declarations.filter(({ name }) => names.add(name));
  const members = fresh.map((declaration): Member => {
    const { name, parameters } = declaration;
    const faulty = parameters.filter(new Distinct(cx.report, "a parameter").add).length < parameters.length;
    return {
      declaration,
      type: cx.environment.declareType(name.name, parameters.length),
      needs: [],
      schemes: [],
      faulty,
    };
  });
  link(cx, members);
  expandSynonyms(cx, members.filter(isSynonym));
  for (const member of members) if (!isSynonym(member)) convertConstructors(cx, member as Member<DataDeclaration>);
  if (!cx.isOCaml) for (const group of components(members, ({ needs }) => needs)) checkGroup(cx, group);

  // A type that is declared again still has its constructors, so that their uses are no further errors.
  const schemes = new Map(members.map((member) => [member.declaration, member.schemes]));
  return declarations.flatMap((declaration) => entriesOf(declaration, schemes.get(declaration) ?? []));
}

function isSynonym(member: Member): member is Member<SynonymDeclaration> {
  return member.declaration.kind === "synonym";
}

function entriesOf(declaration: TypeDeclaration, schemes: Member["schemes"]): Entry[] {
  if (declaration.kind === "synonym") return [];
  return declaration.constructors.map(({ name, fields }, i) =>
    constant(name.name, { scheme: schemes[i] ?? null, arity: fields.length }),
  );
}

function link(cx: Context, members: readonly Member[]): void {
  const byType = new Map<TypeConstructor | undefined, Member>(members.map((member) => [member.type, member]));
  for (const member of members) {
    const { declaration } = member;
    const written =
      declaration.kind === "synonym" ? [declaration.type] : declaration.constructors.flatMap(({ fields }) => fields);
    member.needs = written.flatMap(typeNamesIn).flatMap(({ name }) => byType.get(cx.typeNamed(name)) ?? []);
  }
}

function expandSynonyms(cx: Context, synonyms: readonly Member<SynonymDeclaration>[]): void {
  for (const group of components(synonyms, ({ needs }) => needs.filter(isSynonym))) {
    const [first, ...others] = group;
    const { name, span } = first.declaration.name;
    if (others.length > 0 || first.needs.includes(first)) {
      const through = others.map(({ declaration }) => `\`${declaration.name.name}\``).join(", ");
      cx.complain(
        `the ${cx.isOCaml ? "abbreviation" : "synonym"} \`${name}\` stands for itself${through && `, through ${through}`}`,
        span,
      );
    } else if (!first.faulty) first.type.synonym = cx.unlessFaulty(() => expansionOf(first.declaration, cx));
    for (const member of group) {
      member.type.sound = member.type.synonym !== null;
      member.faulty = !member.type.sound;
    }
  }
}

function convertConstructors(cx: Context, member: Member<DataDeclaration>): void {
  const { declaration, type } = member;
  const schemeFor = member.faulty ? null : cx.unlessFaulty(() => constructorsOf(declaration, type.functor, cx));
  member.schemes = declaration.constructors.map((variant) => schemeFor && cx.unlessFaulty(() => schemeFor(variant)));
  member.faulty = schemeFor === null || member.schemes.includes(null);
  const variants = declaration.constructors.map(({ name }, i) => ({
    name: name.name,
    scheme: member.schemes[i] as Scheme,
  }));
  if (!member.faulty) cx.inference.system.constructors.declare(type.functor, variants);
}

/** A group with a scope error has no kinds to infer. One with a kind error has no usable types. */
function checkGroup(cx: Context, group: readonly Member[]): void {
  if (group.some(({ faulty }) => faulty)) {
    for (const member of group) if (!isSynonym(member)) member.type.arity = null;
  } else if (cx.unlessFaulty(() => inferKinds(cx, group)) === null) {
    for (const member of group) {
      member.schemes = [];
      member.type.sound = !isSynonym(member);
    }
  }
}

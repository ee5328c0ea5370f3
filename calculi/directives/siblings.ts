// Functions that are easily mistaken for each other (Heeren, section 9.2.3).
import type { Span } from "../../engine/index.ts";
import type { Site } from "../blame/facts.ts";
import { type Phrase, type Phrases, textAt } from "../blame/phrases.ts";
import type { Proposal, Subject } from "../blame/repairs/repair.ts";
import type { Context } from "../hm/context.ts";
import type { Unit } from "../modules/linker.ts";
import { unqualified } from "../syntax/haskell/names.ts";
import { Scope } from "../syntax/haskell/resolve/scope.ts";
import { levelOf } from "../syntax/ocaml/precedence.ts";
import type { Expression } from "../syntax/tree.ts";
import { fixitiesIn } from "./files.ts";
import type { Names } from "./hints.ts";
import { isNamed, type Named } from "./patterns.ts";
import type { Siblings } from "./syntax.ts";

export function* siblings(directive: Siblings, names: Names, cx: Context, subject: Subject): Iterable<Proposal> {
  const { site, phrases } = subject;
  const e = site.expression;
  const use = e.kind === "infix" || e.kind === "section" ? e.operator : e;
  if (!isNamed(use)) return;
  const meant = directive.names.find((constant) => names.means(use, constant));
  if (meant === undefined) return;
  const qualifier = use.name.slice(0, -unqualified(use.name).length);
  for (const sibling of directive.names) {
    const bare = unqualified(sibling.name);
    const name = [qualifier + bare, bare, sibling.name].find((spelling) => names.knows(spelling, sibling));
    if (sibling === meant || name === undefined) continue;
    const other = { ...sibling, name, span: use.span };
    const edit = isInterchangeable(use, other, site, cx) ? inPlace(use, name, cx) : undefined;
    const replacement = replaced(e, other, phrases);
    yield { sort: "sibling", replacement, advice: `use \`${name}\` instead of \`${use.name}\``, edit };
  }
}

function replaced(e: Expression, other: Named, phrases: Phrases): Phrase {
  if (e.kind === "infix") return phrases.infix(phrases.of(e.left), other, phrases.of(e.right));
  if (e.kind !== "section") return phrases.of(other);
  const operator = isWord(other.name) ? `\`${other.name}\`` : other.name;
  const parts = [phrases.atom(phrases.of(e.operand)), operator];
  return { node: { ...e, operator: other }, text: `(${(e.side === "left" ? parts : parts.reverse()).join(" ")})` };
}

function isWord(name: string): boolean {
  return /^[\p{L}_]/u.test(unqualified(name));
}

/** Whether the text reads as the same tree with the one name in place of the other. */
function isInterchangeable(use: Named, other: Named, { expression: e, parent }: Site, cx: Context): boolean {
  if (isWord(use.name) !== isWord(other.name) || (e.kind === "section" && other.name === "-")) return false;
  if (e.kind !== "infix" && e.kind !== "section") return true;
  const neighbours = [...(e.kind === "infix" ? [e.left, e.right] : [e.operand]), parent?.expression];
  const competing = cx.isOCaml && other.name === ":=" ? /./ : /^(?:infix|negation|section)$/;
  if (!neighbours.some((neighbour) => neighbour && competing.test(neighbour.kind))) return true;
  if (cx.isOCaml) return levelOf(use.name) === levelOf(other.name);
  const { units, source, system } = cx.inference;
  const scope = new Scope(fixitiesIn(units.find((unit) => unit.source === source) as Unit, system), false);
  const [one, another] = [scope.fixity(use.name), scope.fixity(other.name)];
  return one.precedence === another.precedence && one.associativity === another.associativity;
}

/** An operator gets a space where it touches a neighbour, with which it might make another token. */
function inPlace(use: Named, name: string, { inference: { source }, isOCaml }: Context): Proposal["edit"] {
  const { span } = use;
  const [line, column, endLine, endColumn] = span;
  const touching = isOCaml ? /\S/ : /[^\s()]/;
  const gap = (side: Span): string => (!isWord(name) && touching.test(textAt(source, side)) ? " " : "");
  const spaced =
    gap([line, Math.max(1, column - 1), line, column]) + name + gap([endLine, endColumn, endLine, endColumn + 1]);
  return { span, text: textAt(source, span).replace(use.name, () => spaced) };
}

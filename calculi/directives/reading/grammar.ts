import { type Chain, cover, once, unchain } from "../../../engine/index.ts";
import { Rules, type Start } from "../../syntax/reading/rules.ts";
import type { Token } from "../../syntax/reading/token.ts";
import type { Name } from "../../syntax/tree.ts";
import type { Directive, Item, Judgement, Message } from "../syntax.ts";
import type { PhraseReader } from "./phrases.ts";

/** A production must not throw, so its phrases are read later. */
export type Later<T> = (read: PhraseReader) => T;

function all<T>(chain: Chain<Later<T>> | null, read: PhraseReader): T[] {
  return unchain(chain).map((later) => later(read));
}

function toMessage(token: Token | null): Message | null {
  return token && { text: token.text, span: token.span };
}

export const grammar = once((): Start<Later<Directive[]>> => {
  const g = new Rules();
  const t = g.token.bind(g);
  const [phrase, name, eol] = [t("phrase"), t("name"), t("eol")];
  const message = g.optional(t("message"));
  const semicolon = g.optional(t(";"));

  const premise = g
    .nonterminal<Later<Judgement<Name>>>("premise")
    .is([name, t("::"), phrase, semicolon, g.optional(eol)], (subject, _, type) => (read) => ({
      subject: read.variable(subject),
      type: read.qualified(type),
    }));

  const item = g
    .nonterminal<Later<Item>>("item")
    .is([t("phase"), name, eol], (_, number) => (read) => ({ kind: "phase", phase: read.number(number) }))
    .is([t("constraints"), name, eol], (_, of) => (read) => ({ kind: "constraints", of: read.variable(of) }))
    .is([phrase, t("=="), phrase, message, eol], (left, _, right, text) => (read) => ({
      kind: "equation",
      left: read.type(left),
      right: read.type(right),
      message: toMessage(text),
    }))
    .is([phrase, message, eol], (predicate, text) => (read) => ({
      kind: "assertion",
      predicate: read.predicate(predicate),
      message: toMessage(text),
    }));

  const directive = g
    .nonterminal<Later<Directive>>("directive")
    .is(
      [g.optional(g.some(premise)), t("bar"), eol, phrase, t("::"), phrase, semicolon, eol, g.optional(g.some(item))],
      (premises, _bar, _eol, subject, _colons, type, _semicolon, _end, items) => (read) => ({
        kind: "rule",
        source: read.source,
        premises: all(premises, read),
        conclusion: { subject: read.expression(subject), type: read.qualified(type) },
        items: all(items, read),
      }),
    )
    .is([t("siblings"), phrase, t(","), g.some(phrase, t(",")), eol], (_, first, _comma, others) => (read) => ({
      kind: "siblings",
      source: read.source,
      names: [first, ...unchain(others)].map((token) => read.value(token)),
    }))
    .is([t("repair"), phrase, t("=>"), phrase, t("message"), eol], (_, from, _arrow, to, { text, span }) => (read) => ({
      kind: "repair",
      source: read.source,
      from: read.expression(from),
      to: read.expression(to),
      message: { text, span },
    }))
    .is([t("never"), phrase, message, eol], (keyword, head, text) => (read) => ({
      kind: "never",
      source: read.source,
      span: cover(keyword.span, head.span),
      head: read.predicate(head),
      message: read.classMessage(toMessage(text)),
    }))
    .is([t("close"), name, message, eol], (keyword, closed, text) => (read) => ({
      kind: "close",
      source: read.source,
      span: cover(keyword.span, closed.span),
      name: read.className(closed),
      message: read.classMessage(toMessage(text)),
    }))
    .is([t("disjoint"), name, name, message, eol], (keyword, left, right, text) => (read) => ({
      kind: "disjoint",
      source: read.source,
      span: cover(keyword.span, right.span),
      names: [read.className(left), read.className(right)],
      message: read.classMessage(toMessage(text), 2),
    }))
    .is([t("default"), name, phrase, eol], (keyword, defaulted, types) => (read) => ({
      kind: "default",
      source: read.source,
      span: cover(keyword.span, types.span),
      name: read.className(defaulted),
      types: read.types(types),
    }));

  return g.whole(g.optional(g.some(directive)), (directives) => (read) => all(directives, read));
});

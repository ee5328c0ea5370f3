// What a directive must look like, whatever the types (Heeren, sections 9.3.2 and 11.4).
import { suggestion } from "../../../engine/index.ts";
import { Flaw } from "../../syntax/reading/flaw.ts";
import type { Expression, Name } from "../../syntax/tree.ts";
import { checkAttributes, TEXT_FIELDS, TYPE_FIELDS, WHOLE } from "../attributes.ts";
import { isMetaVariable, partsOf, subpatterns, variablesIn } from "../patterns.ts";
import type { Directive, RepairDirective, TypeRule } from "../syntax.ts";
import { typeVariablesOf } from "../type-rule.ts";

export function checkForm(directive: Directive): void {
  if (directive.kind === "rule") checkRule(directive);
  else if (directive.kind === "repair") checkRepair(directive);
}

function checkRule(rule: TypeRule): void {
  const { premises, conclusion, items, source } = rule;
  checkPattern(conclusion.subject);
  const subjects = premises.map(({ subject }) => subject);
  const metas = distinct(subjects, "has a premise already");
  const uses = variablesIn(conclusion.subject).filter(({ name }) => metas.has(name));
  const used = distinct(uses, "is a meta-variable, and may occur only once in the conclusion");
  for (const { name, span } of subjects) {
    if (name === WHOLE) throw new Flaw(`\`${WHOLE}\` stands for the whole conclusion, and can have no premise`, span);
    if (!used.has(name)) throw new Flaw(`\`${name}\` has a premise, but is no operand in the conclusion`, span);
  }
  if (uses.some((use) => use === conclusion.subject)) {
    throw new Flaw("the conclusion must be more than a meta-variable", conclusion.subject.span);
  }
  const placed = items.flatMap((item) => (item.kind === "constraints" ? item.of : []));
  distinct(placed, "has had its constraints already");
  requireAmong(placed, metas, "has no premise");

  const attributes = [...attributesOf(metas, [...TEXT_FIELDS, ...TYPE_FIELDS]), ...typeVariablesOf(rule)];
  let hasAssertion = false;
  for (const item of items) {
    if (item.kind === "equation" && hasAssertion) {
      throw new Flaw("the equations of a rule must come before its class assertions", item.left.span);
    }
    hasAssertion ||= item.kind === "assertion";
    if ("message" in item && item.message) checkAttributes(item.message, attributes, source);
  }
}

function checkRepair({ from, to, message, source }: RepairDirective): void {
  checkPattern(from);
  checkPattern(to);
  const [left, right] = [from, to].map((side) => variablesIn(side).filter(({ name }) => isMetaVariable(name)));
  const metas = distinct(left, "is a meta-variable, and may occur only once on the left");
  requireAmong(right, metas, "does not occur on the left");
  if (metas.has(/^(\S+) +:(?!:)/.exec(message.text)?.[1] ?? "")) {
    throw new Flaw("the first `:` after `=>` starts the message; put the right-hand side in parentheses", to.span);
  }
  checkAttributes(message, attributesOf(metas, TEXT_FIELDS), source);
}

function checkPattern(pattern: Expression): void {
  const other = subpatterns(pattern).find((part) => partsOf(part) === null);
  if (other === undefined) return;
  const allowed = "names, literals, applications, operators, sections, tuples, lists, enumerations and `if`";
  throw new Flaw(`the expressions of a directive are made of ${allowed}`, other.span);
}

function attributesOf(metas: ReadonlySet<string>, fields: readonly string[]): string[] {
  return [...[WHOLE, ...metas].flatMap((name) => fields.map((field) => `${name}.${field}`)), "directive.range"];
}

function distinct(names: readonly Name[], fault: string): Set<string> {
  const seen = new Set<string>();
  for (const { name, span } of names) {
    if (seen.has(name)) throw new Flaw(`\`${name}\` ${fault}`, span);
    seen.add(name);
  }
  return seen;
}

function requireAmong(names: readonly Name[], known: ReadonlySet<string>, fault: string): void {
  const stray = names.find(({ name }) => !known.has(name));
  if (stray) throw new Flaw(`\`${stray.name}\` ${fault}${suggestion(stray.name, known)}`, stray.span);
}

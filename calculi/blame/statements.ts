// What a fact says, in words, and which fact brings in a given type.
import { deref, derefToAlias, functorOf, isCallable, Struct, type Term, Var } from "../../engine/index.ts";
import type { Note } from "../diagnostics/diagnostic.ts";
import { argumentCount } from "../diagnostics/scope.ts";
import { subjectOf } from "../hm/reasons.ts";
import type { Fact } from "./facts.ts";
import type { Speculation } from "./speculation.ts";

/** Null for a fact that only passes a type on. To be called outside a probe, where facts show no more than they say. */
export function statement(speculation: Speculation, fact: Fact): Note | null {
  const { system, facts } = speculation;
  const { says, site } = fact;
  const { span, reason, related } = says.origin;
  const printer = system.printer("elide");
  const note = (message: string): Note => ({ span, message });
  if (says.kind === "rigid") return note(`${reason.subject} is ${printer.qualified(says.scheme)}`);
  if (says.kind === "predicate") return note(`${reason.subject} needs ${printer.type(says.term)}`);
  if (says.kind === "instance") {
    const { binder } = says;
    if (binder.name === "") return null;
    if (facts.generalised.has(binder)) return note(`\`${binder.name}\` gets its type from its definition`);
    if (binder.scheme === null) return note(`\`${binder.name}\` has one type wherever it is used`);
    return note(`\`${binder.name}\` has type ${printer.qualified(binder.scheme)}`);
  }
  if (reason.applied !== undefined) return note(`${reason.subject} is applied to ${argumentCount(reason.applied)}`);
  if (isKnown(says.found)) {
    if (site?.expression.span !== span) return note(`${reason.subject} has type ${printer.type(says.found)}`);
    // The fact gives only the shape of the type. The expression's parts fill it in, unless they are in conflict.
    const parts = facts.all.slice(site.link.index + 1, site.end).filter((other) => other !== fact);
    const filled = speculation.probe(parts, { limit: 1, watch: fact }, ({ length }) =>
      length === 0 ? printer.type(says.found) : null,
    );
    return note(`${subjectOf(site.expression)} has type ${filled ?? printer.type(says.found)}`);
  }
  if (isKnown(says.expected)) return note(`${reason.subject} must have type ${printer.type(says.expected)}`);
  const isAgreement = reason.because !== undefined && related !== undefined && related !== span;
  return isAgreement ? note(`${reason.subject}: ${reason.because}`) : null;
}

function isKnown(type: Term): boolean {
  return !(deref(type) instanceof Var);
}

/** The facts that write out the constructor of `type`: the one that holds this very term, or else all that have its like. */
export function sourcesOf({ facts }: Speculation, among: readonly Fact[], type: Term): Fact[] {
  const value = deref(type);
  if (!isCallable(value)) return [];
  const written = among.map(({ says }) => {
    if (says.kind === "equal") return partsOf([says.found, says.expected]);
    if (says.kind === "predicate") return partsOf([says.term]);
    const scheme = says.kind === "rigid" ? says.scheme : !facts.generalised.has(says.binder) && says.binder.scheme;
    return scheme ? partsOf([scheme.type], true) : [];
  });
  const holders = value instanceof Struct ? among.filter((_, i) => written[i].includes(value)) : [];
  if (holders.length > 0) return holders;
  const arity = (term: Term): number => (term instanceof Struct ? term.args.length : 0);
  const isAlike = (part: Term): boolean =>
    isCallable(part) && functorOf(part) === functorOf(value) && arity(part) === arity(value);
  // What an instance has copied is found in its scheme, which an application's own arrows should not hide.
  const alike = among.filter((_, i) => written[i].some(isAlike));
  const schemes = alike.filter(({ says }) => says.kind !== "equal");
  return value instanceof Struct && schemes.length > 0 ? schemes : alike;
}

/** The subterms as generated. A scheme's bindings are for good, so those may be followed. */
function partsOf(terms: readonly Term[], isScheme: boolean = false): Term[] {
  const parts = new Set(terms);
  for (const part of parts) {
    if (part instanceof Struct) for (const argument of part.args) parts.add(argument);
    else if (part instanceof Var && (isScheme || derefToAlias(part) === part)) parts.add(deref(part));
  }
  return [...parts];
}

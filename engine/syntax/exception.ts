import { Atom, argumentsIf, deref, type Term } from "../terms/term.ts";
import { abridge } from "./abridge.ts";
import type { Operators } from "./operators.ts";
import { writeTerm } from "./writer.ts";

const MAX_LENGTH = 400;

/** The limit that a built-in has reached, if that is what the exception says. */
export function limitIn(ball: Term): string | null {
  const [formal, context] = argumentsIf(ball, "error", 2) ?? [];
  if (formal === undefined || argumentsIf(formal, "resource_error", 1) === null) return null;
  const [limit] = argumentsIf(context, "limit", 1) ?? [];
  return limit instanceof Atom ? limit.name : null;
}

/** An exception in plain words. */
export function describeException(ball: Term, operators: Operators): string {
  const show = (term: Term): string => {
    const text = writeTerm(abridge(term), operators, { quoted: true, nameOf: () => "_" });
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  };
  const words = (term: Term): string => {
    const value = deref(term);
    return value instanceof Atom ? value.name.replaceAll("_", " ") : show(value);
  };
  const [formal] = argumentsIf(ball, "error", 2) ?? [];
  if (formal === undefined) return `uncaught exception: ${show(ball)}`;
  if (deref(formal) === Atom.of("instantiation_error")) return "instantiation error: an argument is still unbound";
  const wordings: [name: string, arity: number, word: (args: readonly Term[]) => string][] = [
    ["type_error", 2, ([type, culprit]) => `type error: expected ${words(type)}, found ${show(culprit)}`],
    ["domain_error", 2, ([domain, culprit]) => `domain error: expected ${words(domain)}, found ${show(culprit)}`],
    ["existence_error", 2, ([kind, culprit]) => `unknown ${words(kind)} ${show(culprit)}`],
    ["permission_error", 3, ([action, kind, culprit]) => `cannot ${words(action)} ${words(kind)} ${show(culprit)}`],
    ["evaluation_error", 1, ([reason]) => `arithmetic error: ${words(reason)}`],
  ];
  for (const [name, arity, word] of wordings) {
    const args = argumentsIf(formal, name, arity);
    if (args) return word(args);
  }
  return `error: ${show(formal)}`;
}

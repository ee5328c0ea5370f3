// The top level of a program in System F or FM.
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { Distinct, unboundName } from "../diagnostics/scope.ts";
import type { Name } from "../syntax/tree.ts";
import type { Abbreviations, Binding, Declaration, Type } from "./syntax/tree.ts";

export interface Outline {
  readonly data: readonly { readonly name: Name; readonly arity: number }[];
  readonly abbreviations: readonly Abbreviations[];
  readonly primitives: readonly { readonly name: Name; readonly type: Type }[];
  /** Each has the type of its signature, if it has one. */
  readonly definitions: readonly Binding[];
}

/** Ends the check of one definition. One without a diagnostic follows from an earlier error. */
export class Rejection {
  constructor(readonly diagnostic: Diagnostic | null) {}
}

/** Null if `step` is rejected. */
export function attempt<T>(step: () => T, report: (error: Diagnostic) => void): T | null {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    if (error.diagnostic) report(error.diagnostic);
    return null;
  }
}

export function reject(error: Diagnostic): never {
  throw new Rejection(error);
}

export function distinctNames(names: readonly Name[]): void {
  if (names.length > 1) names.forEach(new Distinct(reject, "bound").add);
}

export function outline(declarations: readonly Declaration[], report: (error: Diagnostic) => void): Outline {
  const [values, types] = [new Distinct(report, "defined"), new Distinct(report, "defined")];
  const signed = new Distinct(report, "given a signature");
  const signatures = new Map<string, Type>();
  const data: Outline["data"][number][] = [];
  const abbreviations: Abbreviations[] = [];
  const primitives: Outline["primitives"][number][] = [];
  const bindings: Binding[] = [];
  for (const declaration of declarations) {
    if (declaration.kind === "data") {
      if (types.add(declaration.name)) data.push(declaration);
    } else if (declaration.kind === "abbreviation") {
      if (declaration.group.members.every(({ name }) => types.add(name))) abbreviations.push(declaration.group);
    } else if (declaration.kind === "binding") {
      const { binding } = declaration;
      if (values.add(binding.name) && (binding.type === null || signed.add(binding.name))) bindings.push(binding);
    } else if (declaration.kind === "primitive") {
      for (const name of declaration.names.filter(values.add)) primitives.push({ name, type: declaration.type });
    } else for (const { name } of declaration.names.filter(signed.add)) signatures.set(name, declaration.type);
  }
  for (const { name } of bindings) signed.names.delete(name.name);
  for (const { name, span } of signed.names.values()) {
    report(diagnostic("scope", `the signature of \`${name}\` has no definition beside it`, span));
  }
  const definitions = bindings.map((one) => ({ ...one, type: one.type ?? signatures.get(one.name.name) ?? null }));
  return { data, abbreviations, primitives, definitions };
}

/** A definition with no signature is in scope only from where it stands. */
export function unbound(name: Name, { definitions }: Outline, inScope: Iterable<string>): Diagnostic {
  if (!definitions.some((definition) => definition.name.name === name.name)) return unboundName(name, inScope);
  return diagnostic("scope", `\`${name.name}\` is used before its type is known: give it a signature`, name.span);
}

// The schemes that the declarations of types give.
import { type Atom, atom, compound, deref, suggestion, type Term, Var, variablesOf } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import type { ConstructorDeclaration, DataDeclaration, Name, SynonymDeclaration } from "../syntax/tree.ts";
import { Converter, type TypeScope } from "./convert.ts";
import { functionOf } from "./terms.ts";

export const EXN: Atom = atom("exn");

/** A converter for the right-hand side of a declaration, where only its parameters are in scope. */
function under(parameters: readonly Name[], scope: TypeScope): { variables: Var[]; converter: Converter } {
  const variables = parameters.map(() => new Var());
  const named = new Map(parameters.map(({ name }, i) => [name, variables[i]]));
  const converter = new Converter(scope, (variable) => {
    const name = variable.kind === "variable" ? variable.name : "_";
    const found = named.get(name);
    if (found) return found;
    const message = `the type variable \`${name}\` is not a parameter of this declaration${suggestion(name, named.keys())}`;
    scope.complain(message, variable.span);
    return new Var();
  });
  return { variables, converter };
}

export function expansionOf({ parameters, type }: SynonymDeclaration, scope: TypeScope): Scheme {
  const { variables, converter } = under(parameters, scope);
  // The synonym's own name will cover the whole, so a chain of synonyms need not pile up aliases.
  return new Scheme(variables, [], deref(converter.type(type)));
}

/**
 * Gives the scheme of each constructor of a type: a curried function of its fields, in both languages. It needs the
 * part of the declaration's context that is about those fields.
 */
export function constructorsOf(
  { parameters, context }: Pick<DataDeclaration, "parameters" | "context">,
  functor: Atom,
  scope: TypeScope,
): (variant: ConstructorDeclaration) => Scheme {
  const { variables, converter } = under(parameters, scope);
  const result = compound(functor, variables);
  const predicates = converter.context(context);
  return ({ fields }) => {
    const types = fields.map((field) => converter.type(field));
    const used = new Set(predicates.length === 0 ? [] : variablesOf(compound(functor, types)));
    const isNeeded = (predicate: Term): boolean => variablesOf(predicate).every((variable) => used.has(variable));
    const scheme = new Scheme(variables, predicates.filter(isNeeded), functionOf(types, result));
    return scope.vocabulary.interpreted?.flatten(scheme) ?? scheme;
  };
}

/** An exception is one more constructor of `exn`. */
export function exceptionOf(variant: ConstructorDeclaration, scope: TypeScope): Scheme {
  return constructorsOf({ parameters: [], context: [] }, EXN, scope)(variant);
}

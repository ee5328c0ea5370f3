// Taking terms apart and making them.
import { add } from "../arithmetic/integers.ts";
import { hash } from "../store/hash.ts";
import { domainError, wrongType } from "../terms/errors.ts";
import { list, NIL, Struct, struct, type Term, Var } from "../terms/term.ts";
import { copyTerm, isGround, variablesOf } from "../terms/traverse.ts";
import { atomOf, compoundOf, integerOf, itemsOf, sizeOf } from "./arguments.ts";
import { type Builtins, type Context, det, nondet } from "./builtin.ts";
import { isAttributed } from "./types.ts";

export function freshVariables(context: Context, count: Term): Var[] {
  const variables = new Array<Var>(sizeOf(count));
  for (let i = 0; i < variables.length; i++) variables[i] = context.fresh();
  return variables;
}

function assemble(name: Term, args: readonly Term[]): Term {
  if (name instanceof Var || name instanceof Struct) throw wrongType("atomic", name);
  return args.length === 0 ? name : new Struct(atomOf(name), args);
}

function functor(context: Context, term: Term, name: Term, arity: Term): boolean {
  if (term instanceof Var) return context.unify(term, assemble(name, freshVariables(context, arity)));
  if (!(term instanceof Struct)) return context.unify(name, term) && context.unify(arity, 0);
  return context.unify(name, term.functor) && context.unify(arity, term.args.length);
}

function univ(context: Context, term: Term, parts: Term): boolean {
  if (!(term instanceof Var)) {
    return context.unify(parts, term instanceof Struct ? list([term.functor, ...term.args]) : list([term]));
  }
  if (parts === NIL) throw domainError("non_empty_list", parts);
  const [name, ...args] = itemsOf(parts);
  return context.unify(term, assemble(name, args));
}

function arg(_: Context, index: Term, term: Term): Term[][] {
  const { args } = compoundOf(term);
  if (index instanceof Var) return args.map((argument, i) => [i + 1, term, argument]);
  const argument = args[Number(integerOf(index)) - 1];
  return argument === undefined ? [] : [[index, term, argument]];
}

function numberVariables(context: Context, term: Term, start: Term, end: Term): boolean {
  const first = integerOf(start);
  const variables = variablesOf(term);
  return (
    variables.every((variable, i) => context.unify(variable, struct("$VAR", add(first, i)))) &&
    context.unify(end, add(first, variables.length))
  );
}

/** Constraints are never copied. */
const copy = det((context, term, result) => context.unify(result, copyTerm(term, context.level)));

export const TERMS: Builtins = {
  "functor/3": det(functor),
  "arg/3": nondet(arg),
  "=../2": det(univ),
  "compound_name_arity/3": det((context, term, name, arity) =>
    term instanceof Var
      ? context.unify(term, new Struct(atomOf(name), freshVariables(context, arity)))
      : functor(context, compoundOf(term), name, arity),
  ),
  "compound_name_arguments/3": det((context, term, name, args) => {
    if (term instanceof Var) return context.unify(term, new Struct(atomOf(name), itemsOf(args)));
    const whole = compoundOf(term);
    return context.unify(name, whole.functor) && context.unify(args, list(whole.args));
  }),
  "copy_term/2": copy,
  "copy_term_nat/2": copy,
  "duplicate_term/2": copy,
  "term_variables/2": det((context, term, result) => context.unify(result, list(variablesOf(term)))),
  "term_variables/3": det((context, term, result, tail) => context.unify(result, list(variablesOf(term), tail))),
  "term_attvars/2": det((context, term, result) => context.unify(result, list(variablesOf(term).filter(isAttributed)))),
  "numbervars/1": det((context, term) => numberVariables(context, term, 0, context.fresh())),
  "numbervars/3": det(numberVariables),
  "term_hash/2": det((context, term, result) => !isGround(term) || context.unify(result, hash(term))),
};

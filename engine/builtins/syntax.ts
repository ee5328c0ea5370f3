// The reader and the operator table, as a program sees them.
import { readTerm } from "../syntax/reader.ts";
import { writeTerm } from "../syntax/writer.ts";
import { syntaxError } from "../terms/errors.ts";
import { Atom, atom, list, Struct, struct, type Term, Var } from "../terms/term.ts";
import { copyTerm } from "../terms/traverse.ts";
import { SourceError } from "../text/source.ts";
import { atomOf, integerOf, itemsOf } from "./arguments.ts";
import { type Builtin, type Builtins, type Context, det, nondet } from "./builtin.ts";
import { asAtom, asString, type TextForm, textOf } from "./text.ts";

/** `Term-Bindings`, where the bindings are `Name = Variable`. */
function parse(context: Context, source: Term): Term {
  const text = textOf(source).trim() || "end_of_file";
  try {
    const { term, variables } = readTerm({ name: "text", text }, context.operators);
    const bindings = Array.from(variables, ([name, variable]) => struct("=", atom(name), variable));
    return copyTerm(struct("-", term, list(bindings)), context.level);
  } catch (error) {
    throw error instanceof SourceError ? syntaxError(error.message) : error;
  }
}

function termText(form: TextForm): Builtin {
  return det((context, term, text) =>
    text instanceof Var
      ? context.unify(text, form(writeTerm(term, context.operators, { quoted: true })))
      : context.unify(struct("-", term, context.fresh()), parse(context, text)),
  );
}

export const SYNTAX: Builtins = {
  "term_to_atom/2": termText(asAtom),
  "term_string/2": termText(asString),
  "atom_to_term/3": det((context, text, term, bindings) =>
    context.unify(struct("-", term, bindings), parse(context, text)),
  ),
  "op/3": det(({ operators }, priority, type, names) => {
    for (const name of names instanceof Struct ? itemsOf(names) : [names]) {
      operators.define(Number(integerOf(priority)), atomOf(type).name, atomOf(name).name);
    }
    return true;
  }),
  "current_op/3": nondet(({ operators }, _priority, _type, wanted) =>
    operators
      .all()
      .filter(({ name }) => !(wanted instanceof Atom) || wanted.name === name)
      .map(({ priority, type, name }) => [priority, atom(type), atom(name)]),
  ),
};

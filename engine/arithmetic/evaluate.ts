import { instantiationError, typeError } from "../terms/errors.ts";
import { Atom, CONS, deref, isNumeric, NIL, type Numeric, Str, Struct, struct, type Term, Var } from "../terms/term.ts";
import { FUNCTIONS } from "./functions.ts";

type Evaluable = (...args: Numeric[]) => Numeric;

/** By name, then by arity. */
const evaluables = new Map<Atom, Evaluable[]>();
for (const [key, evaluable] of FUNCTIONS) {
  const name = Atom.of(key.slice(0, -2));
  const byArity = evaluables.get(name) ?? [];
  byArity[Number(key.at(-1))] = evaluable;
  evaluables.set(name, byArity);
}

/** Small expressions, the usual case, are walked as trees, with no table. */
const TREE_STEPS = 200;

interface Frame {
  readonly term: Struct;
  readonly apply: Evaluable;
  readonly values: Numeric[];
}

/** The value of an arithmetic expression, as `is/2` gives it. */
export function evaluate(expression: Term): Numeric {
  let term = deref(expression);
  if (isNumeric(term)) return term;
  const frames: Frame[] = [];
  // The value of each structure met, or `null` while it is being found.
  let known: Map<Struct, Numeric | null> | undefined;
  for (let steps = 0; ; steps++) {
    if (steps === TREE_STEPS) known = new Map();
    let value: Numeric | null | undefined;
    if (term instanceof Struct && term.functor !== CONS && term.args.length > 0) {
      value = known?.get(term);
      if (value === null) throw typeError("expression", expression);
      if (value === undefined) {
        known?.set(term, null);
        frames.push({ term, apply: evaluableOf(term.functor, term.args.length), values: [] });
        term = deref(term.args[0]);
        continue;
      }
    } else value = leafValue(term);
    for (;;) {
      const frame = frames.at(-1);
      if (frame === undefined) return value;
      if (frame.values.push(value) < frame.term.args.length) {
        term = deref(frame.term.args[frame.values.length]);
        break;
      }
      value = frame.apply(...frame.values);
      known?.set(frame.term, value);
      frames.pop();
    }
  }
}

function evaluableOf(name: Atom, arity: number): Evaluable {
  const evaluable = evaluables.get(name)?.[arity];
  if (evaluable === undefined) throw typeError("evaluable", name === NIL ? name : struct("/", name, arity));
  return evaluable;
}

function leafValue(term: Term): Numeric {
  if (isNumeric(term)) return term;
  if (term instanceof Var) throw instantiationError();
  if (term instanceof Atom) return evaluableOf(term, 0)();
  if (term instanceof Str) return soleCode(term.text, "[]", term);
  if (term.args.length !== 2) return evaluableOf(term.functor, term.args.length)();
  // "a", [a] and [0'a] all stand for the code of the character.
  if (deref(term.args[1]) !== NIL) throw typeError("[]", term);
  const element = deref(term.args[0]);
  if (element instanceof Var) throw instantiationError();
  return isNumeric(element) ? element : soleCode(element instanceof Atom ? element.name : "", "character", element);
}

function soleCode(text: string, type: string, culprit: Term): number {
  const code = text.codePointAt(0);
  if (code === undefined || String.fromCodePoint(code) !== text) throw typeError(type, culprit);
  return code;
}

// Heeren, example 8.9: the same tokens in the same order, grouped in another way.
import type { Application, Infix } from "../../syntax/tree.ts";
import type { Phrase, Phrases } from "../phrases.ts";
import type { Repair } from "./repair.ts";

const MAX_ARGUMENTS = 8;

export const parentheses: Repair = {
  heuristic: "parentheses",
  *propose({ site: { expression: e }, phrases }) {
    const groupings =
      e.kind === "infix" ? ofOperands(e, phrases) : e.kind === "application" ? ofArguments(e, phrases) : [];
    for (const replacement of groupings) yield { sort: "regroup", replacement, advice: "group it differently" };
    if (e.kind === "list" && e.elements.length === 1) {
      yield { sort: "unbracket", replacement: phrases.of(e.elements[0]), advice: "leave out the square brackets" };
    }
  },
};

function* ofOperands({ left, operator, right }: Infix, p: Phrases): Iterable<Phrase> {
  if (operator.name === "-" && (left.kind === "variable" || left.kind === "application")) {
    // f - 1  ⟹  f (-1)
    const [callee, ...args] = left.kind === "variable" ? [p.of(left)] : partsOf(left, p);
    yield p.apply(callee, [...args, p.negation(operator, p.of(right))]);
  }
  if (left.kind === "application") {
    // f x + y  ⟹  f (x + y)
    const [callee, ...args] = partsOf(left, p);
    for (let i = args.length - 1; i >= Math.max(0, args.length - 2); i--) {
      const operand = p.apply(args[i], args.slice(i + 1));
      yield p.apply(callee, [...args.slice(0, i), p.infix(operand, operator, p.of(right))]);
    }
  }
  if (right.kind === "application") {
    // f . g x  ⟹  (f . g) x
    const [callee, ...args] = partsOf(right, p);
    yield p.apply(p.infix(p.of(left), operator, p.apply(callee, args.slice(0, -1))), args.slice(-1));
  }
  if (left.kind === "infix") {
    yield p.infix(p.of(left.left), left.operator, p.infix(p.of(left.right), operator, p.of(right)));
  }
  if (right.kind === "infix") {
    yield p.infix(p.infix(p.of(left), operator, p.of(right.left)), right.operator, p.of(right.right));
  }
}

function* ofArguments(e: Application, p: Phrases): Iterable<Phrase> {
  if (e.args.length > MAX_ARGUMENTS) return;
  const [callee, ...args] = partsOf(e, p);
  for (const [i, arg] of e.args.entries()) {
    // f g x  ⟹  f (g x)
    for (let end = args.length; arg.kind !== "literal" && end > i + 1; end--) {
      const [head, ...taken] = arg.kind === "application" ? partsOf(arg, p) : [args[i]];
      yield p.apply(callee, args.toSpliced(i, end - i, p.apply(head, [...taken, ...args.slice(i + 1, end)])));
    }
    if (arg.kind !== "application" || arg.args.length > MAX_ARGUMENTS) continue;
    // f (g x y)  ⟹  f (g x) y
    const [head, ...inner] = partsOf(arg, p);
    for (let kept = inner.length - 1; kept >= 0; kept--) {
      yield p.apply(callee, args.toSpliced(i, 1, p.apply(head, inner.slice(0, kept)), ...inner.slice(kept)));
    }
  }
  // f (x + y)  ⟹  f x + y
  const last = e.args[e.args.length - 1];
  if (last.kind === "infix") {
    yield p.infix(p.apply(callee, args.with(-1, p.of(last.left))), last.operator, p.of(last.right));
  }
}

function partsOf({ callee, args }: Application, p: Phrases): Phrase[] {
  return [callee, ...args].map((part) => p.of(part));
}

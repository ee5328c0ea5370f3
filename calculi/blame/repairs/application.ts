// Heeren, section 8.5 and example 8.8: the arguments of an application may be out of order, tupled, too many or too few.
import { ordinal } from "../../hm/reasons.ts";
import type { Application } from "../../syntax/tree.ts";
import type { Phrase } from "../phrases.ts";
import type { Proposal, Repair, Subject } from "./repair.ts";

const MAX_ARGUMENTS = 8;

export const application: Repair = {
  heuristic: "application",
  *propose(subject) {
    const { phrases, site } = subject;
    const e = site.expression;
    if (e.kind === "infix") {
      const replacement = phrases.infix(phrases.of(e.right), e.operator, phrases.of(e.left));
      yield { sort: "swap", replacement, advice: "swap the operands" };
    } else if (e.kind === "application" && e.args.length <= MAX_ARGUMENTS) {
      const callee = phrases.of(e.callee);
      for (const { args, ...rest } of argumentLists(e, subject)) {
        yield { ...rest, replacement: phrases.apply(callee, args) };
      }
    }
  },
};

type Arguments = Omit<Proposal, "replacement"> & { readonly args: readonly Phrase[] };

function* argumentLists(e: Application, { phrases, arity, unused }: Subject): Iterable<Arguments> {
  const args = e.args.map((arg) => phrases.of(arg));
  for (const order of reorderings(args)) yield { sort: "swap", args: order, advice: "reorder the arguments" };
  for (const [i, arg] of e.args.entries()) {
    if (arg.kind !== "tuple" || arg.elements.length < 2 || arg.elements.length > MAX_ARGUMENTS) continue;
    const parts = arg.elements.map((element) => phrases.of(element));
    const advice = "pass the arguments one by one, not as a tuple";
    yield { sort: "curry", args: args.toSpliced(i, 1, ...parts), advice };
    for (const order of reorderings(parts)) {
      yield { sort: "curry", args: args.toSpliced(i, 1, ...order), advice: `${advice}, and reorder them` };
      yield { sort: "swap", args: args.with(i, phrases.sequence("tuple", order)), advice: "reorder the components" };
    }
  }
  if (args.length > 1) {
    yield { sort: "uncurry", args: [phrases.sequence("tuple", args)], advice: "pass the arguments as one tuple" };
  }
  // A partial application often type-checks by luck, so the number of arguments only moves towards the arity.
  if (arity === null) return;
  for (let i = args.length - 1; arity > 0 && arity < args.length && i >= 0; i--) {
    yield { sort: "remove", args: args.toSpliced(i, 1), advice: `remove the ${ordinal(i + 1)} argument` };
  }
  if (arity <= args.length) return;
  const hole = phrases.placeholder();
  for (const added of [...unused.map((name) => phrases.variable(name)), hole]) {
    for (let i = args.length; i >= 0; i--) {
      const advice = `add a ${ordinal(i + 1)} argument`;
      yield { sort: "insert", args: args.toSpliced(i, 0, added), advice, hole: added };
    }
  }
}

/** The orders in which two items have changed places, then those in which one has moved further. */
function* reorderings<T>(items: readonly T[]): Iterable<T[]> {
  for (let i = 0; i < items.length; i++) {
    for (let j = i + 1; j < items.length; j++) yield items.with(i, items[j]).with(j, items[i]);
  }
  if (items.length !== 3) return;
  const [a, b, c] = items;
  yield [b, c, a];
  yield [c, a, b];
}

// What the constraints that HM(X) does not have are for, in the words that a type error uses.
import type { Reason } from "../../solvers/index.ts";

export const TUPLE_COMPONENT: Reason = { subject: "this component of a tuple" };

export function component(name: string): Reason {
  return { subject: `this use of \`${name}\``, because: "a variable in a tuple pattern has one simple type" };
}

export function recursive(name: string): Reason {
  return { subject: `this recursive use of \`${name}\`` };
}

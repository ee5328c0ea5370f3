// A directive is about the very function that its module calls by a name, not about any that has the name.
import { type Binder, type Scheme, UNKNOWN } from "../../solvers/index.ts";
import type { Context } from "../hm/context.ts";
import { unqualified } from "../syntax/haskell/names.ts";

/** The scheme of each name of a module. Two definitions have one scheme only if they have one signature. */
export type Meanings = (name: string) => Scheme | null | undefined;

export function binderIn(cx: Context, name: string): Binder | undefined {
  return (cx.bound(name) ?? cx.environment.values.find(name))?.binder;
}

/** Whether a binder is what `name` means. A name whose type is in error means nothing. */
export function isMeant(binder: Binder | undefined, name: string, meanings: Meanings): boolean {
  if (!binder?.scheme || binder.scheme === UNKNOWN || unqualified(binder.name) !== unqualified(name)) return false;
  return name.startsWith("(,") || binder.scheme === meanings(name);
}

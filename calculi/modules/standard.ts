import type { Source } from "../../engine/index.ts";
import array from "../../rules/haskell/Array.hs";
import char from "../../rules/haskell/Char.hs";
import io from "../../rules/haskell/IO.hs";
import list from "../../rules/haskell/List.hs";
import maybe from "../../rules/haskell/Maybe.hs";
import monad from "../../rules/haskell/Monad.hs";
import numeric from "../../rules/haskell/Numeric.hs";
import system from "../../rules/haskell/System.hs";
import { once } from "../syntax/reading/once.ts";
import { primitivesOn } from "../system/prelude.ts";

/** Each module's text, its name in Haskell 98, and its later names. */
const MODULES: readonly (readonly [text: string, ...names: string[]])[] = [
  [array, "Array", "Data.Array"],
  [char, "Char", "Data.Char"],
  [io, "IO", "System.IO"],
  [list, "List", "Data.List"],
  [maybe, "Maybe", "Data.Maybe"],
  [monad, "Monad", "Control.Monad"],
  [numeric, "Numeric"],
  [system, "System", "System.Environment", "System.Exit"],
];

export function standardNames(): string[] {
  return MODULES.flatMap(([, ...names]) => names);
}

export function standardModule(name: string): Source | null {
  const found = MODULES.find(([, ...names]) => names.includes(name));
  return found ? { name: `hmx/rules/haskell/${found[1]}.hs`, text: found[0] } : null;
}

/** The standard module that declares a function, for a hint. */
export function standardHome(name: string): string | undefined {
  return homes().get(name);
}

const homes = once(() => {
  const pairs = MODULES.flatMap(([text, module]) =>
    text
      .split("\n")
      .flatMap(primitivesOn)
      .map((name) => [name, module] as const),
  );
  return new Map(pairs);
});

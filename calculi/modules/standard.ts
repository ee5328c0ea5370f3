import { once, type Source } from "../../engine/index.ts";
import array from "../../rules/haskell/Array.hs";
import char from "../../rules/haskell/Char.hs";
import io from "../../rules/haskell/IO.hs";
import list from "../../rules/haskell/List.hs";
import maybe from "../../rules/haskell/Maybe.hs";
import monad from "../../rules/haskell/Monad.hs";
import numeric from "../../rules/haskell/Numeric.hs";
import system from "../../rules/haskell/System.hs";
import { haskellPrelude, type Prelude, primitivesOn } from "../system/prelude.ts";

/** A module's text, its own name, and its other names. */
export type StandardModule = readonly [text: string, ...names: string[]];

const MODULES: readonly StandardModule[] = [
  [array, "Array", "Data.Array"],
  [char, "Char", "Data.Char"],
  [io, "IO", "System.IO"],
  [list, "List", "Data.List"],
  [maybe, "Maybe", "Data.Maybe"],
  [monad, "Monad", "Control.Monad"],
  [numeric, "Numeric"],
  [system, "System", "System.Environment", "System.Exit"],
];

/** A Prelude, and the modules that can be imported beside it. */
export class Library {
  private readonly homes = once(() => {
    const pairs = this.modules.flatMap(([text, module]) =>
      text
        .split("\n")
        .flatMap(primitivesOn)
        .map((name) => [name, module] as const),
    );
    return new Map(pairs);
  });

  /** @param exact Whether its Haskell 98 modules have just the Report's names. */
  constructor(
    readonly prelude: () => Prelude,
    private readonly folder: string,
    private readonly modules: readonly StandardModule[],
    private readonly exact: boolean,
  ) {}

  names(): string[] {
    return this.modules.flatMap(([, ...names]) => names);
  }

  module(name: string): Source | null {
    const found = this.modules.find(([, ...names]) => names.includes(name));
    return found ? { name: `hmx/rules/${this.folder}/${found[1].replace(".", "/")}.hs`, text: found[0] } : null;
  }

  /** The module that declares a function, for a hint. */
  homeOf(name: string): string | undefined {
    return this.homes().get(name);
  }

  /** The same modules, which all give way. */
  lenient(): Library {
    return new Library(this.prelude, this.folder, this.modules, false);
  }

  /** Whether a program's own names hide those of a standard module, where Haskell would call them ambiguous. */
  givesWay(module: string): boolean {
    return !this.exact || module.includes(".");
  }
}

export const PLAIN_LIBRARY: Library = new Library(haskellPrelude, "haskell", MODULES, false);

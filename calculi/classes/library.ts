// Haskell 98's libraries, with their overloaded types.
import type { Atom } from "../../engine/index.ts";
import array from "../../rules/classes/Array.hs";
import char from "../../rules/classes/Char.hs";
import complex from "../../rules/classes/Complex.hs";
import controlMonad from "../../rules/classes/Control/Monad.hs";
import cpuTime from "../../rules/classes/CPUTime.hs";
import bits from "../../rules/classes/Data/Bits.hs";
import dataChar from "../../rules/classes/Data/Char.hs";
import ioRef from "../../rules/classes/Data/IORef.hs";
import dataList from "../../rules/classes/Data/List.hs";
import ord from "../../rules/classes/Data/Ord.hs";
import directory from "../../rules/classes/Directory.hs";
import io from "../../rules/classes/IO.hs";
import ix from "../../rules/classes/Ix.hs";
import list from "../../rules/classes/List.hs";
import locale from "../../rules/classes/Locale.hs";
import monad from "../../rules/classes/Monad.hs";
import numeric from "../../rules/classes/Numeric.hs";
import random from "../../rules/classes/Random.hs";
import ratio from "../../rules/classes/Ratio.hs";
import system from "../../rules/classes/System.hs";
import time from "../../rules/classes/Time.hs";
import maybe from "../../rules/haskell/Maybe.hs";
import { Library, type StandardModule } from "../modules/standard.ts";
import { overloadedPrelude } from "./prelude.ts";

const MODULES: readonly StandardModule[] = [
  [array, "Array", "Data.Array"],
  [char, "Char"],
  [complex, "Complex", "Data.Complex"],
  [cpuTime, "CPUTime", "System.CPUTime"],
  [directory, "Directory", "System.Directory"],
  [io, "IO", "System.IO"],
  [ix, "Ix", "Data.Ix"],
  [list, "List"],
  [locale, "Locale", "System.Locale"],
  [maybe, "Maybe", "Data.Maybe"],
  [monad, "Monad"],
  [numeric, "Numeric"],
  [random, "Random", "System.Random"],
  [ratio, "Ratio", "Data.Ratio"],
  [system, "System", "System.Environment", "System.Exit"],
  [time, "Time", "System.Time"],
  [controlMonad, "Control.Monad"],
  [bits, "Data.Bits", "Bits"],
  [dataChar, "Data.Char"],
  [ioRef, "Data.IORef"],
  [dataList, "Data.List"],
  [ord, "Data.Ord"],
];

export function overloadedLibrary(constraint: Atom): Library {
  return new Library(() => overloadedPrelude(constraint), "classes", MODULES, true);
}

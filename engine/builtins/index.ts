import type { Builtins } from "./builtin.ts";
import { CHARACTER_TYPES } from "./character-types.ts";
import { CLOCK } from "./clock.ts";
import { COMPARISON } from "./comparison.ts";
import { CONVERSIONS } from "./conversions.ts";
import { COUNTERS } from "./counters.ts";
import { FORMAT } from "./format.ts";
import { LISTS } from "./lists.ts";
import { NUMBERS } from "./numbers.ts";
import { OUTPUT } from "./output.ts";
import { SUBSTRINGS } from "./substrings.ts";
import { SYNTAX } from "./syntax.ts";
import { TERMS } from "./terms.ts";
import { TYPE_TESTS } from "./types.ts";

/** The built-ins that need nothing of the engine but a `Context`. Those written in Prolog are in `../library`. */
export const BUILTINS: Builtins = {
  ...TYPE_TESTS,
  ...COMPARISON,
  ...TERMS,
  ...NUMBERS,
  ...LISTS,
  ...CONVERSIONS,
  ...SUBSTRINGS,
  ...CHARACTER_TYPES,
  ...OUTPUT,
  ...FORMAT,
  ...SYNTAX,
  ...CLOCK,
  ...COUNTERS,
};

// V8's defaults suit a server that runs for hours. These are for a job that allocates fast and is over in seconds.

/** What survives is copied at each collection of the young generation, so that goes to its full size at once. */
const YOUNG_GENERATION = "--semi-space-growth-factor=16";
/** Compiled rules call one another, and inlining them whole delays the optimised code of all. */
const MODEST_INLINING = "--max-inlined-bytecode-size-cumulative=500";
/** Inference has no hot loop but many warm functions, and a thorough optimiser costs more than it repays. */
const LIGHT_OPTIMISATION = [
  "--max-inlined-bytecode-size-cumulative=120",
  "--no-turbo-loop-peeling",
  // Inlined, `map` makes another kind of array than before, and all the code that reads it is compiled again.
  "--no-turbo-inline-array-builtins",
];

/** A shorter program is typed before tuning would repay loading the module that does it. */
const LONG_PROGRAM = 50_000;

/** Flags come and go, and V8 complains on standard error of one that it does not know. */
const NEWEST_KNOWN_V8 = 12;

function setFlags(...flags: string[]): void {
  if (Number.parseInt(process.versions.v8, 10) > NEWEST_KNOWN_V8) return;
  for (const flag of flags) process.getBuiltinModule("node:v8").setFlagsFromString(flag);
}

export function tuneForRules(): void {
  setFlags(YOUNG_GENERATION, MODEST_INLINING);
}

export function tuneForProgram(text: string): void {
  if (text.length > LONG_PROGRAM) setFlags(YOUNG_GENERATION, ...LIGHT_OPTIMISATION);
}

const BASE = 20_000;
const PER_CONSTRAINT = 500;
const PER_STEP = 10;

/**
 * The steps for a search past an error, among so many constraints, where solving took `spent` steps to meet the error.
 * Rules may loop on states that no solver would reach, and an explanation is not worth the wait for the full limit.
 */
export function allowance(constraints: number, spent: number): number {
  return BASE + PER_CONSTRAINT * constraints + PER_STEP * spent;
}

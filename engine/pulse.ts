// Reading, generating and printing take memory too, and have no meter. Their loops beat this pulse instead.

const BEATS = 4096;

let left = BEATS;
let listener: ((bytes: number) => void) | null = null;

/**
 * Has `check` called throughout any long piece of work. It is told how many bytes the next step is
 * known to need, mostly 0, and may throw a `LimitError` to stop that work.
 */
export function onPulse(check: ((bytes: number) => void) | null): void {
  listener = check;
}

/** Counts one small piece of work. */
export function pulse(): void {
  if (--left > 0) return;
  left = BEATS;
  listener?.(0);
}

/** Comes before one step that takes much memory and cannot be interrupted. */
export function reserve(bytes: number): void {
  listener?.(bytes);
}

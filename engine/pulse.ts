// Reading, generating and printing take memory too, and have no meter. Their loops beat this pulse instead.

const BEATS = 4096;

let left = BEATS;
let listener: (() => void) | null = null;

/** Has `check` called throughout any long piece of work. It may throw a `LimitError` to stop that work. */
export function onPulse(check: (() => void) | null): void {
  listener = check;
}

/** Counts one small piece of work. */
export function pulse(): void {
  if (--left > 0) return;
  left = BEATS;
  listener?.();
}

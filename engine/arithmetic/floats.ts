import { evaluationError } from "../terms/errors.ts";
import { Float, integer, type Numeric } from "../terms/term.ts";

/** The result of a computation. Only the constants `inf` and `nan` give the special floats. */
export function checked(value: number): Float {
  if (Number.isFinite(value)) return new Float(value);
  throw evaluationError(Number.isNaN(value) ? "undefined" : "float_overflow");
}

export function toDouble(value: Numeric): number {
  if (value instanceof Float) return value.value;
  return typeof value === "number" ? value : checked(Number(value)).value;
}

/** A function that rounds floats to integers. As in SWI-Prolog, it leaves the special floats alone. */
export function rounding(round: (value: number) => number): (value: Numeric) => Numeric {
  return (x) => (x instanceof Float && Number.isFinite(x.value) ? integer(BigInt(round(x.value))) : x);
}

export function nextToward(from: number, to: number): number {
  if (from === to || Number.isNaN(to)) return to;
  if (from === 0) return Math.sign(to) * Number.MIN_VALUE;
  const floats = Float64Array.of(from);
  new BigInt64Array(floats.buffer)[0] += from < to === from > 0 ? 1n : -1n;
  return floats[0];
}

/** Where the series for `erf` hands over to the continued fraction for `erfc`. */
const ERF_SPLIT = 1;

export function erf(x: number): number {
  if (!(Math.abs(x) < ERF_SPLIT)) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 0;
  for (let n = 30; n > 0; n--) sum = ((-x * x) / n) * (1 / (2 * n + 1) + sum);
  return (2 / Math.sqrt(Math.PI)) * (x + x * sum);
}

export function erfc(x: number): number {
  if (x < ERF_SPLIT) return 1 - erf(x);
  let fraction = x;
  for (let n = 400; n > 0; n--) fraction = x + n / 2 / fraction;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / fraction;
}

/** The coefficients of Stirling's series, B(2n) / (2n (2n - 1)). */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];

export function logGamma(x: number): number {
  if (x <= 0) return Number.POSITIVE_INFINITY;
  let product = 1;
  if (Number.isInteger(x) && x < 20) {
    for (let n = 2; n < x; n++) product *= n;
    return Math.log(product);
  }
  let z = x;
  for (; z < 12; z++) product *= z;
  const series = STIRLING.reduceRight((sum, coefficient) => coefficient + sum / (z * z), 0) / z;
  return (z - 0.5) * Math.log(z) - z + Math.log(2 * Math.PI) / 2 + series - Math.log(product);
}

// Unbounded integers. Each operation stays on doubles while its result is exact.
import { domainError, evaluationError, resourceError, typeError } from "../terms/errors.ts";
import { Float, type Integer, integer, type Numeric } from "../terms/term.ts";

/** About 20 million digits. Work on anything larger would look like a hang. */
const MAX_BITS = 2 ** 26;

/** Products of integers below this need no check on their size. */
const MODEST = 1n << 4096n;

function checkBits(bits: number): void {
  if (bits > MAX_BITS) throw resourceError(`${MAX_BITS} bits in an integer`);
}

export function asInteger(value: Numeric): Integer {
  if (value instanceof Float) throw typeError("integer", value);
  return value;
}

export function atLeast(bound: 0 | 1, value: Integer): Integer {
  if (value < bound) throw domainError(bound === 0 ? "not_less_than_zero" : "not_less_than_one", value);
  return value;
}

export function absolute(a: Integer): Integer {
  return a < 0 ? -a : a;
}

export function bitLength(a: Integer): number {
  const digits = absolute(a).toString(16);
  return digits.length * 4 + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

export function add(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return integer(BigInt(a) + BigInt(b));
}

export function subtract(a: Integer, b: Integer): Integer {
  return add(a, -b);
}

export function multiply(a: Integer, b: Integer): Integer {
  // Adding 0 turns -0 into 0, here and below.
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b + 0;
  if (absolute(a) > MODEST && absolute(b) > MODEST) checkBits(bitLength(a) + bitLength(b));
  return integer(BigInt(a) * BigInt(b));
}

export function remainder(a: Integer, b: Integer): Integer {
  if (b === 0) throw evaluationError("zero_divisor");
  return typeof a === "number" && typeof b === "number" ? (a % b) + 0 : integer(BigInt(a) % BigInt(b));
}

/** Rounds toward zero. */
export function quotient(a: Integer, b: Integer): Integer {
  if (b === 0) throw evaluationError("zero_divisor");
  return typeof a === "number" && typeof b === "number" ? (a - (a % b)) / b + 0 : integer(BigInt(a) / BigInt(b));
}

export function modulo(a: Integer, b: Integer): Integer {
  const rest = remainder(a, b);
  return rest !== 0 && rest < 0 !== b < 0 ? add(rest, b) : rest;
}

/** Rounds down. */
export function floorQuotient(a: Integer, b: Integer): Integer {
  return quotient(subtract(a, modulo(a, b)), b);
}

export function gcd(a: Integer, b: Integer): Integer {
  let [x, y] = [a, b];
  while (y !== 0) [x, y] = [y, remainder(x, y)];
  return absolute(x);
}

export function lcm(a: Integer, b: Integer): Integer {
  return a === 0 || b === 0 ? 0 : absolute(multiply(quotient(a, gcd(a, b)), b));
}

/** For an exponent that is not negative. */
export function power(base: Integer, exponent: Integer): Integer {
  const bits = typeof base === "number" ? Math.log2(Math.abs(base)) : bitLength(base);
  checkBits(bits * Number(exponent));
  return integer(BigInt(base) ** BigInt(exponent));
}

export function powerModulo(base: Integer, exponent: Integer, modulus: Integer): Integer {
  let result = modulo(1, modulus);
  for (const bit of exponent.toString(2)) {
    result = modulo(multiply(multiply(result, result), bit === "1" ? base : 1), modulus);
  }
  return result;
}

/** A negative count shifts to the right. */
export function shiftLeft(a: Integer, count: Integer): Integer {
  if (a === 0) return 0;
  if (typeof a === "number" && typeof count === "number" && Math.abs(count) < 64) {
    const shifted = Math.floor(a * 2 ** count);
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  if (count > 0) checkBits(bitLength(a) + Number(count));
  return integer(BigInt(a) << BigInt(count));
}

export function bitwise(
  small: (a: number, b: number) => number,
  large: (a: bigint, b: bigint) => bigint,
): (a: Integer, b: Integer) => Integer {
  return (a, b) =>
    typeof a === "number" && typeof b === "number" && (a | 0) === a && (b | 0) === b
      ? small(a, b)
      : integer(large(BigInt(a), BigInt(b)));
}

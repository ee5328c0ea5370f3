import { evaluationError, typeError } from "../terms/errors.ts";
import { Float, type Integer, integer, type Numeric } from "../terms/term.ts";
import { checked, erf, erfc, logGamma, nextToward, rounding, toDouble } from "./floats.ts";
import * as Z from "./integers.ts";
import { randomBelow, randomFloat } from "./random.ts";

type Evaluable = (...args: Numeric[]) => Numeric;

/** By value, exactly: negative, zero or positive, and NaN if either is NaN. */
export function compareNumeric(a: Numeric, b: Numeric): number {
  const x = a instanceof Float ? a.value : a;
  const y = b instanceof Float ? b.value : b;
  if (x < y) return -1;
  return x > y ? 1 : x >= y ? 0 : Number.NaN;
}

function real(f: (x: number) => number): Evaluable {
  return (x) => checked(f(toDouble(x)));
}

function real2(f: (x: number, y: number) => number): Evaluable {
  return (x, y) => checked(f(toDouble(x), toDouble(y)));
}

function whole(f: (a: Integer) => Numeric): Evaluable {
  return (a) => f(Z.asInteger(a));
}

function whole2(f: (a: Integer, b: Integer) => Numeric): Evaluable {
  return (a, b) => f(Z.asInteger(a), Z.asInteger(b));
}

/** Keeps the type of its argument. */
function mixed(exact: (a: Integer) => Integer, inexact: (x: number) => number): Evaluable {
  return (a) => (a instanceof Float ? new Float(inexact(a.value)) : exact(a));
}

/** Exact on two integers, and otherwise on floats. */
function mixed2(exact: (a: Integer, b: Integer) => Numeric, inexact: (x: number, y: number) => number): Evaluable {
  return (a, b) =>
    a instanceof Float || b instanceof Float ? checked(inexact(toDouble(a), toDouble(b))) : exact(a, b);
}

function divideFloats(x: number, y: number): number {
  if (y === 0 && x !== 0 && Number.isFinite(x)) throw evaluationError("zero_divisor");
  return x / y;
}

function divideIntegers(a: Integer, b: Integer): Numeric {
  return Z.remainder(a, b) === 0 ? Z.quotient(a, b) : checked(toDouble(a) / toDouble(b));
}

function power(base: Numeric, exponent: Numeric): Numeric {
  const sign = compareNumeric(exponent, 0);
  if (sign === 0 || base === 1) return 1;
  if (sign < 0 && compareNumeric(base, 0) === 0) throw evaluationError("zero_divisor");
  if (base === 0) return 0;
  if (!(base instanceof Float || exponent instanceof Float)) {
    if (base === -1) return Z.remainder(exponent, 2) === 0 ? 1 : -1;
    if (sign > 0) return Z.power(base, exponent);
  }
  const [x, y] = [toDouble(base), toDouble(exponent)];
  // JavaScript's power is not correctly rounded, which would show in 10.0 ** -5.
  return checked(x === 10 && Number.isSafeInteger(y) ? Number(`1e${y}`) : x ** y);
}

/** `max` for a direction of 1, `min` for -1. NaN loses; of an equal integer and float, the float wins. */
function extreme(direction: number): Evaluable {
  return (a, b) => {
    const order = compareNumeric(a, b) * direction;
    if (Number.isNaN(order)) return Number.isNaN(compareNumeric(a, a)) ? b : a;
    if (order !== 0) return order > 0 ? a : b;
    if (!(a instanceof Float && b instanceof Float)) return a instanceof Float ? a : b;
    return Object.is(a.value, -0) === direction < 0 ? a : b;
  };
}

function isNegative(value: Numeric): boolean {
  return value instanceof Float ? value.value < 0 || Object.is(value.value, -0) : value < 0;
}

function rational(value: Numeric): Integer {
  if (value instanceof Float) throw typeError("rational", value);
  return value;
}

const negate = mixed(
  (a) => Z.subtract(0, a),
  (x) => -x,
);
const and = Z.bitwise(
  (a, b) => a & b,
  (a, b) => a & b,
);
const or = Z.bitwise(
  (a, b) => a | b,
  (a, b) => a | b,
);
const xor = Z.bitwise(
  (a, b) => a ^ b,
  (a, b) => a ^ b,
);
const round = rounding((x) => Math.sign(x) * Math.round(Math.abs(x)));

const FROM_MATH = "sqrt exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh";

/** By `name/arity`. */
export const FUNCTIONS: ReadonlyMap<string, Evaluable> = new Map(
  Object.entries<Evaluable>({
    "+/2": mixed2(Z.add, (x, y) => x + y),
    "-/2": mixed2(Z.subtract, (x, y) => x - y),
    "*/2": mixed2(Z.multiply, (x, y) => x * y),
    "//2": mixed2(divideIntegers, divideFloats),
    "**/2": power,
    "^/2": power,
    "-/1": negate,
    "+/1": (a) => a,
    "eval/1": (a) => a,
    "abs/1": mixed(Z.absolute, Math.abs),
    "sign/1": mixed(
      (a) => compareNumeric(a, 0),
      (x) => Math.sign(x) + 0,
    ),
    "copysign/2": (a, b) => (isNegative(a) === isNegative(b) ? a : negate(a)),
    "max/2": extreme(1),
    "min/2": extreme(-1),

    "///2": whole2(Z.quotient),
    "div/2": whole2(Z.floorQuotient),
    "mod/2": whole2(Z.modulo),
    "rem/2": whole2(Z.remainder),
    "gcd/2": whole2(Z.gcd),
    "lcm/2": whole2(Z.lcm),
    "succ/1": whole((a) => Z.add(a, 1)),
    "powm/3": (a, b, c) =>
      Z.powerModulo(Z.atLeast(0, Z.asInteger(a)), Z.atLeast(0, Z.asInteger(b)), Z.atLeast(1, Z.asInteger(c))),
    "numerator/1": rational,
    "denominator/1": (a) => Z.power(rational(a), 0),

    "/\\/2": whole2(and),
    "\\//2": whole2(or),
    "xor/2": whole2(xor),
    "\\/1": whole((a) => Z.subtract(-1, a)),
    "<</2": whole2(Z.shiftLeft),
    ">>/2": whole2((a, count) => Z.shiftLeft(a, -count)),
    "msb/1": whole((a) => Z.bitLength(Z.atLeast(1, a)) - 1),
    "lsb/1": whole((a) => Z.bitLength(and(Z.atLeast(1, a), -a)) - 1),
    "popcount/1": whole((a) => Z.atLeast(0, a).toString(2).replaceAll("0", "").length),
    "getbit/2": whole2((a, index) => and(Z.shiftLeft(Z.atLeast(0, a), -Z.atLeast(0, index)), 1)),

    "integer/1": round,
    "round/1": round,
    "truncate/1": rounding(Math.trunc),
    "floor/1": rounding(Math.floor),
    "ceiling/1": rounding(Math.ceil),
    "ceil/1": rounding(Math.ceil),
    "float/1": (a) => new Float(toDouble(a)),
    "float_integer_part/1": mixed((a) => a, Math.trunc),
    "float_fractional_part/1": mixed(
      () => 0,
      (x) => x % 1,
    ),

    ...Object.fromEntries(FROM_MATH.split(" ").map((name) => [`${name}/1`, real(Math[name as "sqrt"])])),
    "log/2": real2((base, x) => Math.log(x) / Math.log(base)),
    "cot/1": real((x) => 1 / Math.tan(x)),
    "acot/1": real((x) => Math.atan(1 / x)),
    "atan/2": real2(Math.atan2),
    "atan2/2": real2(Math.atan2),
    "erf/1": real(erf),
    "erfc/1": real(erfc),
    "lgamma/1": real(logGamma),
    "nexttoward/2": real2(nextToward),

    "pi/0": () => new Float(Math.PI),
    "e/0": () => new Float(Math.E),
    "inf/0": () => new Float(Number.POSITIVE_INFINITY),
    "nan/0": () => new Float(Number.NaN),
    "epsilon/0": () => new Float(Number.EPSILON),
    "max_integer/0": () => integer(2n ** 63n - 1n),
    "min_integer/0": () => integer(-(2n ** 63n)),
    "random/1": whole((limit) => randomBelow(Z.atLeast(1, limit))),
    "random_float/0": () => new Float(randomFloat()),
    "cputime/0": () => new Float(performance.now() / 1000),
    "realtime/0": () => Math.floor(Date.now() / 1000),
  }),
);

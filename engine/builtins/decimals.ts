// Numbers as C's printf shows them: from the exact binary value, ties going to the even digit.
import { checkTextLength } from "../syntax/output.ts";
import { Float, type Integer, type Numeric } from "../terms/term.ts";

/** No double has a digit other than zero further than this from the point. */
const EXACT_PLACES = 1100;

/** The digits of `magnitude` times ten to the `places`, rounded. */
function scaled(magnitude: Integer, places: number): string {
  checkTextLength(places);
  if (places > EXACT_PLACES) return scaled(magnitude, EXACT_PLACES) + "0".repeat(places - EXACT_PLACES);
  let whole = magnitude;
  let denominator = 10n ** BigInt(Math.max(0, -places));
  for (; typeof whole === "number" && !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(0, places));
  const floor = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return String(excess > 0n || (excess === 0n && floor % 2n === 1n) ? floor + 1n : floor);
}

export function grouped(digits: string, size: number, separator: string): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
  return groups.reverse().join(separator);
}

/** Puts a point before the last `places` digits, and `separator` between thousands. */
export function withPoint(digits: string, places: number, separator: string = ""): string {
  const padded = digits.padStart(places + 1, "0");
  const point = padded.length - places;
  return grouped(padded.slice(0, point), 3, separator) + (places > 0 ? `.${padded.slice(point)}` : "");
}

function fixed(magnitude: Integer, places: number): string {
  return withPoint(scaled(magnitude, places), places);
}

function exponential(magnitude: Integer, places: number): string {
  let exponent =
    typeof magnitude === "bigint" ? String(magnitude).length - 1 : Number(magnitude.toExponential(100).split("e")[1]);
  if (magnitude !== 0 && scaled(magnitude, places - exponent).length > places + 1) exponent++;
  const power = `${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return `${withPoint(scaled(magnitude, places - exponent), places)}e${power}`;
}

function general(magnitude: Integer, precision: number): string {
  const places = Math.max(0, precision - 1);
  const [mantissa, power] = exponential(magnitude, places).split("e");
  const exponent = Number(power);
  const trimmed = (text: string): string => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);
  return exponent < -4 || exponent > places
    ? `${trimmed(mantissa)}e${power}`
    : trimmed(fixed(magnitude, places - exponent));
}

const STYLES = { f: fixed, e: exponential, g: general };

export function decimal(number: Numeric, style: keyof typeof STYLES, places: number): string {
  const value = number instanceof Float ? number.value : number;
  if (Number.isNaN(value)) return "nan";
  const negative = value < 0 || Object.is(value, -0);
  const magnitude = negative ? -value : value;
  return (negative ? "-" : "") + (magnitude === Number.POSITIVE_INFINITY ? "inf" : STYLES[style](magnitude, places));
}

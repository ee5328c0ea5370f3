import type { Token } from "../reading/token.ts";

/** Each feature, and the tokens that give it away. */
const FEATURES = {
  modules: "module open include struct sig functor",
  "objects and classes": "object class new method inherit initializer virtual",
  labels: "label",
  "binding operators": "letop",
  records: "{ mutable",
  "polymorphic variants": "` [< [>",
  "attributes and extensions": "[@ [%",
  "lazy values": "lazy",
  coercions: ":>",
  "type constraints": "constraint",
  "private types": "private",
  "`nonrec` types": "nonrec",
  "int32, int64 and nativeint literals": "sized",
};

/** Tokens that give a feature away only after certain others. */
const PAIRS = new Map([
  ["uident .", "modules"],
  ["quident .", "modules"],
  ["typevar .", "explicitly polymorphic types"],
  [". lident", "records"],
  [". qlident", "records"],
  ["( type", "locally abstract types"],
  [": type", "locally abstract types"],
  ["( val", "modules"],
  ["let exception", "local exceptions"],
  ["| exception", "exception patterns"],
  ["with exception", "exception patterns"],
  ["uident :", "GADTs"],
  ["= ..", "extensible variants"],
]);

function feature(previous: Token | null, { type, text }: Token): string | undefined {
  if (type === "#") return previous === null ? "toplevel directives" : "objects and classes";
  if (type === "operator" && text === "<" && (previous?.type === ":" || previous?.type === "of")) return "object types";
  const named = Object.entries(FEATURES).find(([, types]) => types.split(" ").includes(type));
  return named?.[0] ?? PAIRS.get(`${previous?.type} ${type}`);
}

export function unsupported(name: string): string {
  return `${name} are not supported: hmx reads only the core of OCaml`;
}

/** Why a token was refused, if it belongs to a part of OCaml outside the core. */
export function outside(previous: Token | null, token: Token): string | null {
  const name = feature(previous, token);
  return name === undefined ? null : unsupported(name);
}

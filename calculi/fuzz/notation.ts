import { match } from "ts-pattern";
import type { Expr } from "./expr.ts";

/** How tightly a form binds. */
const OPEN = 0;
const INFIX = 1;
const APPLICATION = 2;
/** `True.a` would be a qualified name. */
const CONSTANT = 3;
const ATOMIC = 4;

type Printed = readonly [text: string, precedence: number];

/** A term in Haskell's syntax. */
export function print(term: Expr, least: number = OPEN): string {
  const [text, precedence] = layOut(term);
  return precedence < least ? `(${text})` : text;
}

function isOperator(name: string): boolean {
  return !/^[\p{L}\p{N}_]/u.test(name);
}

function layOut({ kind, names, parts }: Expr): Printed {
  const [name] = names;
  const [first, second, third] = parts;
  const all = (): string => parts.map((part) => print(part)).join(", ");
  return match<Expr["kind"], Printed>(kind)
    .with("variable", () => [name, ATOMIC])
    .with("constant", () =>
      isOperator(name) ? [`(${name})`, ATOMIC] : [name, /^\p{Ll}/u.test(name) ? ATOMIC : CONSTANT],
    )
    .with("lambda", () => [`\\${name} -> ${print(first)}`, OPEN])
    .with("let", () => [`let ${name} = ${print(first)} in ${print(second)}`, OPEN])
    .with("application", () => application(first, second))
    .with("if", () => [`if ${print(first)} then ${print(second)} else ${print(third)}`, OPEN])
    .with("tuple", () => [`(${all()})`, ATOMIC])
    .with("list", () => [`[${all()}]`, ATOMIC])
    .with("record", () => [`{${parts.map((part, i) => `${names[i]} = ${print(part)}`).join(", ")}}`, ATOMIC])
    .with("selection", () => [`${print(first, ATOMIC)}.${name}`, ATOMIC])
    .with("modification", () => [`modify(${print(first)}, ${name}, ${print(second)})`, ATOMIC])
    .with("annotation", () => [`(${print(first, INFIX)} :: ${name})`, ATOMIC])
    .exhaustive();
}

function application(callee: Expr, argument: Expr): Printed {
  const [head, left] = callee.parts;
  if (callee.kind === "application" && head.kind === "constant" && isOperator(head.names[0])) {
    return [`${print(left, APPLICATION)} ${head.names[0]} ${print(argument, APPLICATION)}`, INFIX];
  }
  return [`${print(callee, APPLICATION)} ${print(argument, CONSTANT)}`, APPLICATION];
}

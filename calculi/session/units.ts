// A session keeps declarations as text, one by one, so that each can be replaced, and read again by another system.
import { match } from "ts-pattern";
import type { Source, Span } from "../../engine/index.ts";
import { variablesIn } from "../syntax/parts.ts";
import type { Declaration, Import, Module, Name } from "../syntax/tree.ts";

export interface Unit {
  /** Null for an expression. */
  readonly declaration: Declaration | Import | null;
  readonly source: Source;
  /** Can stand at the top level of a program. */
  readonly text: string;
  /** What to add to a line and a column of `text`, to get those of `source`. */
  readonly offset: readonly [lines: number, columns: number];
  /** What it declares. A unit replaces the earlier ones that it shares a claim with. */
  readonly claims: readonly Claim[];
}

export interface Claim {
  readonly space: "value" | "type" | "signature" | "fixity" | "instance" | "default" | "import";
  readonly name: string;
}

/** A multiple of the width of a tab, so that layout stays as it is. */
const INDENT = 8;

export function expressionUnit(source: Source, name: string): Unit {
  const text = `${name} =\n${source.text.replace(/^/gm, " ".repeat(INDENT))}`;
  return { declaration: null, source, text, offset: [-1, -INDENT], claims: [{ space: "value", name }] };
}

/** Cuts up the text that `module` was parsed from. Every token keeps its column. */
export function unitsOf(module: Module, text: string, source: Source): Unit[] {
  const characters = [...text];
  const starts = [0, ...characters.flatMap((character, i) => (character === "\n" ? [i + 1] : []))];
  const from = ([line, column]: Span): number => starts[line - 1] + column - 1;
  const to = ([, , line, column]: Span): number => starts[line - 1] + column - 1;
  const cut = (start: number, end: number): string => characters.slice(start, end).join("");
  const blank = (start: number, end: number): string => cut(start, end).replace(/[^\t\n]/gu, " ");
  /** With the parentheses of an operator. */
  const extent = ({ name, span }: Name): [number, number] =>
    /^[\p{L}_]/u.test(name)
      ? [from(span), to(span)]
      : [characters.lastIndexOf("(", from(span)), characters.indexOf(")", from(span)) + 1];

  const all = [...module.imports, ...module.declarations];
  const braced = all.length > 0 && cut(0, from(all[0].span)).trimEnd().endsWith("{");
  return all.flatMap((declaration, i): Unit[] => {
    const { span } = declaration;
    const start = from(span);
    const end = i + 1 < all.length ? from(all[i + 1].span) : braced ? to(span) : characters.length;
    const unit = (body: string, claims: readonly Claim[]): Unit => {
      // A semicolon starts a declaration in any column.
      const text = (blank(starts[span[0] - 1], start) + body).trimEnd().replace(/^ /, ";").replace(/^\t/, ";\t");
      return { declaration, source, text, offset: [span[0] - 1, 0], claims };
    };
    if (declaration.kind !== "primitive" && declaration.kind !== "signature") {
      return [
        unit(
          cut(start, end),
          claimsOf(declaration, (part) => cut(from(part), to(part))),
        ),
      ];
    }
    // `a, b :: t` becomes a unit for each name, so that one can be redefined alone.
    const extents = declaration.names.map(extent);
    const [first, last] = [extents[0][0], extents[extents.length - 1][1]];
    const space = declaration.kind === "primitive" ? "value" : "signature";
    return extents.map(([left, right], n) =>
      unit(cut(start, first) + blank(first, left) + cut(left, right) + blank(right, last) + cut(last, end), [
        { space, name: declaration.names[n].name },
      ]),
    );
  });
}

function claimsOf(declaration: Declaration | Import, textOf: (span: Span) => string): Claim[] {
  const claim = (space: Claim["space"], names: readonly Name[]): Claim[] => names.map(({ name }) => ({ space, name }));
  const whole = (space: Claim["space"], span: Span): Claim[] => [{ space, name: textOf(span).replace(/\s+/g, " ") }];
  return match(declaration)
    .with({ kind: "function" }, ({ name }) => claim("value", [name]))
    .with({ kind: "pattern" }, ({ pattern }) => claim("value", variablesIn(pattern)))
    .with({ kind: "fixity" }, ({ operators }) => claim("fixity", operators))
    .with({ kind: "synonym" }, ({ name }) => claim("type", [name]))
    .with({ kind: "data" }, ({ name, constructors }) => [
      ...claim("type", [name]),
      ...constructors.flatMap((variant) => claim("value", [variant.name])),
    ])
    .with({ kind: "class" }, ({ name, declarations }) => [
      ...claim("type", [name]),
      ...declarations.flatMap((member) => (member.kind === "signature" ? claim("value", member.names) : [])),
    ])
    .with({ kind: "instance" }, ({ head }) => whole("instance", head.span))
    .with({ kind: "import" }, ({ span }) => whole("import", span))
    .with({ kind: "default" }, (): Claim[] => [{ space: "default", name: "default" }])
    .otherwise(() => []);
}

/** The values and types that some units declare. */
export function namesOf(units: Iterable<Unit>): string[] {
  const claims = [...units].flatMap((unit) => unit.claims);
  return [...new Set(claims.filter(({ space }) => space === "value" || space === "type").map(({ name }) => name))];
}

/** Adds units to a list, in place of those that they redefine. A definition that goes takes its signature along. */
export function replacing(old: readonly Unit[], fresh: ReadonlySet<Unit>): Unit[] {
  const key = ({ space, name }: Claim): string => `${space} ${name}`;
  const claimed = new Set([...fresh].flatMap(({ claims }) => claims.map(key)));
  const replaced = new Set(old.filter(({ claims }) => claims.some((claim) => claimed.has(key(claim)))));
  const values = [...replaced].flatMap(({ claims }) => claims.filter(({ space }) => space === "value"));
  const gone = new Set(values.map(({ name }) => name));
  const isOrphan = ({ claims }: Unit): boolean =>
    claims.some(({ space, name }) => space === "signature" && gone.has(name));
  return [...old.filter((unit) => !replaced.has(unit) && !isOrphan(unit)), ...fresh];
}

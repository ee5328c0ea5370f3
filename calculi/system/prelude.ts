// The preludes. Each declaration is one line, so their names are found without parsing, and a line is parsed only when
// a program uses it.
import { type Atom, atom, once } from "../../engine/index.ts";
import haskellText from "../../rules/prelude.hs";
import ocamlText from "../../rules/prelude.ml";
import type { Scheme } from "../../solvers/index.ts";
import * as haskell from "../syntax/haskell/index.ts";
import * as ocaml from "../syntax/ocaml/index.ts";
import type { Declaration, Fixity, Module, TypeDeclaration } from "../syntax/tree.ts";
import { type TypeConstructor, typeConstructor } from "../types/constructor.ts";
import { formNamed, STRING_SYNONYM, schemeOf, type TypeScope, type Vocabulary } from "../types/convert.ts";
import { constructorsOf, exceptionOf, expansionOf } from "../types/declared.ts";
import { termName, UNIT } from "../types/terms.ts";

export interface Constant {
  readonly scheme: Scheme;
  /** The number of fields, if it is a constructor. */
  readonly arity?: number;
}

export interface Dialect {
  /** The values or constructors that a line declares, and the type. */
  namesOn(line: string): { values: string[]; type?: string };
  parse(text: string): Module;
  functorOf(name: string): Atom;
}

export class Prelude {
  /** The constructors of each type, and the methods of each class. */
  readonly types: Map<string, readonly string[]> = new Map();
  /** The names that only the standard modules see. */
  readonly hidden: Set<string> = new Set();
  private readonly valueLines = new Map<string, string>();
  private readonly typeLines = new Map<string, string>();
  protected readonly constants = new Map<string, Constant>();
  protected readonly constructors = new Map<string, TypeConstructor>();
  protected readonly vocabulary: Vocabulary = { kind: null, intersections: false, hasPredicate: () => false };
  protected readonly scope: TypeScope = {
    vocabulary: this.vocabulary,
    complain: broken,
    resolve: ({ name }) => formNamed(name) ?? this.type(name) ?? broken(`there is no type ${name}`),
  };

  /** Of two lines that declare one name, the later counts. */
  constructor(
    text: string,
    private readonly dialect: Dialect,
  ) {
    for (const line of text.split("\n")) {
      const { values, type } = dialect.namesOn(line);
      for (const name of values) this.valueLines.set(name, line);
      if (type === undefined) continue;
      this.typeLines.set(type, line);
      this.types.set(type, values);
    }
  }

  names(): Iterable<string> {
    return this.valueLines.keys();
  }

  value(name: string): Constant | undefined {
    const line = this.valueLines.get(name);
    if (line !== undefined && !this.constants.has(name)) this.declare(line);
    return this.constants.get(name);
  }

  type(name: string): TypeConstructor | undefined {
    const line = this.typeLines.get(name);
    if (line !== undefined && !this.constructors.has(name)) this.declare(line);
    return this.constructors.get(name);
  }

  /** Lists a class, whose type and methods the caller has declared. */
  protected adopt(name: string, methods: readonly string[]): void {
    this.types.set(name, methods);
    for (const method of methods) this.valueLines.set(method, "");
  }

  private declare(line: string): void {
    const { scope, constants } = this;
    const [parsed] = this.dialect.parse(line).declarations;
    const declaration: Declaration = parsed.kind === "types" ? parsed.declarations[0] : parsed;
    if (declaration.kind === "primitive") {
      const scheme = schemeOf(declaration.type, scope.vocabulary, scope.complain, scope);
      for (const { name } of declaration.names) if (this.valueLines.get(name) === line) constants.set(name, { scheme });
    } else if (declaration.kind === "exception") {
      const { variant } = declaration;
      constants.set(variant.name.name, { scheme: exceptionOf(variant, scope), arity: variant.fields.length });
    } else this.declareType(declaration as TypeDeclaration);
  }

  protected declareType(declaration: TypeDeclaration): void {
    const { name } = declaration.name;
    const synonym =
      declaration.kind !== "synonym" ? null : name === "String" ? STRING_SYNONYM : expansionOf(declaration, this.scope);
    const type = typeConstructor(this.dialect.functorOf(name), declaration.parameters.length, synonym);
    this.constructors.set(name, type);
    if (declaration.kind === "synonym") return;
    const schemeFor = constructorsOf(declaration, type.functor, this.scope);
    for (const variant of declaration.constructors) {
      this.constants.set(variant.name.name, { scheme: schemeFor(variant), arity: variant.fields.length });
    }
  }
}

function broken(message: string): never {
  throw new Error(`prelude: ${message}`);
}

/** The first word of each alternative after the `=`. */
function variantsOn(line: string): string[] {
  return Array.from(line.matchAll(/[=|] \(?([A-Z]\w*|true|false|::)/g), ([, name]) => name);
}

function bare(name: string): string {
  return name.replace(/^[(`] ?(.+?) ?[)`]$/, "$1");
}

export function primitivesOn(line: string): string[] {
  return line.startsWith("primitive ") ? namesBefore(line.slice(10), " :: ") : [];
}

export function namesBefore(text: string, end: string): string[] {
  return text.slice(0, text.indexOf(end)).split(", ").map(bare);
}

export const HASKELL_DIALECT: Dialect = {
  namesOn: (line) => ({
    values: line.startsWith("data ") ? variantsOn(line) : primitivesOn(line),
    type: /^(?:data|type) (\w+)/.exec(line)?.[1],
  }),
  parse: (text) => haskell.parseModule({ name: "prelude.hs", text }, { records: false, fixities: () => new Map() }),
  functorOf: termName,
};

export const haskellPrelude: () => Prelude = once(() => new Prelude(haskellText, HASKELL_DIALECT));

export const ocamlPrelude: () => Prelude = once(
  () =>
    new Prelude(ocamlText, {
      namesOn(line) {
        if (line.startsWith("val ")) return { values: [bare(line.slice(4, line.indexOf(" : ")))] };
        if (line.startsWith("exception ")) return { values: [line.split(" ")[1]] };
        const type = /^type (?:'\w+ |\(.*?\) )?([\w.]+)/.exec(line)?.[1];
        return { values: type === undefined ? [] : variantsOn(line), type };
      },
      parse: (text) => ocaml.parseModule({ name: "prelude.ml", text }),
      functorOf: (name) => (name === "unit" ? (UNIT as Atom) : atom(name)),
    }),
);

export const preludeFixities: () => ReadonlyMap<string, Fixity> = once(() => {
  const fixities = new Map<string, Fixity>();
  for (const [, side, digit, operators] of haskellText.matchAll(/^infix([lr]?) (\d) (.+)$/gm)) {
    const associativity = side === "l" ? "left" : side === "r" ? "right" : "none";
    for (const operator of operators.split(", "))
      fixities.set(bare(operator), { associativity, precedence: Number(digit) });
  }
  return fixities;
});

// Writes the types of System F. An abbreviation is defined just inside the binder of its newest variable, so it is in
// scope wherever it could be used.
import { each, evaluate, type Recursion } from "../../engine/base.ts";
import { APPLICATION, ARROW, ATOMIC, letter, PRODUCT } from "../types/notation.ts";
import { isGroup, Sharing } from "./sharing.ts";
import type { Type, Types } from "./types.ts";

export type Text<Result = string> = Recursion<string, Result>;

/** The scope of one binder. */
interface Frame {
  /** What each abbreviated type is called. A group has a name for each of its members. */
  readonly names: Map<Type, readonly string[]>;
  /** `type T = …`, each after those that it uses. */
  readonly definitions: string[];
}

export interface Bound {
  readonly names: readonly string[];
  readonly definitions: readonly string[];
  readonly body: string;
}

export class TypeWriter {
  private readonly root: Frame = { names: new Map(), definitions: [] };
  private readonly scope = new Map<number, { readonly name: string; readonly frame: Frame } | undefined>();
  private letters = 0;
  private abbreviations = 0;

  /**
   * @param abbreviates Whether large shared types are named.
   * @param taken The names that must not be given out.
   * @param free The names of the variables that are bound outside the text, by their numbers.
   */
  constructor(
    private readonly sharing: Sharing,
    private readonly abbreviates: boolean,
    private readonly taken: ReadonlySet<string>,
    free: readonly string[] = [],
  ) {
    for (const [index, name] of free.entries()) this.scope.set(index, { name, frame: this.root });
  }

  /** The abbreviations that need no variable bound in the text. */
  get definitions(): readonly string[] {
    return this.root.definitions;
  }

  /** Writes `body` under a binder of `variables`. */
  *bind(variables: readonly Type[], body: Text, given?: readonly string[]): Text<Bound> {
    const { scope, letters } = this;
    const frame: Frame = { names: new Map(), definitions: [] };
    const hidden = variables.map(({ index }) => scope.get(index));
    const names = given ?? variables.map(() => this.unused(() => letter(this.letters++)));
    for (const [i, { index }] of variables.entries()) scope.set(index, { name: names[i], frame });
    const text = yield body;
    for (const [i, { index }] of variables.entries()) scope.set(index, hidden[i]);
    this.letters = letters;
    return { names, definitions: frame.definitions, body: text };
  }

  *quantified(keyword: string, variables: readonly Type[], type: Type): Text {
    if (variables.length === 0) return yield this.type(type);
    const { names, definitions, body } = yield* this.bind(variables, this.type(type));
    return `${keyword} ${names.join(" ")}. ${under(definitions, body)}`;
  }

  *type(type: Type, precedence: number = ARROW): Text {
    if (type.kind === "free") return this.scope.get(type.index)?.name as string;
    if (type.kind === "mu" && isGroup(type.parts[0])) return (yield* this.named(type.parts[0]))[type.index];
    if (this.abbreviates && this.sharing.isShared(type)) return (yield* this.named(type))[0];
    return precedenceOf(type) < precedence ? `(${yield this.spelt(type)})` : yield this.spelt(type);
  }

  private *spelt(type: Type): Text {
    const { variables, parts } = this.sharing.open(type.kind === "mu" ? type.parts[0] : type);
    if (type.kind !== "constructor") return yield this.quantified(type.kind, variables, parts[0]);
    if (type.name === "->") return `${yield this.type(parts[0], PRODUCT)} -> ${yield this.type(parts[1])}`;
    const isBracket = type.name === "[]" || type.name === "()";
    const args = yield* each(parts, (part) => this.type(part, isBracket ? ARROW : ATOMIC));
    return isBracket ? type.name[0] + joined(args, ", ") + type.name[1] : joined([type.name, ...args], " ");
  }

  private *named(type: Type): Text<readonly string[]> {
    const frame = this.scope.get(type.newest)?.frame ?? this.root;
    let names = frame.names.get(type);
    if (names !== undefined) return names;
    const newName = (): string => this.unused(() => `T${++this.abbreviations}`);
    if (isGroup(type)) {
      const { variables, parts } = this.sharing.open(type);
      names = variables.map(newName);
      frame.definitions.push(yield this.group(variables, parts, names));
    } else {
      const body = yield this.spelt(type);
      names = [newName()];
      frame.definitions.push(`type ${names[0]} = ${body}`);
    }
    frame.names.set(type, names);
    return names;
  }

  /** What the members share inside the group becomes a member too. */
  private *group(variables: readonly Type[], parts: readonly Type[], names: readonly string[]): Text {
    const { definitions, body } = yield* this.bind(variables, this.members(parts, names), names);
    return `type rec ${joined([body, ...definitions.map((text) => text.replace(/^type (?:rec )?/, ""))], "; ")}`;
  }

  private *members(parts: readonly Type[], names: readonly string[]): Text {
    const bodies = yield* each(parts, (part) => this.type(part));
    return joined(
      bodies.map((body, i) => `${names[i]} = ${body}`),
      "; ",
    );
  }

  private unused(next: () => string): string {
    let name = next();
    while (this.taken.has(name)) name = next();
    return name;
  }
}

function precedenceOf({ kind, name, parts }: Type): number {
  if (kind !== "constructor" || name === "->") return ARROW;
  return parts.length === 0 || name === "[]" || name === "()" ? ATOMIC : APPLICATION;
}

function under(definitions: readonly string[], body: string): string {
  return joined([...definitions, body], " in ");
}

/** `join` copies its parts, which is quadratic in nested text. Adding strings does not. */
export function joined(parts: readonly string[], separator: string): string {
  return parts.length === 0 ? "" : parts.reduce((text, part) => text + separator + part);
}

/** One type by itself. It is abbreviated only if it would otherwise take more than `limit` symbols. */
export function writeType(
  types: Types,
  type: Type,
  limit: number,
  free: readonly string[],
  taken: ReadonlySet<string>,
): string {
  const sharing = new Sharing(types);
  sharing.note(type);
  const writer = new TypeWriter(sharing, sharing.treeSize(type) > limit, taken, free);
  const body = evaluate(writer.type(type));
  return under(writer.definitions, body);
}

// Types as they are written, with their binders opened, and the choice of the parts that deserve an abbreviation.
import { each, evaluate, type Recursion } from "../../engine/base.ts";
import type { Type, Types } from "./types.ts";

/** A part that takes no more symbols than this is easier to read than its name. */
const SMALL = 12;

export interface Opened {
  readonly variables: readonly Type[];
  readonly parts: readonly Type[];
}

export class Sharing {
  private readonly opened = new Map<Type, Opened>();
  private readonly uses = new Map<Type, number>();
  private readonly sizes = new Map<Type, number>();

  constructor(private readonly types: Types) {}

  /** A run of `forall`s is opened at once. */
  open(type: Type): Opened {
    if (type.kind !== "forall" && type.kind !== "knot") return { variables: [], parts: type.parts };
    let opened = this.opened.get(type);
    if (opened === undefined) {
      let { parts } = type;
      let count = parts.length;
      for (; type.kind === "forall" && parts[0].kind === "forall"; count++) ({ parts } = parts[0]);
      const variables = this.types.fresh(count, type);
      opened = { variables, parts: this.types.open(parts, variables) };
      this.opened.set(type, opened);
    }
    return opened;
  }

  /** Notes that a type is going to be written. All are noted before any is asked about. */
  note(type: Type): void {
    const pending = [type];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const uses = this.uses.get(next) ?? 0;
      this.uses.set(next, uses + 1);
      if (uses === 0) for (const part of this.open(next).parts) pending.push(part);
    }
  }

  isShared(type: Type): boolean {
    return type.kind !== "knot" && (this.uses.get(type) ?? 0) > 1 && evaluate(this.size(type)) > SMALL;
  }

  /** How many symbols a type takes with no abbreviations. */
  treeSize(type: Type): number {
    return evaluate(this.measure(type, new Map(), () => false));
  }

  private size(type: Type): Recursion<number> {
    return this.measure(type, this.sizes, (part) => isGroup(part) || this.isShared(part));
  }

  private *measure(type: Type, sizes: Map<Type, number>, isNamed: (part: Type) => boolean): Recursion<number> {
    let size = sizes.get(type);
    if (size === undefined) {
      const { parts } = this.open(type);
      const below = yield* each(parts, (part) => this.measure(part, sizes, isNamed));
      size = below.reduce((sum, one, i) => sum + (isNamed(parts[i]) ? 1 : one), 1);
      sizes.set(type, size);
    }
    return size;
  }
}

/** Types that are recursive together are always named, since nested `mu`s can be exponentially larger. */
export function isGroup({ kind, parts }: Type): boolean {
  return kind === "knot" && parts.length > 1;
}

// The types of System F. Equal types are one object, and every operation visits a shared part once, so an abbreviation
// is never expanded. Bound variables are de Bruijn indices; free ones are numbered from the outside in.
import { each, evaluate, LimitError, type Recursion } from "../../engine/base.ts";

export interface Type {
  readonly id: number;
  /** A `knot` binds one variable for each of its parts, which stands for that part. A `mu` is one of those parts. */
  readonly kind: "free" | "bound" | "constructor" | "forall" | "knot" | "mu";
  /** Of a constructor. */
  readonly name: string;
  /** Of a variable, or of the part that a `mu` selects. */
  readonly index: number;
  readonly parts: readonly Type[];
  /** How many binders it needs around it. */
  readonly loose: number;
  /** The highest number of a free variable in it, or -1. */
  readonly newest: number;
}

const MAX_NODES = 3_000_000;

function binds({ kind, parts }: Pick<Type, "kind" | "parts">): number {
  return kind === "forall" ? 1 : kind === "knot" ? parts.length : 0;
}

/** Makes the types of one program. */
export class Types {
  private readonly made = new Map<string, Type>();
  private readonly unfolded = new Map<Type, Type | null>();
  private readonly members = new Map<Type, readonly Type[]>();

  free(index: number): Type {
    return this.make("free", "", index, []);
  }

  /** Variables that are not free in any of `types`. */
  fresh(count: number, ...types: Type[]): Type[] {
    const first = Math.max(...types.map(({ newest }) => newest)) + 1;
    return Array.from({ length: count }, (_, i) => this.free(first + i));
  }

  apply(name: string, parts: readonly Type[] = []): Type {
    return this.make("constructor", name, 0, parts);
  }

  forall(variables: readonly Type[], body: Type): Type {
    return variables.reduce((inner) => this.make("forall", "", 0, [inner]), this.close([body], variables)[0]);
  }

  /** The solution of `variables[i] = bodies[i]`. */
  recursive(variables: readonly Type[], bodies: readonly Type[]): readonly Type[] {
    return this.membersOf(this.make("knot", "", 0, this.close(bodies, variables)));
  }

  /** Puts `values` for the variables of the binders around `bodies`, the outermost first. */
  open(bodies: readonly Type[], values: readonly Type[]): Type[] {
    return this.rebuild(
      bodies,
      ({ loose }, depth) => loose > depth,
      ({ index }, depth) => values[values.length - 1 - (index - depth)],
    );
  }

  /** An equal type that starts with a variable, `forall` or a constructor. Null for one like `mu a. a`. */
  unfold(type: Type): Type | null {
    const path: Type[] = [];
    let head: Type | null = type;
    for (; head?.kind === "mu" && !this.unfolded.has(head); ) {
      path.push(head);
      this.unfolded.set(head, null);
      const [knot]: readonly Type[] = head.parts;
      [head] = this.open([knot.parts[head.index]], this.membersOf(knot));
    }
    if (head?.kind === "mu") head = this.unfolded.get(head) ?? null;
    if (head?.name === "String") head = this.apply("[]", [this.apply("Char")]);
    for (const passed of path) this.unfolded.set(passed, head);
    return head;
  }

  private membersOf(knot: Type): readonly Type[] {
    const members = this.members.get(knot) ?? knot.parts.map((_, i) => this.make("mu", "", i, [knot]));
    this.members.set(knot, members);
    return members;
  }

  private close(bodies: readonly Type[], variables: readonly Type[]): Type[] {
    const indices = new Map(variables.map((variable, i) => [variable, variables.length - 1 - i]));
    const oldest = variables.reduce((least, { index }) => Math.min(least, index), Infinity);
    return this.rebuild(
      bodies,
      ({ newest }) => newest >= oldest,
      (leaf, depth) => {
        const index = indices.get(leaf);
        return index === undefined ? leaf : this.make("bound", "", depth + index, []);
      },
    );
  }

  /** Replaces the variables in the parts that are `affected`. `depth` counts the binders passed. */
  private rebuild(
    roots: readonly Type[],
    affected: (part: Type, depth: number) => boolean,
    replace: (variable: Type, depth: number) => Type,
  ): Type[] {
    const done = new Map<string, Type>();
    const make = this.make.bind(this);
    function* visit(type: Type, depth: number): Recursion<Type> {
      if (!affected(type, depth)) return type;
      if (type.parts.length === 0) return replace(type, depth);
      const key = `${type.id} ${depth}`;
      const inside = depth + binds(type);
      const result =
        done.get(key) ?? make(type.kind, type.name, type.index, yield* each(type.parts, (part) => visit(part, inside)));
      done.set(key, result);
      return result;
    }
    return evaluate(each(roots, (root) => visit(root, 0)));
  }

  private make(kind: Type["kind"], name: string, index: number, parts: readonly Type[]): Type {
    let key = `${kind} ${name} ${index}`;
    let loose = kind === "bound" ? index + 1 : 0;
    let newest = kind === "free" ? index : -1;
    for (const part of parts) {
      key += ` ${part.id}`;
      loose = Math.max(loose, part.loose - binds({ kind, parts }));
      newest = Math.max(newest, part.newest);
    }
    const { size } = this.made;
    if (size > MAX_NODES) throw new LimitError(`the types have grown past ${MAX_NODES} nodes`);
    const type = this.made.get(key) ?? { id: size, kind, name, index, parts, loose, newest };
    this.made.set(key, type);
    return type;
  }
}

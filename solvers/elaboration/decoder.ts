import {
  type Atom,
  argumentsOf,
  deref,
  each,
  evaluate,
  functorOf,
  LimitError,
  type Recursion,
  type Struct,
  type Term,
  Var,
} from "../../engine/index.ts";

/** How a client makes its own types (Pottier, figure 3). A type variable is a number. */
export interface Output<Type, Constructor extends string = string> {
  variable(id: number): Type;
  structure(name: Constructor, args: Type[]): Type;
  /** `μ id. body`. It is used only with `rectypes`. */
  mu(id: number, body: Type): Type;
}

/** Nested `mu`s can be exponentially larger than the graph that they describe. */
const MAX_REPEATS = 1_000_000;

/** A node on the path from the root. */
interface Visit {
  readonly depth: number;
  /** Its variable, once it has been met again. */
  id?: number;
}

/** Makes each type once, so what is shared in the graph is shared in the result. */
export class Decoder<Type> {
  private readonly ids = new Map<Term, number>();
  private readonly decoded = new Map<Term, Type>();
  private readonly path = new Map<Term, Visit>();
  private count = 0;
  private repeats = 0;
  /** The least depth that the type being made refers back to. */
  private reach = Infinity;

  constructor(
    private readonly output: Output<Type>,
    private readonly nameOf: (functor: Atom) => string,
  ) {}

  readonly variable = (variable: Var): number => {
    const id = this.ids.get(variable) ?? this.count++;
    this.ids.set(variable, id);
    return id;
  };

  readonly type = (term: Term): Type => evaluate(this.visit(term));

  private *visit(term: Term): Recursion<Type> {
    const { output, decoded, path } = this;
    const node = deref(term) as Var | Struct | Atom;
    if (node instanceof Var && !decoded.has(node)) decoded.set(node, output.variable(this.variable(node)));
    if (node instanceof Var || decoded.has(node)) return decoded.get(node) as Type;
    const above = path.get(node);
    if (above) {
      this.reach = Math.min(this.reach, above.depth);
      above.id ??= this.count++;
      return output.variable(above.id);
    }
    const visit: Visit = { depth: path.size };
    const { reach } = this;
    this.reach = Infinity;
    path.set(node, visit);
    const body = output.structure(
      this.nameOf(functorOf(node)),
      yield* each(argumentsOf(node), (part) => this.visit(part)),
    );
    path.delete(node);
    const type = visit.id === undefined ? body : output.mu(visit.id, body);
    // A type that mentions the variable of a `mu` above it means nothing anywhere else.
    if (this.reach >= visit.depth) decoded.set(node, type);
    else if (++this.repeats > MAX_REPEATS) throw new LimitError("a recursive type is too large to write with `mu`");
    this.reach = Math.min(reach, this.reach);
    return type;
  }
}

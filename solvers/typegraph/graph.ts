// The term graph and the initial edges (Heeren, section 7.2). The implied edges follow from these: see `groups.ts`.
import {
  Alias,
  APPLY,
  Atom,
  CONS,
  deref,
  Firing,
  Float,
  NIL,
  originsOf,
  pulse,
  Str,
  Struct,
  type Term,
  Var,
} from "../../engine/index.ts";
import type { Origin } from "../constraint.ts";
import type { Equation } from "./equations.ts";

export interface Vertex {
  readonly id: number;
  /** Two constructors clash unless their heads are equal. A variable has none. */
  readonly head: string | null;
  /** The functor, the constant or the variable. */
  readonly symbol: Term;
  readonly children: Vertex[];
  readonly parents: { readonly parent: Vertex; readonly index: number }[];
  readonly edges: Edge[];
  /** The synonym that it was written as. */
  synonym: Term | null;
}

export interface Edge {
  /** Its place in the order of solving. */
  readonly number: number;
  readonly left: Vertex;
  readonly right: Vertex;
  readonly equation: Equation;
  /** The constraints that it rests on. None, for an equation in a guard. */
  readonly origins: readonly Origin[];
}

/** Each occurrence of a type is evidence of its own, but those of a type with more nodes than this share vertices. */
const MAX_COPIED = 64;
/** A rule's equation is traced back through this many firings. */
const MAX_FIRINGS = 64;

export class TypeGraph {
  readonly vertices: Vertex[] = [];
  readonly edges: Edge[] = [];
  private readonly shared = new Map<Term, Vertex>();
  /** Whether constructors take one argument at a time, as they must if a variable is applied: `m a` meets `Maybe b`. */
  private isCurried = false;

  /**
   * The solving that made the equations must have been undone.
   * @param start The time when it began. A younger variable is a vertex, though nothing has unbound it.
   */
  constructor(
    equations: readonly Equation[],
    private readonly start: number,
  ) {
    this.add(equations);
    if (!this.vertices.some(({ symbol }) => symbol === APPLY)) return;
    this.isCurried = true;
    this.vertices.length = 0;
    this.edges.length = 0;
    this.shared.clear();
    this.add(equations);
  }

  /** One step towards what a term stands for. Null at a variable that is a vertex, and at a constructor. */
  through(term: Term): Term | null {
    return term instanceof Var && (term instanceof Alias || term.id < this.start) ? term.ref : null;
  }

  /** The vertex of a variable, if an equation mentions it. */
  vertexOf(variable: Var): Vertex | undefined {
    return this.shared.get(variable);
  }

  private add(equations: readonly Equation[]): void {
    for (const [number, equation] of equations.entries()) {
      const [left, right] = [this.termGraph(equation.left), this.termGraph(equation.right)];
      const edge = { number, left, right, equation, origins: originsOfEquation(equation) };
      this.edges.push(edge);
      left.edges.push(edge);
      right.edges.push(edge);
    }
  }

  private termGraph(whole: Term): Vertex {
    const made = new Map<Struct, Vertex>();
    const pending: [Term, Vertex, number][] = [];
    const enter = (written: Term): Vertex => {
      let [term, synonym] = [written, null as Term | null];
      for (let next = this.through(term); next !== null; next = this.through(term)) {
        if (term instanceof Alias) synonym ??= term.label;
        term = next;
      }
      const known = this.shared.get(term) ?? (term instanceof Struct ? made.get(term) : undefined);
      if (known) return known;
      const vertex = term instanceof Struct ? this.composite(term, pending) : this.vertex(term, 0);
      if (term instanceof Var) this.shared.set(term, vertex);
      else vertex.synonym = synonym;
      if (term instanceof Struct) made.set(term, vertex);
      return vertex;
    };
    const { length } = this.vertices;
    const root = enter(whole);
    for (const [term, parent, index] of pending) link(parent, index, enter(term));
    if (this.vertices.length - length > MAX_COPIED) for (const [term, vertex] of made) this.shared.set(term, vertex);
    return root;
  }

  /** Leaves the arguments on `pending`. */
  private composite(term: Struct, pending: [Term, Vertex, number][]): Vertex {
    if (!(this.isCurried && isApplication(term))) {
      const vertex = this.vertex(term.functor, term.args.length);
      for (const [index, argument] of term.args.entries()) pending.push([argument, vertex, index]);
      return vertex;
    }
    return term.args.reduce<Vertex>(
      (callee, argument) => {
        const vertex = this.vertex(APPLY, 2);
        link(vertex, 0, callee);
        pending.push([argument, vertex, 1]);
        return vertex;
      },
      this.vertex(term.functor, 0),
    );
  }

  private vertex(symbol: Term, arity: number): Vertex {
    const head = symbol instanceof Var ? null : symbol instanceof Atom ? `${symbol.id}/${arity}` : constantKey(symbol);
    const id = this.vertices.length;
    pulse();
    this.vertices.push({ id, head, symbol, children: [], parents: [], edges: [], synonym: null });
    return this.vertices[id];
  }
}

function constantKey(constant: Term): string {
  if (constant instanceof Str) return `"${constant.text}`;
  return constant instanceof Float ? `.${constant.value}` : `${constant}`;
}

function link(parent: Vertex, index: number, child: Vertex): void {
  parent.children[index] = child;
  child.parents.push({ parent, index });
}

/** As for the unifier, a list, and a structure that ends in one, is no application. */
function isApplication({ functor, args }: Struct): boolean {
  const last = deref(args[args.length - 1]);
  return functor !== APPLY && functor !== CONS && last !== NIL && !(last instanceof Struct && last.functor === CONS);
}

function originsOfEquation({ cause, told }: Equation): Origin[] {
  if (!told) return [cause as Origin];
  if (!(cause instanceof Firing && cause.origin)) return [];
  return [...new Set([cause.origin, ...originsOf(cause, MAX_FIRINGS)])] as Origin[];
}

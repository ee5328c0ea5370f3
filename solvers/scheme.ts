import { deref, LimitError, Struct, type Term, Var } from "../engine/index.ts";
import { Synonym } from "./synonym.ts";

/** Types can double at each `let` even as graphs. This stops them well before memory does. */
const MAX_NODES = 1_000_000;

/** A scheme's parts, with other variables in place of the quantified ones. */
export interface Instantiation {
  readonly variables: readonly Var[];
  readonly predicates: readonly Term[];
  readonly type: Term;
}

/** `∀ variables. predicates ⇒ type`. Nothing may bind the quantified variables any more. */
export class Scheme implements Instantiation {
  private template: Template | null = null;

  constructor(
    readonly variables: readonly Var[],
    readonly predicates: readonly Term[],
    readonly type: Term,
  ) {}

  /** The cost of one instance: its variables, and the arguments of the nodes that it copies. */
  get size(): number {
    this.template ??= compile(this);
    return this.variables.length + this.template.size;
  }

  /** Copies only the nodes above a quantified variable, each once. */
  instantiate(level: number): Instantiation {
    if (this.variables.length === 0) return this;
    this.template ??= compile(this);
    const variables = this.variables.map(() => new Var(level));
    const made: Term[] = variables.slice();
    const fill = (part: Part): Term => (part instanceof Slot ? made[part.index] : part);
    for (const { original, parts } of this.template.nodes) {
      const args = parts.map(fill);
      const folded = original instanceof Synonym ? args.pop() : undefined;
      const copy = new Struct(original.functor, args);
      made.push(folded === undefined ? copy : new Synonym(copy, folded));
    }
    return { variables, predicates: this.template.predicates.map(fill), type: fill(this.template.type) };
  }
}

/** The position of a term among those that an instantiation makes: first the variables, then the nodes. */
class Slot {
  constructor(readonly index: number) {}
}

/** A term stands for itself: all instances share it. */
type Part = Slot | Term;

interface Template {
  /** Children come before their parents. */
  readonly nodes: readonly { readonly original: Struct; readonly parts: readonly Part[] }[];
  readonly predicates: readonly Part[];
  readonly type: Part;
  readonly size: number;
}

function compile({ variables, predicates, type }: Scheme): Template {
  const slots = new Map<Term, Slot | null>(variables.map((variable, i) => [variable, new Slot(i)]));
  const partOf = (term: Term): Part => slots.get(deref(term)) ?? term;
  const nodes: Template["nodes"][number][] = [];
  // A structure is pushed twice: to be entered, and under its children, with `null` above it, to be finished.
  const stack: (Term | null)[] = [type, ...predicates];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (next === null) {
      const original = stack.pop() as Struct;
      const parts = childrenOf(original).map(partOf);
      if (!parts.some((part) => part instanceof Slot)) continue;
      slots.set(original, new Slot(variables.length + nodes.length));
      nodes.push({ original, parts });
      continue;
    }
    const value = deref(next);
    if (!(value instanceof Struct) || slots.has(value)) continue;
    if (slots.size > MAX_NODES) throw new LimitError(`a type has grown past ${MAX_NODES} nodes`);
    slots.set(value, null);
    stack.push(value, null);
    for (const child of childrenOf(value)) stack.push(child);
  }
  const size = nodes.reduce((sum, { parts }) => sum + parts.length, 0);
  return { nodes, predicates: predicates.map(partOf), type: partOf(type), size };
}

function childrenOf(type: Struct): readonly Term[] {
  return type instanceof Synonym ? [...type.args, type.folded] : type.args;
}

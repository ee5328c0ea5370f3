import {
  Alias,
  APPLY,
  type Atom,
  application,
  deref,
  derefToAlias,
  LimitError,
  pulse,
  SmallMap,
  Struct,
  type Term,
  Var,
} from "../engine/index.ts";

/** Types can double at each `let` even as graphs. This stops them well before memory does. */
const MAX_NODES = 1_000_000;

class TooLarge extends LimitError {}

/** A scheme's parts, with other variables in place of the quantified ones. */
export interface Instantiation {
  readonly variables: readonly Var[];
  readonly predicates: readonly Term[];
  readonly type: Term;
}

/** `∀ variables. predicates ⇒ type`. Nothing may bind the quantified variables any more. */
export class Scheme implements Instantiation {
  private template: Template | null = null;
  private body: Term | null;

  constructor(
    readonly variables: readonly Var[],
    readonly predicates: readonly Term[],
    type: Term,
  ) {
    this.body = type;
  }

  get type(): Term {
    this.body ??= this.at(this.variables).type;
    return this.body;
  }

  /** Keeps only the template, which is much smaller than a type that unification has made. `type` makes one again. */
  compact(): void {
    if (this.variables.length === 0 || this.predicates.length > 0) return;
    try {
      this.template ??= compile(this);
    } catch (error) {
      // A type that is too large is an error only where it is used.
      if (error instanceof TooLarge) return;
      throw error;
    }
    this.body = null;
  }

  /** The predicates and the type. A compact scheme stays so. */
  open(): Omit<Instantiation, "variables"> {
    return this.body === null ? this.at(this.variables) : { predicates: this.predicates, type: this.body };
  }

  /** The cost of one instance: its variables, and the arguments of the nodes that it copies. */
  get size(): number {
    this.template ??= compile(this);
    return this.variables.length + this.template.size;
  }

  instantiate(level: number): Instantiation {
    if (this.variables.length === 0) return { variables: this.variables, predicates: this.predicates, type: this.type };
    const variables = new Array<Var>(this.variables.length);
    for (let i = 0; i < variables.length; i++) variables[i] = new Var(level);
    const { predicates, type } = this.at(variables);
    return { variables, predicates, type };
  }

  /** Puts `types` in place of the quantified variables. Copies only the nodes above one of them, each once. */
  at(types: readonly Term[]): Omit<Instantiation, "variables"> {
    if (this.variables.length === 0) return this.open();
    this.template ??= compile(this);
    const { code, slots, knots, predicates, type } = this.template;
    const made = new Array<Term>(slots);
    let count = 0;
    for (; count < types.length; count++) made[count] = types[count];
    for (let at = 0; at < code.length; ) {
      const functor = code[at++] as Atom | null;
      const args = new Array<Term>(code[at++] as number);
      for (let i = 0; i < args.length; i++) args[i] = fill(code[at++] as Part, made);
      made[count++] = build(functor, args);
    }
    for (const [knot, target] of knots) (fill(knot, made) as Var).ref = fill(target, made);
    return {
      predicates: predicates.length === 0 ? NONE : predicates.map((part) => fill(part, made)),
      type: fill(type, made),
    };
  }
}

const ANY = new Var();
/** `∀a. a`, the scheme of a name in error. No use of it can fail, so one mistake makes one message. */
export const UNKNOWN: Scheme = new Scheme([ANY], [], ANY);

/** The position of a term among those that an instantiation makes: first the variables, then the nodes. */
class Slot {
  constructor(readonly index: number) {}
}

/** Templates last as long as their schemes, so they share the slots that they all have. */
const FIRST_SLOTS = Array.from({ length: 64 }, (_, index) => new Slot(index));

function slotAt(index: number): Slot {
  return index < FIRST_SLOTS.length ? FIRST_SLOTS[index] : new Slot(index);
}

/** A term stands for itself: all instances share it. */
type Part = Slot | Term;

const NONE: readonly never[] = [];

interface Template {
  /**
   * The nodes, children before their parents, each as its functor, the number of its parts, and those. An alias has no
   * functor, and its value and label as parts. A knot has neither.
   */
  readonly code: readonly (Part | number | null)[];
  /** How many variables and nodes there are. */
  readonly slots: number;
  /** A cycle is closed through a variable, which is bound once its target has been made. */
  readonly knots: readonly (readonly [knot: Slot, target: Slot])[];
  readonly predicates: readonly Part[];
  readonly type: Part;
  readonly size: number;
}

function fill(part: Part, made: readonly Term[]): Term {
  return part instanceof Slot ? made[part.index] : part;
}

function build(functor: Atom | null, args: Term[]): Term {
  pulse();
  if (functor === null) return args.length === 0 ? new Var() : new Alias(args[0], args[1]);
  return functor === APPLY ? application(args[0], args[1]) : new Struct(functor, args);
}

function compile({ variables, predicates, type }: Scheme): Template {
  // Null for a node that is not finished, and the node itself for one that is not copied.
  const slots = new SmallMap<Term, Part | null>();
  let level = variables[0]?.level ?? Infinity;
  for (let i = 0; i < variables.length; i++) {
    slots.set(variables[i], slotAt(i));
    level = Math.min(level, variables[i].level);
  }
  const code: Template["code"][number][] = [];
  let count = variables.length;
  let size = 0;
  const knots: [Slot, Slot][] = [];
  // The parts that are finished, and wait for their parents.
  const parts: Part[] = [];
  // A node is pushed twice: to be entered, and under its children, with `null` above it, to be finished.
  const stack: (Term | null)[] = [type];
  for (let i = predicates.length - 1; i >= 0; i--) stack.push(predicates[i]);
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const isFinished = next === null;
    const written = next ?? (stack.pop() as Term);
    const value = derefToAlias(written);
    let slot = slots.get(value);
    if (isFinished) {
      const first = parts.length - childrenOf(value as Struct | Alias).length;
      const knot = slot;
      slot = holdsSlot(parts, first) ? slotAt(count++) : value;
      slots.set(value, slot);
      if (slot instanceof Slot) {
        if (knot instanceof Slot) knots.push([knot, slot]);
        code.push(value instanceof Struct ? value.functor : null, parts.length - first);
        for (let i = first; i < parts.length; i++) code.push(parts[i]);
        size += parts.length - first;
      }
      while (parts.length > first) parts.pop();
    } else if (slot === null) {
      slot = slotAt(count++);
      slots.set(value, slot);
      code.push(null, 0);
    } else if (slot === undefined && (value instanceof Struct || value instanceof Alias) && !isOlder(value, level)) {
      if (slots.keys.length > MAX_NODES) throw new TooLarge(`a type has grown past ${MAX_NODES} nodes`);
      pulse();
      slots.set(value, null);
      stack.push(written, null);
      const children = childrenOf(value);
      for (let i = children.length - 1; i >= 0; i--) stack.push(children[i]);
      continue;
    }
    // What is not copied is kept as written, since the bindings on the way to it may yet be undone.
    parts.push(slot instanceof Slot ? slot : written);
  }
  return {
    code: code.slice(),
    slots: count,
    knots: knots.length === 0 ? NONE : knots,
    predicates: predicates.length === 0 ? NONE : parts.slice(0, -1),
    type: parts[predicates.length],
    size,
  };
}

function holdsSlot(parts: readonly Part[], from: number): boolean {
  for (let i = from; i < parts.length; i++) if (parts[i] instanceof Slot) return true;
  return false;
}

/** Whether a type is known to have no variable at `level` or deeper. */
function isOlder(type: Term, level: number): boolean {
  const value = deref(type);
  return !(value instanceof Struct || value instanceof Var) || value.level < level;
}

function childrenOf(type: Struct | Alias): readonly Term[] {
  return type instanceof Alias ? [type.ref as Term, type.label] : type.args;
}

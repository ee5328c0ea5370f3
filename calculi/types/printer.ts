import {
  Alias,
  type Atom,
  compare,
  derefToAlias,
  isCyclic,
  LimitError,
  list,
  pulse,
  Struct,
  substitute,
  type Term,
  Var,
  variablesOf,
} from "../../engine/index.ts";
import { Knots } from "./knots.ts";
import { ALIAS, type Notation, type Piece } from "./notation.ts";

/** A type of more nodes, as a tree, is not printed. */
const MAX_NODES = 1_000_000;
const TOO_LARGE = `the type is too large to print: it has over ${MAX_NODES} nodes`;
/** Past this many characters a message elides a type, and an answer has its size checked. */
const LONG = 600;

export interface Qualified {
  readonly predicates: readonly Term[];
  readonly type: Term;
}

/** Prints types that share their variables' names: those of one binding, or of one message. */
export class TypePrinter {
  private readonly names = new Map<Var, string>();
  private readonly newName: (variable: Var) => string;

  /**
   * @param kind The constraint that is printed as a record kind.
   * @param long What becomes of a long type: a message elides it; an answer is whole, or a `LimitError`.
   * @param fold Puts the predicates that define a variable back in its place.
   * @param rectypes Whether types may be cyclic.
   */
  constructor(
    private readonly notation: Notation,
    private readonly kind: Atom | null,
    private readonly long: "elide" | "whole",
    private readonly fold: (type: Qualified) => Qualified = (type) => type,
    private readonly rectypes: boolean = false,
  ) {
    this.newName = notation.namer();
  }

  /** A type or a predicate. */
  type(type: Term): string {
    // A string that is built by `+=` keeps all its pieces alive.
    const words: string[] = [];
    let length = 0;
    const write = (word: string): void => {
      words.push(word);
      length += word.length;
    };
    let checked = false;
    let nodes = 0;
    const knots = this.knotsOf(type);
    const pending: (Piece | (() => void))[] = [[type, ALIAS]];
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      if (length > LONG && !checked) {
        if (this.long === "elide") return `${words.join("")}…`;
        this.checkSize(type);
        checked = true;
      }
      if (typeof piece === "string") {
        write(piece);
        continue;
      }
      if (typeof piece === "function") {
        piece();
        continue;
      }
      pulse();
      if (++nodes > MAX_NODES) throw new LimitError(TOO_LARGE);
      let value = this.shown(piece[0]);
      if (knots) value = knots.nameOf(knots.representative(value)) ?? knots.representative(value);
      if (value instanceof Var) {
        write(this.nameOf(value));
        continue;
      }
      let layout = this.notation.layOut(value, this.kind);
      const bound = knots?.enter(value);
      if (bound) {
        layout = this.notation.recursion.layOut(this.nameOf(bound), layout.pieces);
        pending.push(() => knots?.leave(value));
      }
      const { precedence, pieces } = layout;
      if (precedence < piece[1]) {
        write("(");
        pending.push(")");
      }
      for (let i = pieces.length - 1; i >= 0; i--) pending.push(pieces[i]);
    }
    return words.join("");
  }

  /** A type with its context. Variables are named by first appearance in the type, then in the context. */
  qualified(qualified: Qualified): string {
    const { predicates, type } = this.fold(qualified);
    const body = this.type(type);
    if (predicates.length === 0) return body;
    if (this.long === "whole") this.checkSize(list(predicates));
    const context = this.context(predicates).join(", ");
    const [first] = predicates;
    const bare = predicates.length === 1 && !(first instanceof Struct && first.functor === this.kind);
    return bare ? `${context} => ${body}` : `(${context}) => ${body}`;
  }

  /** In the order of their first variables' names, so that the order of solving does not show. */
  private context(predicates: readonly Term[]): string[] {
    const blank = new Var();
    const sorted = predicates
      .map((predicate) => ({ predicate, shape: substitute(predicate, () => blank) }))
      .sort((a, b) => compare(a.shape, b.shape));
    const about = new Map<Var | undefined, Term[]>();
    for (const { predicate } of sorted) {
      const [subject] = variablesOf(predicate);
      const others = about.get(subject);
      if (others) others.push(predicate);
      else about.set(subject, [predicate]);
    }
    const printed: string[] = [];
    const print = (subject: Var | undefined): void => {
      for (const predicate of about.get(subject) ?? []) printed.push(this.type(predicate));
      about.delete(subject);
    };
    // A map's iterator also visits the names that printing adds.
    for (const variable of this.names.keys()) print(variable);
    for (const subject of about.keys()) print(subject);
    return printed;
  }

  private knotsOf(type: Term): Knots | null {
    if (!this.rectypes || !isCyclic(type)) return null;
    const { notation, kind } = this;
    const shown = (part: Term): Term => this.shown(part);
    return new Knots(shown(type), shown, (part) => notation.layOut(part, kind), notation.recursion);
  }

  /** A synonym stays folded. */
  private shown(type: Term): Term {
    let value = derefToAlias(type);
    while (value instanceof Alias) {
      value = derefToAlias(this.notation.folds(value.label) ? value.label : (value.ref as Term));
    }
    return value;
  }

  private nameOf(variable: Var): string {
    const name = this.names.get(variable) ?? this.newName(variable);
    this.names.set(variable, name);
    return name;
  }

  /** Measures the tree in time linear in the graph. A cyclic type is measured as it is printed. */
  private checkSize(type: Term): void {
    if (this.rectypes && isCyclic(type)) return;
    const sizes = new Map<Term, number>();
    const pending = [this.shown(type)];
    while (pending.length > 0) {
      const next = pending[pending.length - 1];
      if (!(next instanceof Struct) || sizes.has(next)) {
        pending.pop();
        continue;
      }
      const args = next.args.map((argument) => this.shown(argument));
      const unknown = args.filter((argument) => argument instanceof Struct && !sizes.has(argument));
      for (const argument of unknown) pending.push(argument);
      if (unknown.length > 0) continue;
      const size = args.reduce((sum: number, argument) => sum + (sizes.get(argument) ?? 1), 1);
      if (size > MAX_NODES) throw new LimitError(TOO_LARGE);
      sizes.set(next, size);
    }
  }
}

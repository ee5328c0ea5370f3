// Rewrites a constraint to solved form, one equivalence at a time and from left to right.
import { deref, identical, Struct, type Term, Var, variablesOf } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import type { Variable } from "../elaborate/core.ts";
import { type Conjunction, type Item, inside, type TypeScheme } from "./constraint.ts";
import { type Notation, written } from "./show.ts";

type Of<Kind> = Extract<Item, { kind: Kind }>;

export class Rewriter {
  private readonly whole: Conjunction;
  /** The whole constraint, and the schemes whose constraints are being solved, from the outside in. */
  private readonly scopes: Conjunction[] = [];

  /**
   * @param free The variables of the whole constraint. Their equations are its solved form.
   * @param known The schemes of the names that are defined outside.
   * @param step Is told each rule, with the constraint that it gives.
   */
  constructor(
    items: Item[],
    private readonly free: readonly Var[],
    private readonly notation: Notation,
    private readonly known: (name: Variable) => TypeScheme,
    private readonly step: (rule: string, constraint: string) => void,
  ) {
    this.whole = { variables: [], items };
  }

  /** Whether the constraint has a solution. If so, the free variables are bound to it. */
  run(): boolean {
    this.show("generated");
    if (!this.solve(this.whole)) return false;
    const used = new Set(variablesOf(...this.free));
    this.whole.variables = this.whole.variables.filter((variable) => used.has(variable));
    this.show("drop the variables that do not occur");
    return true;
  }

  private show(rule: string): void {
    const { notation } = this;
    const solved = this.free.flatMap((one) => (one.ref ? [`${notation.type(one)} = ${notation.nameOf(one)}`] : []));
    this.step(rule, notation.exists(this.whole, solved));
  }

  private solve(scope: Conjunction): boolean {
    this.scopes.push(scope);
    while (scope.items.length > 0) if (!this.rewrite(scope, scope.items[0])) return false;
    this.scopes.pop();
    return true;
  }

  private rewrite(scope: Conjunction, item: Item): boolean {
    const become = (rule: string, ...items: readonly Item[]): true => {
      scope.items.splice(0, 1, ...items);
      this.show(rule);
      return true;
    };
    switch (item.kind) {
      case "exists":
        scope.variables.push(...item.body.variables);
        return become(scope === this.whole ? "move ∃ out" : "merge ∃ into ∀", ...item.body.items);
      case "def":
        substitute(item, item.body);
        return become(`substitute for ${item.names.map(written).join(", ")}`, ...item.body);
      case "instance":
        if (item.scheme) return become("instantiate", this.instantiate(item.scheme, item.type));
        return become(`look up ${written(item.name)}`, { ...item, scheme: this.known(item.name) });
      case "let": {
        const { names, types, definition, body } = item;
        if (!this.solve(definition)) return false;
        const quantified = (type: Term): Var[] => variablesOf(type).filter((one) => definition.variables.includes(one));
        const schemes = types.map((type) => ({ variables: quantified(type), type }));
        return become("a solved let is a def", { kind: "def", names, schemes, body });
      }
      case "equal":
        return this.unify(item, become);
    }
  }

  private instantiate({ variables, type }: TypeScheme, right: Term): Item {
    const fresh = variables.map(this.notation.fresh);
    const equation: Item = { kind: "equal", left: new Scheme(variables, [], type).at(fresh).type, right };
    return fresh.length === 0 ? equation : { kind: "exists", body: { variables: fresh, items: [equation] } };
  }

  private unify({ left, right }: Of<"equal">, become: (rule: string, ...items: Item[]) => true): boolean {
    const { notation } = this;
    const [a, b] = [deref(left), deref(right)];
    const fail = (rule: string): false => {
      this.step(rule, "false");
      return false;
    };
    if (identical(a, b)) return become("drop a trivial equation");
    if (a instanceof Var || b instanceof Var) {
      const [variable, type] = (this.yields(b, a) ? [b, left] : [a, right]) as [Var, Term];
      const name = notation.nameOf(variable);
      if (variablesOf(type).includes(variable)) return fail(`${name} occurs in ${notation.type(type)}`);
      const moved = this.eliminate(variable, type).map((one) => notation.nameOf(one));
      const rule = `${this.free.includes(variable) ? "solve for" : "eliminate"} ${name}`;
      return become(moved.length === 0 ? rule : `${rule}, which takes ${moved.join(" ")} out of the scheme`);
    }
    if (!(a instanceof Struct && b instanceof Struct) || a.functor !== b.functor || a.args.length !== b.args.length) {
      return fail(`${notation.type(left)} is not ${notation.type(right)}`);
    }
    return become("decompose", ...a.args.map((part, i): Item => ({ kind: "equal", left: part, right: b.args[i] })));
  }

  /** The index of the scope that binds a variable, or -1. */
  private depth(variable: Var): number {
    return this.scopes.findIndex(({ variables }) => variables.includes(variable));
  }

  /** Of two variables, the one that is bound further in is eliminated, and else the later. */
  private yields(one: Term, other: Term): boolean {
    if (!(one instanceof Var && other instanceof Var)) return one instanceof Var;
    return (this.depth(one) - this.depth(other) || one.id - other.id) > 0;
  }

  /** Gives the variables of `type` that a scheme can no longer quantify, since `variable` is bound outside it. */
  private eliminate(variable: Var, type: Term): Var[] {
    const depth = Math.max(0, this.depth(variable));
    const moved = variablesOf(type).filter((one) => this.depth(one) > depth);
    for (const scope of this.scopes)
      scope.variables = scope.variables.filter((one) => one !== variable && !moved.includes(one));
    this.scopes[depth].variables.push(...moved);
    variable.ref = type;
    return moved;
  }
}

/** `def x : ς in C` is `[x ↦ ς] C`. */
function substitute(def: Of<"def">, items: readonly Item[]): void {
  for (const item of items) {
    if (item.kind === "instance") item.scheme ??= def.schemes[def.names.indexOf(item.name)];
    else substitute(def, inside(item));
  }
}

// Where the binders go when a cyclic type is printed.
import { type Term, Var } from "../../engine/index.ts";
import { representatives } from "../bisimulation.ts";
import { components } from "../components.ts";
import type { Binding, Layout } from "./notation.ts";

export class Knots {
  /** What each part is printed as. */
  private readonly merged: ReadonlyMap<Term, Term>;
  private readonly children = new Map<Term, Term[]>();
  /** For the parts that lie on a cycle, the number of their strongly connected component. */
  private readonly cycleOf = new Map<Term, number>();
  /** The parts where a cycle can be entered, and those where paths meet. No other part ever needs a name. */
  private readonly entries = new Set<Term>();
  private readonly joins = new Set<Term>();
  private readonly names = new Map<Term, Var>();
  private readonly open = new Set<Term>();

  /** @param shown Looks through bindings and synonyms, as the printer does. `root` has been through it. */
  constructor(
    root: Term,
    shown: (type: Term) => Term,
    layOut: (type: Exclude<Term, Var>) => Layout,
    private readonly binding: Binding,
  ) {
    const labels = new Map<Term, unknown>([[root, root]]);
    for (const part of labels.keys()) {
      const pieces = part instanceof Var ? [] : layOut(part).pieces;
      const children = pieces.flatMap((piece) => (typeof piece === "string" ? [] : [shown(piece[0])]));
      if (!(part instanceof Var))
        labels.set(part, pieces.map((piece) => (typeof piece === "string" ? piece : "\0")).join(""));
      this.children.set(part, children);
      for (const child of children) if (!labels.has(child)) labels.set(child, child);
    }
    const parts = [...labels.keys()];
    this.merged = representatives(parts, (part) => labels.get(part), this.childrenOf);
    if (!binding.minimal) this.merged = this.withinCycles(parts);
    for (const part of parts) this.children.set(part, this.childrenOf(part).map(this.representative));
    this.survey(this.representative(root));
  }

  readonly representative = (part: Term): Term => this.merged.get(part) ?? part;

  /** The variable that stands for a part here, if one does. */
  nameOf(part: Term): Var | undefined {
    return this.names.get(part);
  }

  /** Starts on a part. Gives the variable that is to be bound to it, if it needs one. */
  enter(part: Term): Var | undefined {
    const isNamed = this.binding.lasting && this.entries.has(part);
    if (!isNamed && !(this.joins.has(part) && this.recurs(part))) return undefined;
    this.open.add(part);
    this.names.set(part, new Var());
    return this.names.get(part);
  }

  /** Ends a part for which `enter` gave a variable. */
  leave(part: Term): void {
    this.open.delete(part);
    if (!this.binding.lasting) this.names.delete(part);
  }

  private readonly childrenOf = (part: Term): Term[] => this.children.get(part) as Term[];

  private findCycles(parts: readonly Term[]): void {
    this.cycleOf.clear();
    for (const [i, members] of components(parts, this.childrenOf).entries()) {
      if (members.length === 1 && !this.childrenOf(members[0]).includes(members[0])) continue;
      for (const member of members) this.cycleOf.set(member, i);
    }
  }

  /** Merges equal parts of one cycle, and leaves what leads up to a cycle as it is. */
  private withinCycles(parts: readonly Term[]): Map<Term, Term> {
    this.findCycles(parts);
    const first = new Map<Term, Map<number, Term>>();
    const merged = new Map<Term, Term>();
    for (const [part, cycle] of this.cycleOf) {
      const byCycle = first.get(this.representative(part)) ?? new Map<number, Term>();
      first.set(this.representative(part), byCycle.set(cycle, byCycle.get(cycle) ?? part));
      merged.set(part, byCycle.get(cycle) as Term);
    }
    return merged;
  }

  private survey(root: Term): void {
    const reached = new Set([root]);
    for (const part of reached) {
      for (const child of this.childrenOf(part)) (reached.has(child) ? this.joins : reached).add(child);
    }
    this.findCycles([...reached]);
    if (this.cycleOf.has(root)) this.entries.add(root);
    for (const part of reached) {
      for (const child of this.childrenOf(part)) {
        if (this.cycleOf.has(child) && this.cycleOf.get(child) !== this.cycleOf.get(part)) this.entries.add(child);
      }
    }
  }

  /** Whether printing a part would come back to it. */
  private recurs(part: Term): boolean {
    const cycle = this.cycleOf.get(part);
    const reached = new Set(cycle === undefined ? [] : [part]);
    for (const next of reached) {
      for (const child of this.childrenOf(next)) {
        if (child === part) return true;
        if (this.cycleOf.get(child) === cycle && !this.open.has(child)) reached.add(child);
      }
    }
    return false;
  }
}

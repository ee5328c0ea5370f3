// A host tells an announcement to a store in which no rule applies, so most overlaps that hold one never arise.
// This is confluence under an invariant (Duck, Stuckey and Sulzmann).
import { isPropagation, type Rule } from "../../program/rule.ts";
import { indicator, isCallable, type Term } from "../../terms/term.ts";
import { isOutput } from "../reach.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import type { State } from "../symbolic/state.ts";
import { orStuck } from "../symbolic/world.ts";
import type { Overlap } from "./overlaps.ts";

export class Announcements {
  /** Whether the rules that answer them only remove constraints or fail, and so can set off no other rule. */
  readonly quiet: boolean;
  private readonly keys: readonly string[];

  constructor(private readonly semantics: Semantics) {
    const { definitions, graph, rules } = semantics;
    const { announcements = [], failures = [] } = definitions.host;
    // One that the rules tell themselves is a constraint like any other.
    this.keys = announcements.filter(
      (key) => definitions.program.constraints.has(key) && !rules.some(({ body }) => graph.reach(body).keys.has(key)),
    );
    const isQuiet = (key: string): boolean =>
      [",/2", "true/0", "fail/0", "false/0", ...failures].includes(key) || isOutput(key);
    this.quiet = rules.every((rule) => !this.answers(rule) || [...graph.reach(rule.body).keys].every(isQuiet));
  }

  answers({ heads }: Rule): boolean {
    return heads.some(({ term }) => this.includes(term));
  }

  /** Whether a state can be the one just after an announcement, or has none. Undefined if that is not known. */
  isFresh(state: State, applications: Overlap["applications"]): boolean | undefined {
    const told = state.store.filter(({ term }) => this.includes(term));
    if (told.length === 0) return true;
    const newest = told.find(({ id }) => applications.every(({ ids }) => ids.includes(id)));
    if (newest === undefined) return false;
    const { semantics } = this;
    const before = { ...state, store: state.store.filter((constraint) => constraint !== newest) };
    const outcomes = semantics
      .candidates(before)
      .filter(({ rule }) => !isPropagation(rule))
      .map((application) => orStuck(() => semantics.applies(before, application)));
    return outcomes.includes(true) ? false : outcomes.every((outcome) => outcome === false) || undefined;
  }

  private includes(term: Term): boolean {
    return isCallable(term) && this.keys.includes(indicator(term));
  }
}

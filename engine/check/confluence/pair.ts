// The verdict on one overlap: it joins in every case, some goal shows that it does not, or neither is known.
import { indicator, isCallable } from "../../terms/term.ts";
import { type Finding, type FindingKind, finding, mention } from "../finding.ts";
import { Notation } from "../notation.ts";
import { ARITHMETIC } from "../reach.ts";
import { cases } from "../symbolic/cases.ts";
import { isSortTest } from "../symbolic/facts.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import type { State } from "../symbolic/state.ts";
import { orStuck, Stuck } from "../symbolic/world.ts";
import type { Announcements } from "./announcements.ts";
import { catchAllHint, duplicateHint } from "./hint.ts";
import type { Overlap } from "./overlaps.ts";
import { prove } from "./proof.ts";
import { refute, type Witness } from "./witness.ts";

/** `impossible`: the guards never hold together, or the state never arises. */
export type Verdict = "impossible" | "joins" | Finding;

/** The part of the step limit that goes to concrete goals, and to a proof that has met an obstacle. */
const SHARE = 1 / 8;
const INCONCLUSIVE = "no common result was found, nor a goal whose bindings or store can end in two ways";
const UNQUIET =
  "this state may never arise, but a rule that answers an announcement adds constraints or binds variables";

export class CriticalPair {
  /** The steps left for concrete goals, which have their own so that a failed proof does not use them up. */
  private fuel: number;
  private witness: Witness | null = null;
  /** The first goal that had to be assumed or set aside. */
  private obstacle: Stuck | null = null;

  constructor(
    private readonly semantics: Semantics,
    private readonly announcements: Announcements,
    private readonly overlap: Overlap,
  ) {
    this.fuel = semantics.maxSteps * SHARE;
  }

  decide(): Verdict {
    const { semantics, overlap } = this;
    let possible = false;
    let open = null as State | null;
    const finished = semantics.limited(() => {
      for (const [state, outcome] of cases(semantics, overlap.state, (one) => this.attempt(one))) {
        if (this.witness) break;
        possible ||= outcome !== "impossible";
        if (Array.isArray(outcome)) open ??= state;
        // There will be no proof now, so the other cases matter only for the goals that they suggest.
        if (open) this.economise();
      }
      return true;
    });
    if (this.witness) return this.refuted(this.witness);
    if (finished && open === null) return possible ? "joins" : "impossible";
    if (this.obstacle) return this.unknown("undecided", (notation) => dependence(notation, this.obstacle as Stuck));
    if (open === null)
      return this.unknown(
        "limit",
        () => `no common result within ${semantics.maxSteps} steps: the rules may not terminate`,
      );
    const isFresh = semantics.limited(() => this.announcements.isFresh(open as State, overlap.applications));
    return this.unknown("undecided", () => (isFresh ? INCONCLUSIVE : UNQUIET));
  }

  private economise(): void {
    const { bindings, maxSteps } = this.semantics;
    bindings.fuel = Math.min(bindings.fuel, maxSteps * SHARE);
  }

  private attempt(state: State): "impossible" | "joins" | "refuted" | Stuck[] {
    const { semantics, announcements } = this;
    const { applications } = this.overlap;
    const guards = applications.map((application) => orStuck(() => semantics.applies(state, application)));
    if (guards.includes(false)) return "impossible";
    if (announcements.quiet && announcements.isFresh(state, applications) === false) return "impossible";
    let obstacles = guards.filter((guard) => guard instanceof Stuck);
    if (obstacles.length === 0) {
      let proof: true | Stuck[] = [];
      try {
        proof = prove(semantics, state, applications);
      } finally {
        // Even at the step limit, a concrete goal may settle it.
        if (proof !== true) this.seekWitness(state);
      }
      if (proof === true) return "joins";
      obstacles = proof;
    }
    this.obstacle ??= obstacles.find(isBeyondCases) ?? null;
    if (this.obstacle) this.economise();
    return this.witness ? "refuted" : obstacles;
  }

  private seekWitness(state: State): void {
    const { semantics, announcements } = this;
    const { applications } = this.overlap;
    const steps = this.fuel;
    this.fuel = 0;
    semantics.limited(() => {
      this.witness = refute(
        semantics,
        state,
        applications,
        (goal) => announcements.isFresh(goal, applications) === true,
      );
      this.fuel = semantics.bindings.fuel;
    }, steps);
  }

  private notation(): Notation {
    return new Notation(this.semantics.definitions.program.operators, this.overlap.names);
  }

  private names(): string[] {
    const [first, second] = this.overlap.applications.map(({ rule }) => rule);
    return [mention(first, second.place), mention(second)];
  }

  private subject(): string {
    const [first, second] = this.overlap.applications.map(({ rule }) => rule);
    return first === second ? `two firings of ${mention(first)}` : this.names().join(" and ");
  }

  private report(kind: FindingKind, lines: string[], state: string, results?: string[]): Finding {
    const rules = this.overlap.applications.map(({ rule: { name, place } }) => ({ name, place }));
    const [headline, ...details] = lines;
    return {
      ...finding(kind, rules[1].place, headline, ...details),
      pair: { rules, state, ...(results && { results }) },
    };
  }

  private refuted({ goal, first, results }: Witness): Finding {
    const notation = this.notation();
    const state = notation.store(goal);
    const ends = results.map((result) => notation.result(goal, result));
    const rows = [
      ["state", state + (first === null ? "" : `, once ${mention(first.rule)} has fired`)],
      ...this.names().map((name, i) => [`after ${name}`, ends[i]]),
    ];
    const width = Math.max(...rows.map(([label]) => label.length)) + 1;
    const table = rows.map(([label, text]) => `${`${label}:`.padEnd(width)} ${text}`);
    const hint =
      duplicateHint(this.semantics, results) ??
      this.semantics.limited(() => catchAllHint(this.semantics, this.overlap));
    return this.report(
      "non-joinable",
      [`${this.subject()} do not join`, ...table, ...(hint ? [`hint: ${hint}`] : [])],
      state,
      ends,
    );
  }

  private unknown(kind: FindingKind, reason: (notation: Notation) => string): Finding {
    const notation = this.notation();
    const state = notation.store(this.overlap.state);
    return this.report(
      kind,
      [`cannot tell whether ${this.subject()} join`, `state: ${state}`, reason(notation)],
      state,
    );
  }
}

/** Cases on the sort and the shape of unknowns do not settle this goal. */
function isBeyondCases({ question }: Stuck): boolean {
  return question === null || (question.lasting !== undefined && !isSortTest(indicator(question.goal)));
}

function dependence(notation: Notation, { goal }: Stuck): string {
  const isArithmetic = isCallable(goal) && ARITHMETIC.includes(indicator(goal));
  return `it depends on ${isArithmetic ? "the arithmetic of " : ""}\`${notation.term(goal)}\``;
}

// A log-linear ranking: a candidate is chosen with a probability that grows as the exponential of its score, and the
// fit makes it likely that one of the changed places is chosen. Terms are added greedily, by their estimated gain.
import type { Weight } from "../../calculi/blame/ranking.ts";
import type { Example } from "./examples.ts";

/** The weight of the squared weights in the loss. */
const RIDGE = 10;
/** Each search for terms yields a shortlist, from which a few are taken. */
const SHORTLIST = 150;
const TAKEN = 4;

/** One trait or two, and the candidates that have them. */
interface Term {
  readonly traits: readonly number[];
  readonly rows: readonly number[];
  weight: number;
}

export function fitWeights(examples: readonly Example[], size: number): Weight[] {
  const model = new Model(examples.filter(({ candidates }) => candidates.some(({ hit }) => hit)));
  const terms: Term[] = [];
  const sweep = (times: number): void => {
    for (let i = 0; i < times; i++) for (const term of terms) model.improve(term);
  };
  // Early terms are often made idle by later ones, so more are taken than are kept.
  while (terms.length < 1.5 * size) {
    const shortlist = model.promising(terms);
    if (shortlist.length === 0) break;
    for (let i = 0; i < TAKEN && shortlist.length > 0; i++) {
      const gains = shortlist.map((term) => model.gain(term));
      terms.push(...shortlist.splice(gains.indexOf(Math.max(...gains)), 1));
      sweep(1);
    }
  }
  while (terms.length > size) {
    const losses = terms.map((term) => model.worth(term));
    const [idle] = terms.splice(losses.indexOf(Math.min(...losses)), 1);
    model.shift(idle, -idle.weight);
    sweep(2);
  }
  sweep(20);
  return terms
    .map(({ weight, traits }): Weight => [Number(weight.toFixed(2)), ...traits.map((trait) => model.names[trait])])
    .sort((a, b) => b[0] - a[0]);
}

/** The candidates of all the examples, one a row. */
class Model {
  readonly names: readonly string[];
  private readonly traits: readonly (readonly number[])[];
  private readonly exampleOf: readonly number[];
  private readonly exercises: readonly string[];
  private readonly hit: readonly boolean[];
  /** The exponential of each row's score, and its sums over each example's rows and over its hits. */
  private readonly odds: Float64Array;
  private readonly total: Float64Array;
  private readonly hits: Float64Array;
  private readonly singles: readonly Term[];
  private readonly all: Term;

  constructor(examples: readonly Example[]) {
    const rows = examples.flatMap(({ candidates }) => candidates);
    this.names = [...new Set(rows.flatMap(({ traits }) => [...traits]))].sort();
    const numbers = new Map(this.names.map((name, i) => [name, i]));
    this.traits = rows.map(({ traits }) => Array.from(traits, (name) => numbers.get(name) as number));
    this.exampleOf = examples.flatMap(({ candidates }, i) => candidates.map(() => i));
    this.exercises = examples.map(({ exercise }) => exercise);
    this.hit = rows.map(({ hit }) => hit);
    this.odds = new Float64Array(rows.length).fill(1);
    this.total = Float64Array.from(examples, ({ candidates }) => candidates.length);
    this.hits = Float64Array.from(examples, ({ candidates }) => candidates.filter(({ hit }) => hit).length);
    this.all = { traits: [], rows: rows.map((_, i) => i), weight: 0 };
    this.singles = this.names.map((_, trait) => this.narrowed(this.all, trait));
  }

  /** One step of Newton's method on one weight. */
  improve(term: Term): void {
    const [slope, curvature] = this.derivatives(term);
    this.shift(term, Math.max(-1, Math.min(1, (slope - RIDGE * term.weight) / (curvature + RIDGE))));
  }

  shift(term: Term, step: number): void {
    const growth = Math.expm1(step);
    term.weight += step;
    for (const row of term.rows) {
      const more = this.odds[row] * growth;
      this.odds[row] += more;
      this.total[this.exampleOf[row]] += more;
      if (this.hit[row]) this.hits[this.exampleOf[row]] += more;
    }
  }

  /** Leaves out the exercise that speaks most for the term, so that no term is a rule about one exercise. */
  gain(term: Term): number {
    const [slope, curvature] = this.derivatives(term);
    const votes = new Map<string, number>();
    for (const row of term.rows) {
      const exercise = this.exercises[this.exampleOf[row]];
      votes.set(exercise, (votes.get(exercise) ?? 0) + Math.sign(slope) * this.residual(row));
    }
    const loudest = votes.size > 1 ? Math.max(...votes.values()) : 0;
    return gainOf(Math.max(0, Math.abs(slope) - loudest), curvature, term.traits.length);
  }

  worth(term: Term): number {
    return term.weight ** 2 * this.derivatives(term)[1];
  }

  /** The best new terms among the single traits and the pairs. */
  promising(terms: readonly Term[]): Term[] {
    const key = (traits: readonly number[]): string => traits.toSorted((a, b) => a - b).join();
    const seen = new Set(terms.map(({ traits }) => key(traits)));
    const options = [this.all, ...this.singles].flatMap((base) =>
      this.gainsBeyond(base).flatMap((gain, trait) => (gain > 1 ? [{ base, trait, gain }] : [])),
    );
    const found: Term[] = [];
    for (const { base, trait } of options.sort((a, b) => b.gain - a.gain)) {
      const name = key([...base.traits, trait]);
      if (base.traits.includes(trait) || seen.has(name)) continue;
      seen.add(name);
      if (found.push(this.narrowed(base, trait)) === SHORTLIST) break;
    }
    return found;
  }

  private narrowed({ traits, rows }: Term, trait: number): Term {
    return { traits: [...traits, trait], rows: rows.filter((row) => this.traits[row].includes(trait)), weight: 0 };
  }

  /** Of the log-likelihood, by a term's weight. The second is bounded by the variance of the term. */
  private derivatives({ rows }: Term): [slope: number, curvature: number] {
    let [slope, curvature, chance] = [0, 0, 0];
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      slope += this.residual(row);
      chance += this.odds[row] / this.total[this.exampleOf[row]];
      if (i + 1 < rows.length && this.exampleOf[rows[i + 1]] === this.exampleOf[row]) continue;
      curvature += chance * (1 - chance);
      chance = 0;
    }
    return [slope, curvature];
  }

  /** `gain` for a term with each trait in turn, in one pass that takes the rows as independent. */
  private gainsBeyond({ traits, rows }: Term): number[] {
    const [slopes, curvatures] = [new Float64Array(this.names.length), new Float64Array(this.names.length)];
    for (const row of rows) {
      const residual = this.residual(row);
      const chance = this.odds[row] / this.total[this.exampleOf[row]];
      for (const trait of this.traits[row]) {
        slopes[trait] += residual;
        curvatures[trait] += chance * (1 - chance);
      }
    }
    return this.names.map((_, trait) => gainOf(slopes[trait], curvatures[trait], traits.length + 1));
  }

  private residual(row: number): number {
    const example = this.exampleOf[row];
    return (this.hit[row] ? this.odds[row] / this.hits[example] : 0) - this.odds[row] / this.total[example];
  }
}

/** A pair is one of many more than a single trait, and so is likelier to fit by chance. */
function gainOf(slope: number, curvature: number, length: number): number {
  return slope ** 2 / (curvature + RIDGE) / (length === 1 ? 1 : 3);
}

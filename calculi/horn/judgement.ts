// Where typing rules that are Horn clauses fail. A failed goal leaves no trace, so each call of a judgement is wrapped
// to note how far the derivation has come. As in a backtracking parser, the attempt that got furthest is the one to blame.
import {
  argumentsOf,
  type Builtins,
  compound,
  conjunction,
  det,
  functorOf,
  type Place,
  Program,
  SourceError,
  type Span,
  struct,
  type Term,
  TRUE,
  Var,
} from "../../engine/index.ts";
import type { System } from "../system/system.ts";

/** A predicate that types terms, as `:- judgement(type(_, term, type))` declares it. */
export interface Judgement {
  /** `name/arity` */
  readonly key: string;
  /** The positions of these arguments, from 0. */
  readonly term: number;
  readonly type: number | null;
  readonly place: Place;
}

/** A copy of the program, in which the judgements' clauses have another name and are called through a wrapper. */
export function instrumented(program: Program, judgements: readonly Judgement[]): Program {
  const predicates = new Map(program.predicates);
  for (const { key, term, type, place } of judgements) {
    const clauses = predicates.get(key);
    if (clauses === undefined) throw new SourceError(`the judgement ${key} has no clauses`, place);
    if (program.dynamic.has(key) || clauses.some(({ grammar }) => grammar)) {
      throw new SourceError(`the judgement ${key} must be defined by plain, static clauses`, place);
    }
    const [{ head, item }] = clauses;
    const inner = `${functorOf(head).name}′`;
    const args = argumentsOf(head).map(() => new Var());
    const body = conjunction([
      struct("$enter", args[term]),
      compound(inner, args),
      struct("$leave", args[term], ...(type === null ? [] : [args[type]])),
      // Backtracking comes here with the bindings as they were when the subterm had just been typed.
      struct(";", TRUE, compound("$abandon", [])),
    ]);
    const renamed = clauses.map((clause) => ({ ...clause, head: compound(inner, argumentsOf(clause.head)) }));
    predicates.set(`${inner}/${args.length}`, renamed);
    predicates.set(key, [{ head: compound(functorOf(head), args), body, item, grammar: false }]);
  }
  return Object.assign(new Program(), program, { predicates });
}

/** A subterm that has been typed, after those before it. */
interface Premise {
  readonly span: Span;
  readonly type: Term | undefined;
  readonly before: Premise | null;
}

/** A subterm that is being typed. The outermost goal stands for the definition, and has no term. */
interface Goal {
  readonly term: Term | null;
  readonly premises: Premise | null;
  readonly parent: Goal | null;
}

/** A point of the derivation. */
interface Moment {
  /** How many subterms have been entered or left on the way here. */
  readonly progress: number;
  readonly goal: Goal;
}

export interface Stuck {
  /** Null if the definition's term was typed, or never tried. */
  readonly term: Term | null;
  /** Its last subterms to be typed, in order. A cut can lose their types. */
  readonly premises: readonly { readonly span: Span; readonly type?: string }[];
  /** What `type_error/2` said there. */
  readonly message: string | null;
}

const MAX_PREMISES = 4;
const START: Moment = { progress: 0, goal: { term: null, premises: null, parent: null } };

export class Derivation {
  private spans: ReadonlyMap<Term, Span> = new Map();
  private now = START;
  private furthest = START;
  private types: readonly (string | undefined)[] = [];
  private message: string | null = null;

  constructor(private readonly system: System) {}

  readonly builtins: Builtins = {
    "$enter/1": det((_, term) => this.enter(term)),
    "$leave/1": det((_, term) => this.leave(term, undefined)),
    "$leave/2": det((_, term, type) => this.leave(term, type)),
    "$abandon/0": det(() => this.abandon()),
  };

  /** Terms that the rules build have no span. They count as part of the subterm that they were built for. */
  start(spans: ReadonlyMap<Term, Span>): void {
    this.spans = spans;
    this.now = START;
    this.reach(START);
  }

  /** Hears of a `type_error/2`. Once the innermost goal has failed, those around it only fail in its wake. */
  complain(message: string): void {
    if (this.now.goal.term === this.furthest.goal.term) this.message ??= message;
  }

  get stuck(): Stuck {
    const { goal } = this.furthest;
    const premises = lastPremises(goal).map(({ span }, i) => ({ span, type: this.types[i] }));
    return { term: goal.term, premises, message: this.message };
  }

  private enter(term: Term): true {
    if (this.spans.has(term)) this.advance({ term, premises: null, parent: this.now.goal });
    return true;
  }

  private leave(term: Term, type: Term | undefined): true {
    const span = this.spans.get(term);
    const { parent } = this.now.goal;
    if (span && parent) this.advance({ ...parent, premises: { span, type, before: parent.premises } });
    return true;
  }

  private advance(goal: Goal): void {
    const before = this.now;
    this.system.engine.onUndo(() => {
      this.now = before;
    });
    this.now = { progress: before.progress + 1, goal };
    if (this.now.progress > this.furthest.progress) this.reach(this.now);
  }

  private reach(moment: Moment): void {
    this.furthest = moment;
    this.types = [];
    this.message = null;
  }

  private abandon(): false {
    if (this.now !== this.furthest || this.types.length > 0) return false;
    const show = this.system.describer();
    this.types = lastPremises(this.now.goal).map(({ type }) => (type === undefined ? undefined : show(type)));
    return false;
  }
}

function lastPremises({ premises }: Goal): Premise[] {
  const found: Premise[] = [];
  for (let at = premises; at !== null && found.length < MAX_PREMISES; at = at.before) found.unshift(at);
  return found;
}

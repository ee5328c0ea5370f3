// The type of each expression and each bound name, for an editor to show.
import { byStart, deref, LimitError, type Span, type Term, Var, variablesOf } from "../engine/index.ts";
import { withoutImplied } from "../solvers/index.ts";
import type { System } from "./system/system.ts";
import type { Qualified } from "./types/printer.ts";

interface Note {
  readonly span: Span;
  readonly type: Term;
}

/** A constraint is about its first variable. */
interface Sighting {
  readonly subject: Var;
  readonly term: Term;
}

/** A calculus notes types as it makes them. They are printed at the end, when they are solved. */
export class Annotations {
  private readonly notes: Note[] = [];
  private readonly stores: Sighting[][] = [];

  constructor(private readonly system: System) {}

  note(span: Span, type: Term): void {
    this.notes.push({ span, type });
  }

  /** Notes what a definition has added to the store, before generalisation takes it out. */
  readonly noteStore = (mark: number): void => {
    const sightings = this.system.engine.constraints(mark).flatMap(({ term }) => {
      const [subject] = variablesOf(term);
      return subject ? [{ subject, term }] : [];
    });
    this.stores.push(sightings);
  };

  /** Reports the notes within each of `declarations`, which are in order. The types of one share their variables' names. */
  print(declarations: readonly Span[], report: (span: Span, type: string) => void): void {
    const about = this.predicatesBySubject();
    const notes = this.notes.sort((a, b) => byStart(a.span, b.span));
    let next = 0;
    for (const declaration of declarations) {
      const printer = this.system.printer("elide");
      for (; next < notes.length && !isAfter(notes[next].span, declaration); next++) {
        const { span, type } = notes[next];
        if (byStart(span, declaration) < 0) continue;
        try {
          report(span, printer.qualified(qualify(type, about)));
        } catch (error) {
          if (!(error instanceof LimitError)) throw error;
        }
      }
    }
  }

  /** The last store to constrain a variable says all that is known of it. */
  private predicatesBySubject(): Map<Term, Term[]> {
    const about = new Map<Term, Term[]>();
    for (const sightings of this.stores) {
      const seen = new Set<Term>();
      for (const { subject, term } of sightings) {
        const variable = deref(subject);
        if (!(variable instanceof Var)) continue;
        if (seen.has(variable)) about.get(variable)?.push(term);
        else about.set(variable, [term]);
        seen.add(variable);
      }
    }
    const { system } = this;
    for (const [variable, predicates] of about) {
      system.engine.resetSteps();
      about.set(variable, [...system.engine.untraced(() => withoutImplied(system, predicates))]);
    }
    return about;
  }
}

/** The spans of the declarations that are well typed. Beside errors, one is known to be only if it gave a binding. */
export function soundAmong(declarations: readonly Span[], bindings: readonly Span[], errors: readonly Span[]): Span[] {
  const sorted = declarations.toSorted(byStart);
  return errors.length === 0 ? sorted : holding(holding(sorted, errors, false), bindings, true);
}

/** Those that hold one of `spans`, or those that hold none. */
function holding(sorted: readonly Span[], spans: readonly Span[], wanted: boolean): Span[] {
  const inner = spans.toSorted(byStart);
  let next = 0;
  return sorted.filter((span) => {
    while (next < inner.length && byStart(inner[next], span) < 0) next++;
    return (next < inner.length && !isAfter(inner[next], span)) === wanted;
  });
}

function qualify(type: Term, about: ReadonlyMap<Term, readonly Term[]>): Qualified {
  const predicates: Term[] = [];
  // A set's iterator also visits what is added on the way.
  const reached = new Set(about.size === 0 ? [] : variablesOf(type));
  for (const variable of reached) {
    for (const predicate of about.get(variable) ?? []) {
      predicates.push(predicate);
      for (const other of variablesOf(predicate)) reached.add(other);
    }
  }
  return { predicates, type };
}

function isAfter(span: Span, other: Span): boolean {
  return (span[0] - other[2] || span[1] - other[3]) >= 0;
}

import { Atom, type Builtins, det, list, type Program, SourceError, type Term, wrongType } from "../../engine/index.ts";
import type { Calculus, Inference } from "../calculus.ts";
import type { Module } from "../syntax/tree.ts";
import type { System } from "../system/system.ts";
import { Derivation, instrumented, type Judgement } from "./judgement.ts";
import { TopLevel } from "./top-level.ts";

/** Typing rules that a rule file gives as Horn clauses. Each top-level definition goes to its `typing/3` as a term. */
export class Horn implements Calculus {
  readonly intersections = true;
  private derivation!: Derivation;
  private topLevel: TopLevel | null = null;

  constructor(private readonly judgements: readonly Judgement[]) {}

  prepare(system: System): { program: Program; builtins: Builtins } {
    const program = instrumented(system.program, this.judgements);
    if (!program.defines("typing/3")) {
      const message = "a system with a judgement needs typing(Environment, Term, Scheme), which types one definition";
      throw new SourceError(message, this.judgements[0].place);
    }
    this.derivation = new Derivation(system);
    system.typeErrors.listener = (message) => this.derivation.complain(message);
    const builtins = {
      ...this.derivation.builtins,
      "initial/2": det((context, name, scheme) => {
        if (!(name instanceof Atom)) throw wrongType("atom", name);
        const found = this.topLevel?.lookUp(name.name);
        return found !== undefined && context.unify(scheme, found);
      }),
      "take_constraints/1": det((context, constraints) => context.unify(constraints, takeConstraints(system))),
    };
    return { program, builtins };
  }

  infer(program: Module, inference: Inference): void {
    this.topLevel = new TopLevel(program, inference, this.derivation);
    this.topLevel.typeAll();
  }
}

function takeConstraints({ engine }: System): Term {
  const all = engine.constraints();
  for (const stored of all) engine.remove(stored);
  return list(all.map(({ term }) => term));
}

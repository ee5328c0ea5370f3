import { Atom, type Builtins, det, list, type Program, SourceError, type Term, wrongType } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import type { Calculus, Inference } from "../calculus.ts";
import { type Block, blockOf } from "../declarations.ts";
import type { Context } from "../hm/context.ts";
import type { ModuleEnvironment } from "../hm/haskell/environment.ts";
import { typeModules } from "../hm/haskell/modules.ts";
import { Structure, typeStructure } from "../hm/ocaml/structure.ts";
import type { Binding, Module } from "../syntax/tree.ts";
import type { System } from "../system/system.ts";
import { Derivation, instrumented, type Judgement } from "./judgement.ts";
import { printScheme } from "./schemes.ts";
import { TopLevel } from "./top-level.ts";

/** Typing rules that a rule file gives as Horn clauses. Each top-level definition goes to its `typing/3` as a term. */
export class Horn implements Calculus {
  readonly intersections = true;
  readonly solverless = "its typing rules are Horn clauses, which solve each constraint as they run and build no tree";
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
        const found = this.topLevel?.lookUp(name.name) ?? null;
        return found !== null && context.unify(scheme, found);
      }),
      "take_constraints/1": det((context, constraints) => context.unify(constraints, takeConstraints(system))),
    };
    return { program, builtins };
  }

  infer(program: Module, inference: Inference): void {
    const open = (cx: Context): TopLevel => {
      this.topLevel = new TopLevel(cx, this.derivation);
      return this.topLevel;
    };
    if (program.language === "ocaml") typeStructure(program, inference, new Items(inference, open));
    else typeModules(inference, (cx, bindings, environment) => define(cx, open(cx), bindings, environment));
  }
}

function define(cx: Context, topLevel: TopLevel, bindings: Block["bindings"], environment: ModuleEnvironment): void {
  for (const group of topLevel.groups(bindings, true)) {
    for (const { name, entry } of topLevel.type(group)) {
      environment.define([entry]);
      if (!entry.doubtful) cx.inference.typed(name, (printer) => printScheme(entry.binder.scheme as Scheme, printer));
    }
  }
}

/** The items of an OCaml file, with its values left to the rules. */
class Items extends Structure {
  private readonly topLevel: TopLevel;

  constructor(inference: Inference, open: (cx: Context) => TopLevel) {
    super(inference);
    this.topLevel = open(this.cx);
  }

  protected override values(written: readonly Binding[], recursive: boolean): void {
    const { cx, topLevel } = this;
    const [group] = topLevel.groups(blockOf(written, cx.inference.source, cx.report).bindings, recursive);
    for (const { name, entry } of topLevel.type(group)) {
      cx.bind([entry]);
      this.signature.add(name, entry, this.environment.hidden);
    }
  }
}

function takeConstraints({ engine }: System): Term {
  const all = engine.constraints();
  for (const stored of all) engine.remove(stored);
  return list(all.map(({ term }) => term));
}

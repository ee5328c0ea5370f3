// From the types that a program writes to terms.
import { atom, compound, each, type Recursion, type Term, Var } from "../../engine/index.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { Constructors } from "../f/constructors.ts";
import { distinctNames, Rejection, reject } from "../f/outline.ts";
import type { Abbreviations, Of, Type } from "../f/syntax/tree.ts";
import { Scope } from "../scope.ts";
import type { Name } from "../syntax/tree.ts";
import { haskellPrelude } from "../system/prelude.ts";
import type { System } from "../system/system.ts";
import { applied } from "../types/constructor.ts";
import { FORMS, functionOf, listOf, termName, tupleOf } from "../types/terms.ts";
import { bound, forall, occurring, type Typecase, typecase } from "./types.ts";

export type Rule<Result = Term> = Recursion<Term, Result>;

export const NO_RECURSION = "its unification has the occurs check, and substitutes under binders";

/** The named types of a program. */
export class Declared {
  readonly constructors: Constructors = new Constructors();
  /** Null for one that is in error. */
  readonly abbreviations: Map<string, Term | null> = new Map();

  constructor(private readonly system: System) {}

  apply(written: Of<Type, "constructor">, args: readonly Term[]): Term {
    const { name } = written;
    if (name === "->") return functionOf([args[0]], args[1]);
    if (name === "()") return tupleOf(args);
    const standard = haskellPrelude().type(name);
    const { name: functor } = termName(name);
    const isTheSystems = !FORMS.has(functor) && functor !== "typecase" && this.system.mentions(functor);
    // `List a` is the slides' name for `[a]`.
    const arity = name === "List" ? 1 : (standard?.arity ?? (isTheSystems ? args.length : null));
    if (arity !== null) this.constructors.arities.set(name, arity);
    this.constructors.check(written);
    if (name === "[]" || name === "List") return listOf(args[0]);
    return standard ? applied(standard, args) : compound(isTheSystems ? functor : atom(name), args);
  }
}

/** The type variables and abbreviations in scope in one top-level definition. */
export class Annotations {
  readonly scope: Scope<Term> = new Scope();
  /** A variable that nothing binds is an unknown, which is the same throughout the definition. */
  readonly unknowns: Map<string, Term> = new Map();
  /** Collects such variables instead, while a signature is read. */
  private implicit: Map<string, Term> | null = null;

  /** @param level That of the definition. */
  constructor(
    private readonly declared: Declared,
    private readonly level: number,
  ) {}

  /** A signature quantifies over the variables that are not in scope. */
  *signature(written: Type): Rule {
    const implicit = new Map<string, Term>();
    this.implicit = implicit;
    const type = yield this.meaning(written);
    this.implicit = null;
    return forall([...implicit.values()], type);
  }

  *meaning(written: Type): Rule {
    switch (written.kind) {
      case "variable":
        return this.named(written.name) ?? this.free(written.name);
      case "constructor": {
        const abbreviated = written.args.length === 0 ? this.named(written.name) : undefined;
        return abbreviated ?? this.declared.apply(written, yield* each(written.args, (part) => this.meaning(part)));
      }
      case "forall": {
        const variables = boundBy(written.variables);
        return forall(variables, yield this.binding(written.variables, variables, this.meaning(written.body)));
      }
      case "typecase": {
        const { variables, pattern, within } = yield* this.matching(written);
        return typecase({ variables, pattern, body: yield within(this.meaning(written.body)) });
      }
      case "abbreviation":
        return yield this.abbreviating(written.group, this.meaning(written.body));
      case "mu":
        return refuseRecursion(written.variable);
    }
  }

  /** `[Δ] P`. `within` runs a rule with Δ in scope. */
  *matching(head: {
    variables: readonly Name[];
    pattern: Type;
  }): Rule<Omit<Typecase, "body"> & { within(body: Rule): Rule }> {
    const all = boundBy(head.variables);
    const within = (body: Rule): Rule => this.binding(head.variables, all, body);
    const pattern = yield within(this.meaning(head.pattern));
    const variables = occurring(all, pattern);
    const absent = head.variables.find((_, i) => !variables.includes(all[i]));
    if (absent) {
      reject(
        diagnostic("scope", `\`${absent.name}\` is not in the pattern, so no match can say what it is`, absent.span),
      );
    }
    return { variables, pattern, within };
  }

  binding(names: readonly Name[], types: readonly Term[], body: Rule): Rule {
    return this.scope.within(
      names.map(({ name }, i) => [name, types[i]]),
      body,
    );
  }

  *abbreviating(group: Abbreviations, body: Rule): Rule {
    return yield this.binding([group.members[0].name], [yield this.abbreviated(group)], body);
  }

  abbreviated({ recursive, members: [{ name, type }] }: Abbreviations): Rule {
    return recursive ? refuseRecursion(name) : this.meaning(type);
  }

  private named(name: string): Term | undefined {
    const type = this.scope.get(name) ?? this.declared.abbreviations.get(name);
    if (type === null) throw new Rejection(null);
    return type ?? this.unknowns.get(name);
  }

  private free(name: string): Term {
    const known = this.implicit ?? this.unknowns;
    const type = known.get(name) ?? (this.implicit ? bound(name) : new Var(this.level));
    known.set(name, type);
    return type;
  }
}

export function boundBy(names: readonly Name[]): Term[] {
  distinctNames(names);
  return names.map(({ name }) => bound(name));
}

function refuseRecursion({ span }: Name): never {
  return reject(diagnostic("scope", `System FM has no recursive types: ${NO_RECURSION}`, span));
}

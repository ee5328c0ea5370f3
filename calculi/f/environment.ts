// What the names of types mean at one place in a program, and how types are shown there.
import { each, type Recursion, type Span } from "../../engine/base.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { Scope } from "../scope.ts";
import type { Name } from "../syntax/tree.ts";
import type { Constructors } from "./constructors.ts";
import { distinctNames, Rejection, reject } from "./outline.ts";
import type * as Syntax from "./syntax/tree.ts";
import type { Type, Types } from "./types.ts";
import { writeType } from "./writer.ts";

export type Rule<Result = Type> = Recursion<Type, Result>;

export interface Globals {
  readonly types: Types;
  readonly constructors: Constructors;
  /** Null for one that is in error. */
  readonly abbreviations: Map<string, Type | null>;
  readonly rectypes: boolean;
}

/** A message abbreviates a type of more symbols, and cuts it at so many characters. */
const LONG = 600;

export class TypeEnvironment {
  readonly types: Types;
  private readonly scope = new Scope<Type>();
  /** The names of the type variables in scope, by their numbers. */
  private readonly variables: string[] = [];

  constructor(private readonly globals: Globals) {
    this.types = globals.types;
  }

  /** Runs `body` with new type variables in scope. */
  *binding<Result>(names: readonly Name[], body: (variables: Type[]) => Rule<Result>): Rule<Result> {
    distinctNames(names);
    const { length } = this.variables;
    const variables = names.map(({ name }) => this.types.free(this.variables.push(name) - 1));
    const entries = names.map(({ name }, i) => [name, variables[i]] as const);
    const result = yield* this.scope.within(entries, body(variables));
    this.variables.length = length;
    return result;
  }

  /** `forall names.` around the type that `body` gives. */
  generalising(names: readonly Name[], body: Rule): Rule {
    const { types } = this;
    return this.binding(names, function* (variables) {
      return types.forall(variables, yield body);
    });
  }

  *abbreviating(group: Syntax.Abbreviations, body: Rule): Rule {
    const types = yield* this.abbreviated(group);
    const entries = group.members.map(({ name }, i) => [name.name, types[i]] as const);
    return yield this.scope.within(entries, body);
  }

  *abbreviated({ recursive, members }: Syntax.Abbreviations): Rule<readonly Type[]> {
    const { types, globals } = this;
    const meanings = each(members, ({ type }) => this.meaning(type));
    if (!recursive) return yield* meanings;
    const names = members.map(({ name }) => name);
    if (!globals.rectypes) refuse("a recursive type needs --rectypes", names[0].span);
    const knots = yield* this.binding(names, function* (variables) {
      return types.recursive(variables, yield* meanings);
    });
    const empty = names[knots.findIndex((type) => types.unfold(type) === null)];
    return empty ? refuse(`\`${empty.name}\` stands for nothing but itself`, empty.span) : knots;
  }

  *meaning(written: Syntax.Type): Rule {
    switch (written.kind) {
      case "variable":
        return (
          this.named(written.name) ??
          refuse(`the type variable \`${written.name}\` is not bound by a \`forall\` or a \`/\\\``, written.span)
        );
      case "constructor": {
        const abbreviated = this.named(written.name);
        if (abbreviated && written.args.length > 0) refuse("an abbreviation takes no arguments", written.span);
        if (abbreviated) return abbreviated;
        this.globals.constructors.check(written);
        return this.types.apply(written.name, yield* each(written.args, (argument) => this.meaning(argument)));
      }
      case "forall":
        return yield this.generalising(written.variables, this.meaning(written.body));
      case "mu":
        return (yield* this.abbreviated({
          recursive: true,
          members: [{ name: written.variable, type: written.body }],
        }))[0];
      case "abbreviation":
        return yield this.abbreviating(written.group, this.meaning(written.body));
      case "typecase":
        return refuse("typecase types belong to System FM", written.span);
    }
  }

  /** For a message. A variable whose name an inner one has taken gets a prime. */
  show(type: Type): string {
    const taken = new Set(this.globals.constructors.arities.keys());
    const names = this.variables.toReversed().map((written) => {
      let name = written;
      for (let i = 1; taken.has(name); i++) name = `${written}'${i === 1 ? "" : i}`;
      taken.add(name);
      return name;
    });
    const text = writeType(this.types, type, LONG, names.reverse(), taken);
    return text.length > LONG ? `${text.slice(0, LONG)}…` : text;
  }

  private named(name: string): Type | undefined {
    const type = this.scope.get(name) ?? this.globals.abbreviations.get(name);
    if (type === null) throw new Rejection(null);
    return type;
  }
}

function refuse(message: string, span: Span): never {
  return reject(diagnostic("scope", message, span));
}

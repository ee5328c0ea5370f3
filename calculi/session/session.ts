// An interactive session is one program, which grows. It is typed afresh at each input, so no calculus knows of it.
import { type Source, SourceError } from "../../engine/index.ts";
import type { Result } from "../infer.ts";
import { parseExpression, parseModule } from "../syntax/haskell/index.ts";
import type { ParseOptions } from "../syntax/options.ts";
import { preludeFixities } from "../system/prelude.ts";
import { attempt, readInput } from "./input.ts";
import { type Progress, progressOf } from "./progress.ts";
import { type Complaint, check, type Settings, type State, settle } from "./settle.ts";
import { expressionUnit, namesOf, replacing, type Unit, unitsOf } from "./units.ts";

export interface Reply {
  /** What was entered, and the earlier definitions whose types have changed. */
  readonly bindings: Result["bindings"];
  readonly errors: readonly Complaint[];
  /** The names that are out of scope until they are well typed again. */
  readonly setAside: readonly string[];
  /** The names that went with a declaration that was replaced. */
  readonly forgotten: readonly string[];
}

const NOTHING: Reply = { bindings: [], errors: [], setAside: [], forgotten: [] };

/** An error in the rule file is thrown, and leaves the session as it was. */
export class Session {
  private state: State;

  constructor(settings: Settings) {
    this.state = { settings, units: [], sound: new Set(), types: new Map(), errors: [] };
  }

  get settings(): Settings {
    return this.state.settings;
  }

  /** The definitions in scope, oldest first. */
  get bindings(): Result["bindings"] {
    return [...this.state.types].map(([name, type]) => ({ name, type }));
  }

  /** Every name in scope. */
  names(): string[] {
    return [...new Set([...namesOf(this.state.sound), ...this.settings.system.primitiveNames()])];
  }

  /** Whether more lines may belong to a text. */
  progress(text: string): Progress {
    return progressOf(text, this.parseOptions());
  }

  /** Types an expression, as `it`, or adds declarations. If these have an error, none of them is added. */
  enter(source: Source): Reply {
    const input = readInput(source, this.parseOptions());
    if (input.kind === "malformed") return malformed(input.error);
    if (input.kind === "expression") return this.typeOf(source);
    const fresh = new Set(unitsOf(input.module, input.text, source));
    const settled = settle(this.settings, replacing(this.state.units, fresh), fresh);
    const errors = complaints(settled.errors, fresh);
    return errors.length > 0 ? { ...NOTHING, errors } : this.adopt(settled, fresh, this.state.sound);
  }

  typeOf(source: Source): Reply {
    const input = attempt(() => parseExpression(source, this.parseOptions()));
    if (input instanceof SourceError) return malformed(input);
    let name = "it";
    while (this.state.types.has(name) || source.text.includes(name)) name += "'";
    const { bindings, errors } = check(this.settings, [expressionUnit(source, name), ...this.state.sound], name);
    return {
      ...NOTHING,
      bindings: bindings.filter((binding) => binding.name === name).map(({ type }) => ({ name: "it", type })),
      errors: errors.map(([, error]) => error),
    };
  }

  /** Adds a file's declarations, in place of those that it had before. The ill-typed ones are set aside. */
  load(source: Source): Reply {
    const module = attempt(() => parseModule(source, this.parseOptions()));
    if (module instanceof SourceError) return malformed(module);
    const fresh = new Set(unitsOf(module, source.text, source));
    const others = this.state.units.filter((unit) => unit.source.name !== source.name);
    const settled = settle(this.settings, replacing(others, fresh), fresh);
    return this.adopt(settled, fresh, new Set([...this.state.sound, ...fresh]));
  }

  /** Types every definition again, with another system or solver. */
  configure(settings: Settings): Reply {
    const { units } = this.state;
    return this.adopt(settle(settings, units, new Set()), new Set(), new Set(units));
  }

  /** @param watched The units whose failure is news. */
  private adopt(state: State, fresh: ReadonlySet<Unit>, watched: ReadonlySet<Unit>): Reply {
    const before = this.state;
    const known = new Map(before.errors.map(([unit, { message }]) => [unit, message]));
    const news = state.errors.filter(([unit, { message }]) => known.get(unit) !== message);
    const [entered, kept] = [new Set(namesOf(fresh)), new Set(namesOf(state.units))];
    this.state = state;
    return {
      bindings: this.bindings.filter(({ name, type }) => entered.has(name) || before.types.get(name) !== type),
      errors: complaints(news, watched),
      setAside: namesOf(state.units.filter((unit) => watched.has(unit) && !state.sound.has(unit))),
      forgotten: namesOf(before.units).filter((name) => !kept.has(name)),
    };
  }

  private parseOptions(): ParseOptions {
    const fixities = new Map([...preludeFixities(), ...this.settings.system.fixities]);
    for (const name of namesOf(this.state.sound)) fixities.delete(name);
    for (const { declaration } of this.state.sound) {
      if (declaration?.kind === "fixity")
        for (const { name } of declaration.operators) fixities.set(name, declaration.fixity);
    }
    return { records: this.settings.system.kind !== null, fixities: () => fixities };
  }
}

function malformed({ message, place }: SourceError): Reply {
  return { ...NOTHING, errors: [{ kind: "syntax", message, place }] };
}

/** The units of `a, b :: t` share the errors in `t`. */
function complaints(errors: State["errors"], about: ReadonlySet<Unit>): Complaint[] {
  const all = errors.filter(([unit]) => about.has(unit)).map(([, error]) => error);
  const isEcho = ({ message, place }: Complaint, last?: Complaint): boolean =>
    last?.message === message && last.place.source === place.source && `${last.place.span}` === `${place.span}`;
  return all.filter((error, i) => !isEcho(error, all[i - 1]));
}

// Finds the units that are well typed together.
import type { Place } from "../../engine/index.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type InferOptions, infer, type Result } from "../infer.ts";
import type { System } from "../system/system.ts";
import { Assembly } from "./assembly.ts";
import type { Unit } from "./units.ts";

export interface Settings extends Pick<InferOptions, "solver"> {
  readonly system: System;
}

export interface Complaint extends Pick<Diagnostic, "kind" | "message"> {
  /** In the text that was entered or loaded. */
  readonly place: Place;
}

type Blame = readonly [Unit, Complaint];

export interface State {
  readonly settings: Settings;
  /** Oldest first. */
  readonly units: readonly Unit[];
  readonly sound: ReadonlySet<Unit>;
  readonly types: ReadonlyMap<string, string>;
  /** Why the other units are set aside. */
  readonly errors: readonly Blame[];
}

export function check(settings: Settings, units: readonly Unit[]): { bindings: Result["bindings"]; errors: Blame[] } {
  if (units.length === 0) return { bindings: [], errors: [] };
  const assembly = new Assembly(units);
  const { bindings, errors } = infer({ name: units[0].source.name, text: assembly.text }, settings);
  const blame = ({ kind, message, span }: Diagnostic): Blame => {
    const { unit, place } = assembly.locate(span);
    return [unit, { kind, message, place }];
  };
  return { bindings, errors: errors.map(blame) };
}

/** Sets aside the units in error, and then those that needed them, until the rest is well typed. */
export function settle(settings: Settings, units: readonly Unit[], fresh: ReadonlySet<Unit>): State {
  const sound = new Set([...fresh, ...units]);
  const reported: Blame[] = [];
  for (let consequences = false; ; ) {
    const { bindings, errors } = check(settings, [...sound]);
    const found = new Map(bindings.map(({ name, type }) => [name, type]));
    if (errors.length === 0) {
      const kept = units.filter((unit) => sound.has(unit));
      const names = kept.flatMap(({ claims }) => claims.filter(({ space }) => space === "value"));
      const types = new Map(names.flatMap(({ name }) => (found.has(name) ? [[name, found.get(name) as string]] : [])));
      return { settings, units, sound: new Set(kept), types, errors: reported };
    }
    for (const [unit] of errors) sound.delete(unit);
    // That a name which was just set aside is not defined is no news, unless it is why the input is refused.
    const explained = reported.some(([unit]) => fresh.has(unit));
    for (const blame of errors) if (!consequences || (!explained && fresh.has(blame[0]))) reported.push(blame);
    // The other kinds of error end an inference early.
    if (errors.some(([, { kind }]) => kind === "syntax" || kind === "limit")) continue;
    consequences = true;
    const refused = reported.some(([unit]) => fresh.has(unit));
    for (const unit of sound) {
      const untyped = unit.declaration?.kind === "function" && !found.has(unit.declaration.name.name);
      if (untyped && (refused || !fresh.has(unit))) sound.delete(unit);
    }
  }
}

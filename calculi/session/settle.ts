// Finds the units that are well typed together.
import type { Place } from "../../engine/index.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type InferOptions, inferWith, type Result } from "../infer.ts";
import type { System } from "../system/system.ts";
import { Assembly } from "./assembly.ts";
import { Imports } from "./imports.ts";
import { namesOf, type Unit } from "./units.ts";

export interface Settings extends Pick<InferOptions, "solver" | "read"> {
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

export function check(
  settings: Settings,
  units: readonly Unit[],
  query?: string,
): { bindings: Result["bindings"]; errors: Blame[] } {
  if (units.length === 0) return { bindings: [], errors: [] };
  const assembly = new Assembly(units);
  const imports = new Imports(units, settings.read);
  const { bindings, errors } = inferWith(
    { name: "<session>", text: assembly.text },
    { ...settings, read: imports.read },
    { printsTypes: true, prompt: { query } },
  );
  const blame = ({ kind, message, span, file }: Diagnostic): Blame => {
    const { unit, place } = (file === undefined ? null : imports.locate(file, span)) ?? assembly.locate(span);
    return [unit, { kind, message, place }];
  };
  return { bindings, errors: errors.map(blame) };
}

/** Sets aside the units in error, and then those that needed them, until the rest is well typed. */
export function settle(settings: Settings, units: readonly Unit[], fresh: ReadonlySet<Unit>): State {
  const sound = new Set([...fresh, ...units]);
  const reported: Blame[] = [];
  for (;;) {
    const { bindings, errors } = check(settings, [...sound]);
    const found = new Map(bindings.map(({ name, type }) => [name, type]));
    if (errors.length === 0) {
      const kept = units.filter((unit) => sound.has(unit));
      const names = kept.flatMap(({ claims }) => claims.filter(({ space }) => space === "value"));
      const types = new Map(names.flatMap(({ name }) => (found.has(name) ? [[name, found.get(name) as string]] : [])));
      return { settings, units, sound: new Set(kept), types, errors: reported };
    }

    // That a name which was just set aside is missing is no news, unless it is why the input is refused.
    const aside = new Set(namesOf(units.filter((unit) => !sound.has(unit))));
    const explained = reported.some(([unit]) => fresh.has(unit));
    for (const blame of errors) {
      const [unit, { kind, message }] = blame;
      const follows = kind === "scope" && aside.has(message.split("`")[1]);
      if (!follows || (fresh.has(unit) && !explained)) reported.push(blame);
      sound.delete(unit);
    }

    // A chain of dependants goes at once, since none got a type. But some errors end an inference early.
    if (errors.some(([, { kind }]) => kind === "syntax" || kind === "limit")) continue;
    const refused = reported.some(([unit]) => fresh.has(unit));
    for (const unit of sound) {
      const untyped = unit.declaration?.kind === "function" && !found.has(unit.declaration.name.name);
      if (untyped && (refused || !fresh.has(unit))) sound.delete(unit);
    }
  }
}

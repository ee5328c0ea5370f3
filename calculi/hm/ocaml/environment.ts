// The types of an OCaml file so far, and around the file, the system's primitives and the standard library.
import { atom, compound, deref, each, evaluate, type Recursion, Struct, type Term } from "../../../engine/index.ts";
import { Scheme } from "../../../solvers/index.ts";
import { unsupported } from "../../syntax/ocaml/outside.ts";
import { ocamlPrelude } from "../../system/prelude.ts";
import type { System } from "../../system/system.ts";
import { type TypeConstructor, typeConstructor } from "../../types/constructor.ts";
import { FORMS, OCAML_STRING, STRING } from "../../types/terms.ts";
import { constant, type Entry, type Environment, type Names } from "../environment.ts";
import { needsFormat } from "./formats.ts";
import { Variances } from "./variance.ts";

export class StructureEnvironment implements Environment {
  readonly language = "ocaml";
  readonly variances: Variances = new Variances();
  /** The standard types that the file has hidden so far. It is replaced, never changed. */
  hidden: ReadonlySet<string> = new Set();
  private readonly ownTypes = new Map<string, TypeConstructor>();
  private readonly constants = new Map<string, Entry | undefined>();

  readonly values: Names<Entry> = {
    find: (name) => {
      if (!this.constants.has(name)) this.constants.set(name, this.constant(name));
      return this.constants.get(name);
    },
    explain: (name) =>
      needsFormat(inStdlib(name))
        ? `\`${name}\` needs a format string; ${unsupported("format strings")}`
        : unknownModule(name),
    near: () => [...ocamlPrelude().names(), ...this.system.ownPrimitives],
  };

  readonly types: Names<TypeConstructor> = {
    find: (name) =>
      this.ownTypes.get(name) ??
      ocamlPrelude().type(inStdlib(name)) ??
      (this.system.mentions(name) && !FORMS.has(name) ? typeConstructor(atom(name), null) : undefined),
    explain: (name) => (/^format[46]?$/.test(name) ? unsupported("format strings") : unknownModule(name)),
    near: () => [...this.ownTypes.keys(), ...ocamlPrelude().types.keys()],
  };

  constructor(private readonly system: System) {}

  declareType(name: string, arity: number): TypeConstructor {
    const isStandard = ocamlPrelude().types.has(name);
    if (isStandard) this.hidden = new Set(this.hidden).add(name);
    const isTaken = isStandard || FORMS.has(name) || name === this.system.kind?.name;
    const type = typeConstructor(atom(isTaken ? `${name}/1` : name), arity);
    this.ownTypes.set(name, type);
    return type;
  }

  private constant(name: string): Entry | undefined {
    const own = this.system.ownPrimitives.has(name) ? this.system.primitive(name) : null;
    const found = own ? { scheme: withOCamlStrings(own) } : ocamlPrelude().value(inStdlib(name));
    return found && constant(name, found);
  }
}

function inStdlib(name: string): string {
  return name.replace(/^(?:Stdlib|Pervasives)\./, "");
}

function unknownModule(name: string): string | undefined {
  const module = /^(.+)\.[^.]+$/.exec(inStdlib(name))?.[1];
  if (module === undefined || !/^[A-Z]/.test(module)) return undefined;
  const known = new Set(Array.from(ocamlPrelude().names(), (value) => /^[A-Z]\w*(?=\.)/.exec(value)?.[0] ?? []).flat());
  return known.has(module)
    ? undefined
    : `modules are not supported, and \`${module}\` is none of the standard ones that hmx knows\n  known: ${[...known].sort().join(", ")}`;
}

/** A rule file writes its primitives in Haskell's notation, where a `String` is a list. */
function withOCamlStrings({ variables, predicates, type }: Scheme): Scheme {
  function* visit(term: Term): Recursion<Term> {
    if (deref(term) === STRING.ref) return OCAML_STRING;
    const value = deref(term);
    if (!(value instanceof Struct)) return value;
    const args = yield* each(value.args, visit);
    return args.every((argument, i) => argument === value.args[i]) ? value : compound(value.functor, args);
  }
  return new Scheme(variables, evaluate(each(predicates, visit)), evaluate(visit(type)));
}

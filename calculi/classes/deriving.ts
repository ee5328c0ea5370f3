// Derived instances (Haskell 98 Report, chapter 10). Their contexts are the least fixed point: each starts empty, and
// grows by what the engine leaves of the predicates on the fields.
import { type Atom, compound, deref, Struct, type Term, Var } from "../../engine/index.ts";
import { exists, letIn, node, predicate, Scheme, TRUTH, typeVariable } from "../../solvers/index.ts";
import { components } from "../components.ts";
import type { Context } from "../hm/context.ts";
import { type Entry, monomorphic } from "../hm/environment.ts";
import { solves } from "../hm/solve.ts";
import type { DataDeclaration, Name } from "../syntax/tree.ts";
import { arrowsOf } from "../types/terms.ts";
import { type Instance, subjectOf } from "./class.ts";
import type { Classes } from "./classes.ts";
import { reject } from "./contexts.ts";
import { admit } from "./instances.ts";

export interface Derivation {
  readonly declaration: DataDeclaration;
  readonly functor: Atom;
  /** Those of its constructors. The variables of each begin with the type's parameters. */
  readonly constructors: readonly Scheme[];
  /** One leaves the set when its context cannot be found. */
  readonly instances: Set<Instance>;
}

const isEnumeration = ({ constructors }: DataDeclaration): boolean =>
  constructors.length > 0 && constructors.every(({ fields }) => fields.length === 0);
const ENUMERATION = [isEnumeration, "a type whose constructors have no fields"] as const;
const PRODUCT = [
  (data: DataDeclaration): boolean => isEnumeration(data) || data.constructors.length === 1,
  "a type with one constructor, or whose constructors have no fields",
] as const;

/** With the types that each is for, if not for all. */
const DERIVABLE = new Map<string, typeof ENUMERATION | typeof PRODUCT | null>([
  ["Eq", null],
  ["Ord", null],
  ["Enum", ENUMERATION],
  ["Bounded", PRODUCT],
  ["Show", null],
  ["Read", null],
  ["Ix", PRODUCT],
]);

/** Adds the instances of a `deriving` clause, with empty contexts. `entries` holds the module's constructors. */
export function derive(
  cx: Context,
  classes: Classes,
  declaration: DataDeclaration,
  functor: Atom,
  entries: ReadonlyMap<string, Entry>,
): Derivation {
  const variables = declaration.parameters.map(() => new Var());
  const instanceFor = (name: Name): Instance[] => {
    const of = cx.resolve(name, 1, "class")?.class;
    if (of === undefined) return [];
    const demand = of.standard ? DERIVABLE.get(of.name) : undefined;
    if (demand === undefined) {
      reject(
        cx,
        name.span,
        `\`${name.name}\` cannot be derived: only the standard ${[...DERIVABLE.keys()].join(", ")} can`,
      );
      return [];
    }
    if (demand && !demand[0](declaration))
      reject(cx, name.span, `\`${name.name}\` can be derived only for ${demand[1]}`);
    const scheme = new Scheme(variables, [], classes.predicate(of, [compound(functor, variables)]));
    const instance = { class: of, place: { source: cx.inference.source, span: name.span }, scheme };
    return admit(cx, classes, instance) ? [instance] : [];
  };
  const instances = declaration.deriving.flatMap(instanceFor);
  const found = declaration.constructors.map(({ name }) => entries.get(name.name));
  const isSound = found.every((entry) => entry !== undefined && !entry.doubtful);
  const constructors = isSound ? found.map((entry) => entry?.binder.scheme as Scheme) : [];
  return { declaration, functor, constructors, instances: new Set(instances) };
}

export function inferContexts(cx: Context, classes: Classes, all: readonly Derivation[]): void {
  const byFunctor = new Map(all.map((derivation) => [derivation.functor, derivation]));
  const needs = ({ constructors }: Derivation): Derivation[] =>
    functorsIn(constructors.map(({ type }) => type)).flatMap((functor) => byFunctor.get(functor) ?? []);
  for (const group of components(all, needs)) {
    for (let growing = true; growing; ) {
      growing = false;
      for (const derivation of group) {
        for (const instance of derivation.instances) growing = grow(cx, classes, derivation, instance) || growing;
      }
    }
  }
}

/** Whether the context has grown. */
function grow(cx: Context, classes: Classes, derivation: Derivation, instance: Instance): boolean {
  const { declaration, functor, constructors } = derivation;
  const reason = { subject: `deriving \`${instance.class.name}\`` };
  const origin = { span: instance.place.span, reason };
  const parameters = declaration.parameters.map(typeVariable);
  const variables = [...parameters];
  const wanted = constructors.flatMap((scheme, i) => {
    const more = scheme.variables.slice(parameters.length).map(typeVariable);
    variables.push(...more);
    const { predicates, type } = scheme.at([...parameters, ...more]);
    const onFields = arrowsOf(type).parameters.map((field, j) => {
      const { span } = declaration.constructors[i].fields[j];
      return predicate(classes.predicate(instance.class, [field]), { span, reason, related: origin.span });
    });
    return [...predicates.map((given) => predicate(given, origin)), ...onFields];
  });
  const head = monomorphic("", classes.predicate(instance.class, [compound(functor, parameters)]));
  const tree = letIn([head], exists(variables, node(wanted)), TRUTH, origin);
  cx.inference.focus = origin.span;
  const scheme = solves(cx.inference, tree) ? head.scheme : null;
  const illegal = scheme?.predicates.find((one) => classes.classOf(one) && !isSimple(one));
  if (illegal) {
    const needed = cx.inference.system.printer("elide").type(illegal);
    reject(
      cx,
      origin.span,
      `${reason.subject} needs ${needed}, but a derived context can constrain only type variables`,
    );
  }
  if (!scheme || illegal) {
    derivation.instances.delete(instance);
    return false;
  }
  if (classes.closure(scheme.predicates).length <= classes.closure(instance.scheme.predicates).length) return false;
  classes.setContext(instance, scheme);
  return true;
}

function isSimple(needed: Term): boolean {
  return deref(subjectOf(needed)) instanceof Var;
}

/** Those of types with arguments: no other instance has a context that could grow. */
function functorsIn(types: readonly Term[]): Atom[] {
  const seen = new Set(types.map(deref));
  for (const type of seen) if (type instanceof Struct) for (const argument of type.args) seen.add(deref(argument));
  return [...seen].flatMap((type) => (type instanceof Struct ? type.functor : []));
}

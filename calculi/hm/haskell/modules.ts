import { type Scheme, TRUTH, UNKNOWN } from "../../../solvers/index.ts";
import type { Inference } from "../../calculus.ts";
import { Overloading } from "../../classes/module.ts";
import { type Block, blockOf } from "../../declarations.ts";
import { Distinct } from "../../diagnostics/scope.ts";
import { ModuleDirectives } from "../../directives/module.ts";
import type { Unit } from "../../modules/linker.ts";
import type { Namespace } from "../../modules/namespace.ts";
import { unqualified } from "../../syntax/haskell/names.ts";
import { typeNamesIn } from "../../syntax/parts.ts";
import { Context } from "../context.ts";
import { constant } from "../environment.ts";
import * as reasons from "../reasons.ts";
import { announce, compact, solves } from "../solve.ts";
import { declareTypes } from "../types.ts";
import { regenerating } from "./again.ts";
import { bindTopLevel, type Group, reportFixity, topLevelGroups } from "./bindings.ts";
import { clustersOf } from "./clusters.ts";
import { ModuleEnvironment, World } from "./environment.ts";

/** Types the definitions of a module, whose imports, types and primitives are in scope, and defines them. */
type Definer = (cx: Context, bindings: Block["bindings"], environment: ModuleEnvironment) => void;

export function typeModules(inference: Inference, definer: Definer = solveBindings): void {
  const world = new World(inference.system);
  for (const unit of inference.units) {
    if (unit.source === inference.source) typeModule(unit, world, inference, definer);
    // The origins in a trace are places in the program.
    else inference.system.engine.untraced(() => typeModule(unit, world, imported(unit, inference), definer));
  }
}

/** An imported module reports its errors, but not its bindings. A limit is reported at the program's imports. */
function imported({ source }: Unit, inference: Inference): Inference {
  const { units, system, solver } = inference;
  const { span } = units[units.length - 1].module.imports[0];
  return {
    source,
    units,
    system,
    solver,
    get focus() {
      return span;
    },
    set focus(_) {
      inference.focus = span;
    },
    typed() {},
    report: (error, at = source) => inference.report(error, at),
  };
}

function typeModule(unit: Unit, world: World, inference: Inference, definer: Definer): void {
  const { module, namespace } = unit;
  const { system, source } = inference;
  const environment = new ModuleEnvironment(namespace, world);
  const cx = new Context(inference, environment);
  const imports = module.imports.flatMap(({ module: { name } }) => world.directives.get(name) ?? []);
  cx.directives = new ModuleDirectives(cx, unit.directives ?? [], imports);
  world.directives.set(namespace.home.name, cx.directives);
  system.notation = environment.notation;
  const block = blockOf(module.declarations, source, cx.report, cx.classes !== null);
  for (const operator of block.undefinedOperators)
    if (!system.ownPrimitives.has(operator.name)) reportFixity(cx, operator);
  for (const name of implicitTypes(block, namespace)) world.implicit.add(name);
  const typeNames = new Distinct(cx.report, "defined");
  const overloading = cx.classes && new Overloading(cx, cx.classes, unit, block, typeNames);
  const constructors = declareTypes(cx, block.types, typeNames);
  environment.define([...constructors, ...(overloading?.declare(constructors) ?? [])]);
  for (const { names, type } of block.primitives) {
    const scheme = cx.schemeOf(type);
    environment.define(names.map(({ name }) => constant(name, { scheme })));
  }
  definer(cx, block.bindings, environment);
  overloading?.checkMethods();
  cx.directives.check();
}

function solveBindings(cx: Context, bindings: Block["bindings"], environment: ModuleEnvironment): void {
  const { definitions, groups } = topLevelGroups(cx, bindings, (members) => environment.define(members));
  if (definitions.some(({ restricted }) => restricted)) {
    for (const cluster of clustersOf(cx, [...groups])) solveCluster(cluster, cx);
  } else for (const group of groups) solveCluster([group], cx);
}

/** A primitive may name a type that is declared nowhere, and so introduces it. */
function implicitTypes({ primitives }: Block, namespace: Namespace): string[] {
  const names = primitives.flatMap(({ type: { type, context } }) => {
    const constrained = context.flatMap((item) =>
      item.kind === "kind" ? item.fields.map(({ value }) => value) : item.args,
    );
    return [type, ...constrained].flatMap(typeNamesIn).map(({ name }) => name);
  });
  return names.filter((name) => unqualified(name) === name && namespace.find("types", name).length === 0);
}

function solveCluster(cluster: readonly Group[], cx: Context): void {
  const group = cluster.length === 1 ? cluster[0] : cluster.flat();
  const { inference } = cx;
  inference.focus = reasons.binding(group[0].binding).span;
  const failed =
    !solves(inference, bindTopLevel(cluster), regenerating(cx, group)) || group.some(({ faulty }) => faulty);
  // A type that was inferred from an unknown one may be too general: it serves later definitions, but is not shown.
  const doubtful =
    failed || group.some(({ doubtful, needs }) => doubtful || needs.some(({ member }) => member.doubtful));
  for (const definition of group) {
    definition.tree = TRUTH;
    definition.needs = [];
    for (const member of definition.members) {
      const { name, binder, signature } = member;
      member.doubtful = doubtful && !signature;
      if (failed && !signature) binder.scheme = UNKNOWN;
      const scheme = binder.scheme as Scheme;
      if (!failed && !member.doubtful) announce(inference, name, (signature && cx.classes?.reduced(scheme)) || scheme);
      if (signature) member.inferred.type = UNKNOWN.type;
      else compact(binder);
    }
  }
}

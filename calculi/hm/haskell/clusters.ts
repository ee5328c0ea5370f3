// Hugs defaults a restricted binding once all that is recursive with it has been typed, signatures or not.
import { attach } from "../../../solvers/index.ts";
import { components } from "../../components.ts";
import type { Context } from "../context.ts";
import { regenerating } from "./again.ts";
import type { Definition, Group } from "./bindings.ts";

/** The top-level groups, in an order of solving, with those together that have to be solved together. */
export function* clustersOf(cx: Context, groups: readonly Group[]): Iterable<readonly Group[]> {
  const isRestricted = (group: Group): boolean => group.some(({ restricted }) => restricted);
  const groupOf = new Map(groups.flatMap((group) => group.map((definition) => [definition, group] as const)));
  const used = ({ needs, mentions }: Definition): Definition[] => [
    ...needs.map((need) => need.definition),
    ...mentions,
  ];
  for (const cluster of components(groups, (group) => group.flatMap(used).map((one) => groupOf.get(one) as Group))) {
    // Apart, each group of an ill-typed cluster gets its own error.
    if (cluster.length > 1 && cluster.some(isRestricted) && isWellTyped(cx, cluster.flat())) yield cluster;
    else yield* cluster.map((group) => [group]);
  }
}

function isWellTyped(cx: Context, definitions: Group): boolean {
  if (definitions.some(({ faulty }) => faulty)) return false;
  const { solver, system } = cx.inference;
  const { syntax, generate } = regenerating(cx, definitions);
  const checkpoint = system.engine.checkpoint();
  system.engine.resetSteps();
  return system.engine.untraced(() => {
    try {
      const { tree } = cx.aside(
        () => generate(syntax),
        (_, link, inner) => attach(link, inner),
      );
      return solver.solve(tree, system).length === 0;
    } finally {
      system.engine.rollback(checkpoint);
    }
  });
}

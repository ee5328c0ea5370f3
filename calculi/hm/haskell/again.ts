import { evaluate } from "../../../engine/index.ts";
import type { Tree } from "../../../solvers/index.ts";
import type { Definition } from "../../blame/definition.ts";
import type { Binding } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { bindingGroups, bindTopLevel, type Group } from "./bindings.ts";

/** A top-level group is generated again as a local block, whose names hide those that it defined the first time. */
export function regenerating(cx: Context, group: Group): Definition<{ readonly bindings: readonly Binding[] }> {
  const generate = ({ bindings }: { readonly bindings: readonly Binding[] }): Tree => {
    const block = bindings.map((binding, i) => ({ binding, names: group[i].members }));
    const groups = evaluate(bindingGroups(cx, block, (members) => cx.bind(members)));
    for (const again of groups) for (const { members } of again) cx.unbind(members);
    return bindTopLevel(groups);
  };
  return { cx, syntax: { bindings: group.map(({ binding }) => binding) }, sharesVariables: false, generate };
}

import type { Program } from "../../program/program.ts";
import { countVariables } from "../../terms/occurrences.ts";
import { suggestion } from "../../text/suggest.ts";
import { type Finding, finding } from "../finding.ts";

/** A variable that appears once in a rule or a clause is likely misspelt, unless its name starts with `_`. */
export function lintSingletons({ rules, predicates }: Program): Finding[] {
  return [...rules, ...[...predicates.values()].flat()].flatMap(({ item }) => {
    const { term, variables } = item.read;
    const counts = countVariables(term);
    const named = [...variables].filter(([name]) => !name.startsWith("_"));
    return named
      .filter(([, variable]) => counts.get(variable) === 1)
      .map(([name, variable]) => {
        const others = named.map(([other]) => other).filter((other) => other !== name);
        const advice = suggestion(name, others) || `; write \`_${name}\` if that is meant`;
        return finding("singleton", item.placeOf(variable), `the variable \`${name}\` appears only once${advice}`);
      });
  });
}

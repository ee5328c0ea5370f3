// Constraints written as the papers write them.
import { Engine, Program, readTerm, substitute } from "../../engine/index.ts";
import { equal, exists, node, typeVariable } from "../../solvers/index.ts";

export const origin = (subject, trust) => ({ span: [1, 1, 1, 1], reason: { subject, trust } });
export const subjectOf = ({ reason }) => reason.subject;
export const blamed = (conflicts) => conflicts.map(({ origins }) => subjectOf(origins[0])).join(" ");

export function theory(rules = "", options = {}) {
  const program = new Program();
  program.consult({ name: "rules.chr", text: rules });
  return { program, engine: new Engine(program, { occursCheck: true, origins: true, ...options }) };
}

/** The equalities of a text such as `V0 = g(V1), V1 = a`, named #0, #1, …, and their variables. */
export function equalities(text, trust = {}) {
  const made = new Map();
  const rename = (variable) => made.get(variable) ?? made.set(variable, typeVariable()).get(variable);
  const constraints = [];
  let rest = substitute(readTerm({ name: "test", text: `[${text}]` }, new Program().operators).term, rename);
  for (; rest.args; rest = rest.args[1]) {
    const name = `#${constraints.length}`;
    constraints.push(equal(...rest.args[0].args, origin(name, trust[name])));
  }
  return { constraints, variables: [...made.values()] };
}

export function conjunction(text, trust) {
  const { constraints, variables } = equalities(text, trust);
  return exists(variables, node(constraints));
}

import { indicator } from "../terms/term.ts";
import { SourceError } from "../text/source.ts";
import type { Program } from "./program.ts";
import { Types } from "./types.ts";

/** Throws at the first thing that keeps a whole program from being compiled. */
export function validate(program: Program, reserved: (key: string) => boolean): void {
  for (const fault of declarationFaults(program, reserved)) throw fault;
  for (const { heads, item } of program.rules) {
    for (const { term } of heads) {
      const key = indicator(term);
      if (program.constraints.has(key)) continue;
      throw item.error(`${key} is not a constraint: declare it with \`:- chr_constraint ${key}.\``, term);
    }
  }
}

export function* declarationFaults(program: Program, reserved: (key: string) => boolean): Generator<SourceError> {
  const types = new Types(program.types);
  for (const [key, { parameters, place }] of program.constraints) {
    if (reserved(key)) yield new SourceError(`${key} is built in, so it cannot be a constraint`, place);
    for (const { type } of parameters) {
      const fault = type === null ? null : types.fault(type);
      if (fault !== null) yield new SourceError(fault, place);
    }
  }
  for (const [key, [{ head, item }]] of program.predicates) {
    if (program.constraints.has(key)) yield item.error(`${key} is a constraint, so it cannot have clauses`, head);
    if (reserved(key)) yield item.error(`${key} is built in, so it cannot have clauses`, head);
  }
}

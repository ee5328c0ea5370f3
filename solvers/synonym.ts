import { Struct, type Term } from "../engine/index.ts";

/** A type that was written as a synonym. Rules and the unifier see its expansion; printers show `folded`. */
export class Synonym extends Struct {
  constructor(
    expansion: Struct,
    readonly folded: Term,
  ) {
    super(expansion.functor, expansion.args);
  }
}

import { each, type Term as Type } from "../../engine/index.ts";
import type { Pattern } from "../f/syntax/tree.ts";
import type { Name } from "../syntax/tree.ts";
import { functionOf, tupleOf } from "../types/terms.ts";
import type { Annotations, Rule } from "./annotations.ts";
import type { Constraints } from "./constraints.ts";
import { bound } from "./types.ts";

/** What the pattern of one case binds. */
export class Match {
  readonly names: (readonly [Name, Type])[] = [];
  /** The types of the arguments that its paths find. */
  readonly hidden: Type[] = [];

  constructor(
    private readonly cx: Constraints,
    private readonly annotations: Annotations,
  ) {}

  *pattern(p: Pattern, type: Type): Rule {
    const { cx } = this;
    const subject = { span: p.span, phrase: "this pattern" };
    if (p.kind === "variable") this.names.push([p, type]);
    else if (p.kind === "annotation") {
      cx.equal(yield this.annotations.meaning(p.type), type, subject);
      yield this.pattern(p.pattern, type);
    } else if (p.kind === "tuple") {
      const types = cx.partsOf(type, p.elements.length, tupleOf, subject);
      yield* each(p.elements, (element, i) => this.pattern(element, types[i]));
    } else if (p.kind === "path") {
      // z y : T, if z : X → T and y : X for some X.
      const hidden = bound("x");
      this.hidden.push(hidden);
      yield this.pattern(p.head, functionOf([hidden], type));
      yield this.pattern(p.argument, hidden);
    }
    return type;
  }
}

import { domainError, permissionError } from "../terms/errors.ts";
import { atom } from "../terms/term.ts";

const TYPES = ["xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"] as const;
export type OperatorType = (typeof TYPES)[number];

export interface Operator {
  readonly name: string;
  readonly type: OperatorType;
  readonly priority: number;
  /** The highest priority that the operand on each side may have. */
  readonly left: number;
  readonly right: number;
}

type Table = readonly (readonly [priority: number, type: OperatorType, names: string])[];

const SWI_PROLOG: Table = [
  [1200, "xfx", ":- --> =>"],
  [1200, "fx", ":- ?-"],
  [1150, "fx", "discontiguous dynamic initialization meta_predicate module_transparent multifile public table"],
  [1150, "fx", "thread_initialization thread_local volatile"],
  [1105, "xfy", "|"],
  [1100, "xfy", ";"],
  [1050, "xfy", "-> *->"],
  [1000, "xfy", ","],
  [900, "fy", "\\+"],
  [800, "xfx", ":="],
  [700, "xfx", "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< :<"],
  [600, "xfy", ":"],
  [500, "yfx", "+ - /\\ \\/"],
  [400, "yfx", "* / // << >> div mod rdiv rem xor"],
  [200, "xfx", "**"],
  [200, "xfy", "^"],
  [200, "fy", "- + \\"],
  [1, "fx", "$"],
];

const CHR: Table = [
  [1200, "xfx", "@"],
  [1190, "xfx", "pragma"],
  [1180, "xfx", "==> <=>"],
  [1150, "fx", "? chr_constraint chr_declaration chr_preprocessor chr_type constraints handler rules"],
  [1130, "xfx", "--->"],
  [1100, "xfx", "\\"],
  [500, "yfx", "#"],
];

/** What a program can change about its own syntax: the operator table, and the meaning of double quotes. */
export class Operators {
  doubleQuotes: "string" | "codes" | "chars" | "atom" = "string";
  readonly prefix = new Map<string, Operator>();
  readonly infix = new Map<string, Operator>();
  readonly postfix = new Map<string, Operator>();

  constructor() {
    for (const [priority, type, names] of [...SWI_PROLOG, ...CHR]) {
      for (const name of names.split(" ")) this.set(priority, type, name);
    }
  }

  /** `op/3`. Priority 0 removes the operator. */
  define(priority: number, type: string, name: string): void {
    if (!Number.isInteger(priority) || priority < 0 || priority > 1200) {
      throw domainError("operator_priority", priority);
    }
    const known = TYPES.find((candidate) => candidate === type);
    if (known === undefined) throw domainError("operator_specifier", atom(type));
    if (name === ",") throw permissionError("modify", "operator", atom(name));
    if (name === "|" && (known.length < 3 || (priority > 0 && priority <= 1000))) {
      throw permissionError("create", "operator", atom(name));
    }
    this.set(priority, known, name);
  }

  has(name: string): boolean {
    return this.infix.has(name) || this.prefix.has(name) || this.postfix.has(name);
  }

  all(): Operator[] {
    return [...this.prefix.values(), ...this.infix.values(), ...this.postfix.values()];
  }

  private set(priority: number, type: OperatorType, name: string): void {
    const table = type.length === 3 ? this.infix : type.startsWith("f") ? this.prefix : this.postfix;
    const left = type.startsWith("y") ? priority : priority - 1;
    const right = type.endsWith("y") ? priority : priority - 1;
    if (priority === 0) table.delete(name);
    else table.set(name, { name, type, priority, left, right });
  }
}

import { pulse } from "../pulse.ts";
import { Atom, COMMA, CONS, deref, NIL, Str, Struct, type Term, Var } from "../terms/term.ts";
import { isCyclic } from "../terms/traverse.ts";
import { factorCycles } from "./cycles.ts";
import type { Operator, Operators } from "./operators.ts";
import { checkTextLength, Output } from "./output.ts";
import { numberText, quote, quoteAtom, variableName } from "./spelling.ts";

export interface WriteOptions {
  readonly quoted?: boolean;
  readonly ignoreOps?: boolean;
  /** Writes `'$VAR'(0)` as `A`, and `'$VAR'('Name')` as `Name`. */
  readonly numberVars?: boolean;
  /** The term is put in parentheses if its priority is higher. */
  readonly priority?: number;
  /** `next_argument` puts a space after each comma. */
  readonly spacing?: "standard" | "next_argument";
  readonly nameOf?: (variable: Var) => string;
}

export function writeTerm(term: Term, operators: Operators, options: WriteOptions = {}): string {
  if (!isCyclic(term)) return new Writer(operators, options, undefined).write(term);
  const { finite, heads, names } = factorCycles(term);
  const nameOf = (variable: Var): string => names.get(variable) ?? (options.nameOf ?? defaultName)(variable);
  return new Writer(operators, { ...options, nameOf }, heads).write(finite);
}

export function defaultName(variable: Var): string {
  return `_G${variable.id}`;
}

/** What is left to write: punctuation, or one of these. */
type Task =
  | string
  | { readonly kind: "term" | "operand"; readonly term: Term; readonly priority: number }
  | { readonly kind: "tail"; readonly term: Term }
  | { readonly kind: "infix" | "postfix"; readonly name: Atom };

const ARGUMENT = 999;
/** A term that is still being written after so many tasks may be exponential as a tree, and is measured. */
const MEASURE_AFTER = 500_000;

class Writer {
  private readonly output = new Output();
  private readonly tasks: Task[] = [];
  private readonly spellings = new Map<Atom, string>();
  private readonly space: string;
  private readonly comma: string;

  constructor(
    private readonly operators: Operators,
    private readonly options: WriteOptions,
    private readonly cycleHeads: ReadonlyMap<Struct, Var> | undefined,
  ) {
    this.space = options.spacing === "next_argument" ? " " : "";
    this.comma = `,${this.space}`;
  }

  write(term: Term): string {
    const { output, tasks } = this;
    const priority = this.options.priority ?? 1200;
    tasks.push({ kind: priority < ARGUMENT ? "operand" : "term", term, priority });
    for (let done = 0, task = tasks.pop(); task !== undefined; task = tasks.pop()) {
      if (++done === MEASURE_AFTER) this.measure(term);
      if (typeof task === "string") output.append(task);
      else if (task.kind === "term" || task.kind === "operand") {
        this.term(this.resolve(task.term), task.priority, task.kind === "operand");
      } else if (task.kind === "tail") this.tail(this.resolve(task.term));
      else if (task.kind === "infix") this.infix(task.name);
      else if (task.kind === "postfix") output.token(this.spell(task.name));
    }
    return output.text();
  }

  /** Stops at once if the text is sure to be too long. It takes the time of the term as a graph. */
  private measure(term: Term): void {
    const lengths = new Map<Term, number>();
    const leastOf = (part: Term): number => (part instanceof Atom ? part.name.length : (lengths.get(part) ?? 1));
    const stack = [this.resolve(term)];
    while (stack.length > 0) {
      pulse();
      const { length } = stack;
      const top = stack[length - 1];
      if (top instanceof Struct && !lengths.has(top) && numberedName(top) === undefined) {
        const parts = top.args.map((part) => this.resolve(part));
        for (const part of parts) if (part instanceof Struct && !lengths.has(part)) stack.push(part);
        if (stack.length > length) continue;
        const own =
          top.functor.name.length + (this.operatorOf(top) || top.functor.name === "{}" ? 0 : parts.length + 1);
        const least = parts.reduce((sum: number, part) => sum + leastOf(part), isCell(top) ? 0 : own);
        checkTextLength(least);
        lengths.set(top, least);
      } else if (!lengths.has(top)) lengths.set(top, 1);
      stack.pop();
    }
  }

  private resolve(term: Term): Term {
    const value = deref(term);
    return (value instanceof Struct ? this.cycleHeads?.get(value) : undefined) ?? value;
  }

  private term(term: Term, priority: number, isOperand: boolean): void {
    const { output, options } = this;
    if (term instanceof Struct) this.structure(term, priority);
    else if (term instanceof Atom) {
      if (isOperand && this.operators.has(term.name)) this.parenthesise();
      output.token(this.spell(term));
    } else if (term instanceof Var) output.token((options.nameOf ?? defaultName)(term));
    else if (term instanceof Str) output.token(options.quoted ? quote(term.text, '"') : term.text);
    else output.token(numberText(term));
  }

  private structure(term: Struct, priority: number): void {
    const { output, tasks, options } = this;
    const { functor, args } = term;
    const name = options.numberVars ? numberedName(term) : undefined;
    const operator = options.ignoreOps ? undefined : this.operatorOf(term);
    if (name !== undefined) output.token(name);
    else if (isCell(term)) this.cell("[", term);
    else if (operator !== undefined) this.operation(term, operator, priority);
    else if (functor.name === "{}" && args.length === 1 && !options.ignoreOps) {
      output.token("{");
      tasks.push("}", { kind: "term", term: args[0], priority: 1200 });
    } else {
      output.token(this.spell(functor));
      output.append("(");
      tasks.push(")");
      for (let i = args.length - 1; i >= 0; i--) {
        tasks.push({ kind: "term", term: args[i], priority: ARGUMENT });
        if (i > 0) tasks.push(this.comma);
      }
    }
  }

  private operatorOf({ functor: { name }, args }: Struct): Operator | undefined {
    const { prefix, infix, postfix } = this.operators;
    if (args.length === 1) return prefix.get(name) ?? postfix.get(name);
    return args.length === 2 ? infix.get(name) : undefined;
  }

  private operation({ functor, args }: Struct, operator: Operator, priority: number): void {
    const { type, left, right } = operator;
    if (operator.priority > priority) this.parenthesise();
    if (!type.endsWith("f")) this.tasks.push({ kind: "operand", term: args[args.length - 1], priority: right });
    if (type.startsWith("f")) this.output.prefixOperator(this.spell(functor));
    else {
      const kind = args.length === 2 ? "infix" : "postfix";
      this.tasks.push({ kind, name: functor }, { kind: "operand", term: args[0], priority: left });
    }
  }

  /** An operator that needs a space before it gets one after it too. */
  private infix(name: Atom): void {
    if (name === COMMA || name.name === "|") this.output.append(name.name + this.space);
    else if (this.output.token(this.spell(name))) this.output.append(" ");
  }

  private cell(before: string, { args }: Struct): void {
    this.output.append(before);
    this.tasks.push({ kind: "tail", term: args[1] }, { kind: "term", term: args[0], priority: ARGUMENT });
  }

  private tail(tail: Term): void {
    if (tail === NIL) this.output.append("]");
    else if (tail instanceof Struct && isCell(tail)) this.cell(this.comma, tail);
    else this.tasks.push("]", { kind: "term", term: tail, priority: ARGUMENT }, "|");
  }

  private parenthesise(): void {
    this.output.token("(");
    this.tasks.push(")");
  }

  private spell(name: Atom): string {
    if (!this.options.quoted) return name.name;
    const spelling = this.spellings.get(name) ?? quoteAtom(name.name);
    this.spellings.set(name, spelling);
    return spelling;
  }
}

function isCell(term: Struct): boolean {
  return term.functor === CONS && term.args.length === 2;
}

function numberedName({ functor, args }: Struct): string | undefined {
  if (functor.name !== "$VAR" || args.length !== 1) return undefined;
  const index = deref(args[0]);
  if (typeof index === "number") return index < 0 ? `S_${-index}` : variableName(index);
  return index instanceof Atom && /^[A-Z_]\w*$/.test(index.name) ? index.name : undefined;
}

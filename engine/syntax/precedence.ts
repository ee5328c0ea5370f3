// Resolves one flat run by the operator table, with Dijkstra's two stacks. Brackets inside it are left for later.
import { cover, type Span } from "../text/source.ts";
import type { Group, Item } from "./brackets.ts";
import { isBare } from "./characters.ts";
import { describe, type Token } from "./lexer.ts";
import { unquote } from "./literals.ts";
import type { Operator, Operators } from "./operators.ts";

export type Phrase =
  | Item
  | { readonly type: "negative"; readonly number: Token; readonly span: Span }
  | { readonly type: "call"; readonly name: string; readonly inside: Group; readonly span: Span }
  | { readonly type: "operation"; readonly operator: Operator; readonly operands: Phrase[]; readonly span: Span };

export type Fail = (message: string, span: Span) => never;

interface Pending {
  readonly operator: Operator;
  readonly span: Span;
}

export class Precedence {
  constructor(
    private readonly operators: Operators,
    private readonly fail: Fail,
  ) {}

  resolve(items: readonly Item[]): Phrase {
    if (items.length === 1) return items[0];
    const operands: Phrase[] = [];
    const pending: Pending[] = [];
    const reduceTo = (priority: number): void => {
      while (pending.length > 0 && pending[pending.length - 1].operator.priority <= priority) {
        this.apply(pending.pop() as Pending, operands);
      }
    };
    let wantsOperand = true;
    for (let i = 0; i < items.length; i++) {
      const { span } = items[i];
      const operator: Operator | undefined = wantsOperand ? this.prefixAt(items, i) : this.followerAt(items, i);
      if (operator === undefined) {
        const operand = this.operandAt(items, i);
        if (operand !== items[i]) i++;
        operands.push(operand);
        wantsOperand = false;
        continue;
      }
      if (!wantsOperand) reduceTo(operator.left);
      wantsOperand = !operator.type.endsWith("f");
      if (wantsOperand) pending.push({ operator, span });
      else this.apply({ operator, span }, operands);
    }
    if (wantsOperand) this.lacksOperand(items[items.length - 1]);
    reduceTo(Number.POSITIVE_INFINITY);
    return operands[0];
  }

  /** The atom that an item spells, if any. */
  nameOf(item: Item | undefined): string | undefined {
    if (item?.type === "quoted") return unquote(item.text, (message) => this.fail(message, item.span));
    return item?.type === "name" || isSeparator(item) ? item.text : undefined;
  }

  /** The operand that starts at `i`. It is that item itself, or takes the next one too. */
  private operandAt(items: readonly Item[], i: number): Phrase {
    const [item, next] = [items[i], items[i + 1]];
    if (isSeparator(item)) this.lacksOperand(items[i - 1]);
    if (isNegative(item, next)) return { type: "negative", number: next, span: cover(item.span, next.span) };
    if (!isArguments(next)) return item;
    const name = this.nameOf(item);
    return name === undefined ? item : { type: "call", name, inside: next, span: cover(item.span, next.span) };
  }

  /** A prefix operator is a plain atom unless a term follows it. */
  private prefixAt(items: readonly Item[], i: number): Operator | undefined {
    const [item, next] = [items[i], items[i + 1]];
    const operator = this.operators.prefix.get(this.nameOf(item) ?? "");
    if (operator === undefined || isArguments(next) || isNegative(item, next)) return undefined;
    if (item.type === "quoted" && isBare(operator.name)) return undefined;
    return this.startsTerm(items, i + 1) ? operator : undefined;
  }

  /** The infix or postfix operator that must follow an operand. */
  private followerAt(items: readonly Item[], i: number): Operator {
    const name = this.nameOf(items[i]) ?? "";
    const infix = this.operators.infix.get(name);
    const postfix = this.operators.postfix.get(name);
    if (infix !== undefined && (postfix === undefined || this.startsTerm(items, i + 1))) return infix;
    return postfix ?? this.fail(missingOperator(items[i - 1], items[i]), firstToken(items[i]).span);
  }

  private startsTerm(items: readonly Item[], i: number): boolean {
    if (i === items.length || isSeparator(items[i])) return false;
    const next = items[i + 1];
    if (!this.isOnlyInfix(items[i]) || next === undefined || isSeparator(next) || isArguments(next)) return true;
    // Of two infix operators in a row the first is an atom, as in `chr_constraint in/2`.
    const after = items[i + 2];
    return this.isOnlyInfix(next) && after !== undefined && !isSeparator(after) && !isArguments(after);
  }

  private isOnlyInfix(item: Item): boolean {
    const name = this.nameOf(item) ?? "";
    return this.operators.infix.has(name) && !this.operators.prefix.has(name);
  }

  private apply({ operator, span }: Pending, stack: Phrase[]): void {
    const right = operator.type.endsWith("f") ? undefined : stack.pop();
    const left = operator.type.startsWith("f") ? undefined : stack.pop();
    this.check(left, operator.left, operator);
    this.check(right, operator.right, operator);
    const operands = [left, right].filter((operand) => operand !== undefined);
    stack.push({ type: "operation", operator, operands, span: cover(left?.span ?? span, right?.span ?? span) });
  }

  private check(operand: Phrase | undefined, limit: number, outer: Operator): void {
    if (operand?.type !== "operation" || operand.operator.priority <= limit) return;
    const { name, priority } = operand.operator;
    this.fail(
      `this use of \`${name}\` (priority ${priority}) needs parentheses to be an operand of \`${outer.name}\`, ` +
        `which takes at most ${limit}`,
      operand.span,
    );
  }

  private lacksOperand(operator: Item): never {
    return this.fail(`expected a term after ${describe(firstToken(operator))}`, operator.span);
  }
}

function isSeparator(item: Item | undefined): item is Token & { type: "," | "|" } {
  return item?.type === "," || item?.type === "|";
}

function isArguments(item: Item | undefined): item is Group & { open: { tight: true } } {
  return item?.type === "group" && item.open.type === "(" && item.open.tight;
}

function isNegative(sign: Item, next: Item | undefined): next is Token & { type: "number" } {
  return next?.type === "number" && next.tight && sign.type === "name" && sign.text === "-";
}

function firstToken(item: Item): Token {
  return item.type === "group" ? item.open : item;
}

function missingOperator(before: Item, item: Item): string {
  const token = firstToken(item);
  const found = `found ${describe(token)}, but expected an operator`;
  if (token.text.startsWith(".")) return `${found}; a full stop needs a space or a new line after it`;
  if (token.type === "(" && before.type === "variable") return `${found}; a variable takes arguments through call/N`;
  if (token.type === "(" && before.type === "name") return `${found}; no space may come between a name and its \`(\``;
  if (token.span[0] > before.span[2]) return `${found}; is a comma or a full stop missing on line ${before.span[2]}?`;
  return `${found} or a comma`;
}

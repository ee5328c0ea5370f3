import { cover, unchain } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import { bare, infix, juxtapose, type Operand } from "../../reading/operand.ts";
import type * as Tree from "../../tree.ts";
import type { Compound, Item, Parentheses, Prefix, Run, Section, Statement } from "../phrases.ts";
import { LABELLED_FIELDS } from "../vocabulary.ts";
import { alternative, locals } from "./bindings.ts";
import { type Deep, descend, each } from "./deep.ts";
import { Operators } from "./operators.ts";
import { Patterns } from "./patterns.ts";
import type { Scope } from "./scope.ts";

export type Resolved = Operand<Tree.Expression>;

export function expression(run: Run, scope: Scope): Deep<Resolved> {
  return resolve(unchain(run), scope);
}

/** Most runs are a few names side by side, and need no recursion. Null for any other. */
export function plain(run: Run): Resolved | null {
  for (let link: Run | null = run; link !== null; link = link.before) if (!isLeaf(link.last)) return null;
  return juxtapose((unchain(run) as Leaf[]).map(bare));
}

type Leaf = Tree.Variable | Tree.Constructor | Tree.Literal;

function isLeaf(item: Item): item is Leaf {
  return item.kind === "variable" || item.kind === "constructor" || item.kind === "literal";
}

function* child(run: Run, scope: Scope): Deep<Tree.Expression> {
  return (plain(run) ?? ((yield expression(run, scope)) as Resolved)).node;
}

function* resolve(items: readonly Item[], scope: Scope): Deep<Resolved> {
  const mark = scope.enter();
  const operators = new Operators<Tree.Expression>();
  let atoms: Resolved[] = [];
  for (const item of items) {
    switch (item.kind) {
      case "variable":
      case "constructor":
      case "literal":
        atoms.push(bare(item));
        break;
      case "wildcard":
        throw onlyInPatterns("_", item);
      case "operator": {
        const { operator } = item;
        operators.infix(juxtapose(atoms), operator, scope.fixity(operator.name), (l, r) => infix(l, operator, r));
        atoms = [];
        break;
      }
      case "selector": {
        const [{ node, extent }] = atoms.splice(-1);
        atoms.push(bare({ kind: "selection", record: node, label: item.label, span: cover(extent, item.span) }));
        break;
      }
      case "annotation": {
        const { node, extent } = operators.finishBody(juxtapose(atoms));
        const type = item.type();
        atoms = [bare({ kind: "annotation", expression: node, type, span: cover(extent, type.span) })];
        break;
      }
      case "minus":
      case "lambda":
      case "let":
      case "if":
        yield* prefix(item, operators, scope);
        break;
      default: {
        const before = atoms.at(-1);
        if (item.kind === "record" && !scope.records) throw noRecords(item, before);
        if (item.kind === "parentheses" && scope.records && before !== undefined && modifies(before, item)) {
          atoms[atoms.length - 1] = bare(yield* modification(before, item, scope));
        } else atoms.push({ node: yield* compound(item, scope), extent: item.span });
      }
    }
  }
  scope.leave(mark);
  return operators.finish(juxtapose(atoms));
}

/** What a prefix binds stays in scope to the end of the run. */
function* prefix(item: Prefix, operators: Operators<Tree.Expression>, scope: Scope): Deep<void> {
  const { span: start } = item;
  switch (item.kind) {
    case "minus":
      return operators.negate(({ node, extent }) => {
        return { kind: "negation", operator: { name: "-", span: start }, operand: node, span: cover(start, extent) };
      });
    case "lambda": {
      const patterns = new Patterns(scope);
      const parameters = item.parameters.map((atom) => patterns.of([atom]).node);
      scope.bind(patterns.bound);
      return operators.prefix(({ node, extent }) => ({
        kind: "lambda",
        parameters,
        body: node,
        span: cover(start, extent),
      }));
    }
    case "let": {
      const declarations = yield* locals(item.declarations, scope);
      return operators.prefix(({ node, extent }) => {
        return { kind: "let", recursive: true, declarations, body: node, span: cover(start, extent) };
      });
    }
    case "if": {
      const condition = yield* child(item.condition, scope);
      const consequent = yield* child(item.consequent, scope);
      return operators.prefix(({ node, extent }) => {
        return { kind: "if", condition, consequent, alternative: node, span: cover(start, extent) };
      });
    }
  }
}

function* compound(item: Compound, scope: Scope): Deep<Tree.Expression> {
  const { span } = item;
  switch (item.kind) {
    case "parentheses":
    case "list": {
      const elements = new Array<Tree.Expression>(item.elements.length);
      for (let i = 0; i < elements.length; i++) {
        const run = item.elements[i];
        elements[i] = (plain(run) ?? ((yield expression(run, scope)) as Resolved)).node;
      }
      if (item.kind === "list") return { kind: "list", elements, span };
      return elements.length === 1 ? elements[0] : { kind: "tuple", elements, span };
    }
    case "section":
      return yield* section(item, scope);
    case "enumeration": {
      const from = yield* child(item.from, scope);
      const next = item.next && (yield* child(item.next, scope));
      return { kind: "enumeration", from, next, to: item.to && (yield* child(item.to, scope)), span };
    }
    case "record": {
      const fields: Tree.Field<Tree.Expression>[] = [];
      for (const { label, value } of item.fields) fields.push({ label, value: yield* child(value, scope) });
      return { kind: "record", fields, span };
    }
    case "case": {
      if (item.alternatives.length === 0) throw new Flaw("expected an alternative after the `of` of this `case`", span);
      const scrutinee = yield* child(item.scrutinee, scope);
      return {
        kind: "case",
        scrutinee,
        clauses: yield* each(item.alternatives, (one) => alternative(one, scope)),
        span,
      };
    }
    case "comprehension": {
      const mark = scope.enter();
      const statements = yield* each(item.statements, (one) => statement(one, scope));
      const result = yield* child(item.result, scope);
      scope.leave(mark);
      return { kind: "comprehension", result, statements, span };
    }
    case "do": {
      const mark = scope.enter();
      const statements = yield* each(item.statements, (one) => statement(one, scope));
      scope.leave(mark);
      const last = statements.pop();
      if (last?.kind !== "expression") throw new Flaw("expected an expression to end this `do`", last?.span ?? span);
      return { kind: "do", statements, result: last.expression, span };
    }
    case "as":
      throw onlyInPatterns("@", item);
    case "lazy":
      throw onlyInPatterns("~", item);
  }
}

function* statement(item: Statement, scope: Scope): Deep<Tree.Statement> {
  if (item.kind === "let")
    return { kind: "let", declarations: yield* locals(item.declarations, scope), span: item.span };
  const { node, extent } = yield* expression(item.value, scope);
  if (item.pattern === null) return { kind: "expression", expression: node, span: extent };
  const patterns = new Patterns(scope);
  const pattern = patterns.of(unchain(item.pattern));
  scope.bind(patterns.bound);
  return { kind: "generator", pattern: pattern.node, expression: node, span: cover(pattern.extent, extent) };
}

/** `(e op)` is allowed only if `e op x` means `(e) op x`, and likewise on the right. */
function* section({ side, operator, operand, span }: Section, scope: Scope): Deep<Tree.Section> {
  const hole: Tree.Variable = { kind: "variable", name: "", span };
  const items = side === "left" ? [...unchain(operand), operator, hole] : [hole, operator, ...unchain(operand)];
  const { node } = yield* descend(resolve(items, scope));
  if (node.kind === "infix" && node.operator === operator.operator) {
    return { kind: "section", operator: node.operator, side, operand: node[side], span };
  }
  const { name } = operator.operator;
  throw new Flaw(`the operand of this section binds less tightly than \`${name}\`, so it needs parentheses`, span);
}

function labelOf({ elements }: Parentheses): Tree.Name | null {
  if (elements.length !== 3 || elements[1].before !== null) return null;
  const item = elements[1].last;
  return item.kind === "variable" || item.kind === "constructor" ? { name: item.name, span: item.span } : null;
}

/** `modify` is not reserved: a program may still define it, and apply it to other things. */
function modifies({ node, extent }: Resolved, args: Parentheses): boolean {
  if (node.kind !== "variable" || node.name !== "modify" || node.span !== extent) return false;
  const touching = extent[2] === args.span[0] && extent[3] === args.span[1];
  return labelOf(args) !== null || (touching && args.elements.length > 1);
}

function* modification(keyword: Resolved, args: Parentheses, scope: Scope): Deep<Tree.Expression> {
  const span = cover(keyword.extent, args.span);
  const label = labelOf(args);
  if (label === null) throw new Flaw("expected a record, a label and a value, as in `modify(r, l, 1)`", span);
  const record = yield* child(args.elements[0], scope);
  return { kind: "modification", record, label, value: yield* child(args.elements[2], scope), span };
}

function noRecords({ span }: Item, before: Resolved | undefined): Flaw {
  const advice = "a record needs a system with records, such as `--system records`";
  if (before === undefined) return new Flaw(advice, span);
  return new Flaw(before.node.kind === "constructor" ? LABELLED_FIELDS : `${advice}; ${LABELLED_FIELDS}`, span);
}

function onlyInPatterns(mark: string, { span }: Item): Flaw {
  return new Flaw(`expected an expression, found \`${mark}\`, which belongs in patterns`, span);
}

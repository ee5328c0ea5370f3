// From patterns and declarations to core terms. Binding groups are found here, before any typing, because a use of a
// definition is typed differently inside its group and outside.
import { each, evaluate, type Recursion, type Span } from "../../engine/index.ts";
import { components } from "../components.ts";
import { type Declared, gather } from "../declarations.ts";
import { duplicateName } from "../diagnostics/scope.ts";
import * as reasons from "../hm/reasons.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { Core, Definition, Group, Parameter, Pattern } from "./core.ts";
import { annotated, lower } from "./lower-expressions.ts";
import { ERROR, type Lowering, type Meaning, ofConstant, ofParameter, type Resolver } from "./resolver.ts";

const UNNAMED: Parameter = { kind: "parameter", name: "_" };

export function* withPatterns(cx: Resolver, patterns: readonly Syntax.Pattern[], inner: Lowering): Lowering {
  if (patterns.length === 0) return yield inner;
  const seen = new Map<string, Syntax.Name>();
  const meanings: Meaning[] = [];
  let refused: Syntax.Pattern | undefined;

  function* pattern(p: Syntax.Pattern): Recursion<Pattern> {
    if (p.kind === "tuple") return { kind: "tuple", elements: yield* each(p.elements, pattern) };
    if (p.kind !== "variable") {
      if (p.kind !== "wildcard") refused ??= p;
      return UNNAMED;
    }
    const first = seen.get(p.name);
    if (first) cx.report(duplicateName(p, first, "bound"));
    else seen.set(p.name, p);
    const subject: Parameter = { kind: "parameter", name: p.name };
    meanings.push(ofParameter(subject));
    return subject;
  }

  const parameters = evaluate(each(patterns, pattern));
  if (refused) return cx.refuse(refused);
  cx.enter(meanings);
  const body = yield inner;
  cx.leave(meanings);
  return { kind: "abstraction", parameters, body };
}

export function* withDeclarations(cx: Resolver, block: readonly Syntax.LocalDeclaration[], inner: Lowering): Lowering {
  if (block.length === 0) return yield inner;
  const refused = block.find(({ kind }) => kind === "pattern");
  if (refused) return cx.refuse(refused);
  const { groups, meanings } = yield* bindingGroups(cx, gather(block, cx.inference.source, cx.report).definitions);
  const body = yield inner;
  cx.leave(meanings);
  return { kind: "let", groups, body };
}

/** Brings the definitions into scope, and gives their groups, each after those that it needs. */
export function* bindingGroups(
  cx: Resolver,
  block: readonly Declared[],
): Lowering<{ groups: Group[]; meanings: Meaning[] }> {
  let current: Definition | null = null;
  const definitions = block.map(
    ({ binding }): Definition => ({
      kind: "definition",
      name: binding.name,
      needs: [],
      body: ERROR,
      uses: 0,
      sound: true,
    }),
  );
  const schemes = block.map(({ signature }) => (signature ? cx.schemeOf(signature.type) : null));
  // A name with a signature is a constant. Its definition is never used, so its basis counts once.
  const meanings = definitions.map((definition, i): Meaning => {
    const { name } = definition.name;
    if (schemes[i]) return ofConstant(name, schemes[i]);
    const occurrence = (span: Span): Core => {
      definition.uses++;
      current?.needs.push(definition);
      return { kind: "defined", definition, origin: { span, reason: reasons.use(name) } };
    };
    return [name, occurrence];
  });
  cx.enter(meanings);
  for (const [i, { binding, signature }] of block.entries()) {
    const { errors } = cx;
    current = definitions[i];
    const body = yield functionBinding(cx, binding);
    const reason = reasons.signature(binding.name.name);
    current.body = signature
      ? annotated(body, schemes[i], { span: signature.type.span, reason, related: binding.span })
      : body;
    current.sound = cx.errors === errors && (signature === undefined || schemes[i] !== null);
  }
  current = null;
  return { groups: components(definitions, ({ needs }) => needs), meanings };
}

function* functionBinding(cx: Resolver, { clauses }: Syntax.FunctionBinding): Lowering {
  const [{ patterns, rhs }, another] = clauses;
  const [branch] = rhs.branches;
  if (another || branch.guard) return cx.refuse(another ?? branch);
  return yield withPatterns(cx, patterns, withDeclarations(cx, rhs.where, lower(cx, branch.body)));
}

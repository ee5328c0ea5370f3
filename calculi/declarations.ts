// The scope rules of one block of declarations, which every calculus shares.
import type { Source } from "../engine/index.ts";
import { type Diagnostic, diagnostic } from "./diagnostics/diagnostic.ts";
import { duplicateName } from "./diagnostics/scope.ts";
import { suggestion } from "./diagnostics/suggest.ts";
import { unsupported } from "./diagnostics/unsupported.ts";
import type { Declaration, FunctionBinding, Name, Primitive, Signature } from "./syntax/tree.ts";

export interface Declared {
  readonly binding: FunctionBinding;
  readonly signature: Signature | undefined;
}

export interface Block {
  readonly definitions: readonly Declared[];
  readonly primitives: readonly Primitive[];
}

/** Pairs definitions with their signatures. Of two definitions of one name, the first counts. */
export function gather(
  declarations: readonly Declaration[],
  source: Source,
  report: (error: Diagnostic) => void,
): Block {
  const defined = new Map<string, Name>();
  const signatures = new Map<string, { name: Name; signature: Signature }>();
  const bindings: FunctionBinding[] = [];
  const primitives: Primitive[] = [];

  const define = (name: Name): boolean => {
    const first = defined.get(name.name);
    if (first) report(duplicateName(name, first));
    else defined.set(name.name, name);
    return first === undefined;
  };

  for (const declaration of declarations) {
    switch (declaration.kind) {
      case "function":
        if (define(declaration.name)) bindings.push(declaration);
        break;
      case "primitive":
        primitives.push({ ...declaration, names: declaration.names.filter(define) });
        break;
      case "signature":
        for (const name of declaration.names) {
          const first = signatures.get(name.name);
          if (first) report(duplicateName(name, first.name, "given a signature"));
          else signatures.set(name.name, { name, signature: declaration });
        }
        break;
      case "fixity":
        break;
      default:
        throw unsupported(declaration, source);
    }
  }

  const definitions = bindings.map((binding) => ({ binding, signature: signatures.get(binding.name.name)?.signature }));
  for (const { name } of bindings) signatures.delete(name.name);
  for (const [text, { name }] of signatures) {
    const hint = defined.has(text) ? "" : suggestion(text, defined.keys());
    report(diagnostic("scope", `the signature of \`${text}\` has no definition beside it${hint}`, name.span));
  }
  return { definitions, primitives };
}

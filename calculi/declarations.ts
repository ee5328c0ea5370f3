// The scope rules of one block of Haskell declarations, which every calculus shares.
import { type Source, suggestion } from "../engine/index.ts";
import { type Diagnostic, diagnostic } from "./diagnostics/diagnostic.ts";
import { Distinct } from "./diagnostics/scope.ts";
import { unsupported } from "./diagnostics/unsupported.ts";
import { namesBoundBy } from "./syntax/parts.ts";
import type {
  Binding,
  ClassDeclaration,
  Declaration,
  DefaultDeclaration,
  FunctionBinding,
  InstanceDeclaration,
  LocalDeclaration,
  Name,
  Primitive,
  Signature,
  TypeDeclaration,
} from "./syntax/tree.ts";

export interface Signed {
  readonly name: Name;
  readonly signature: Signature | undefined;
}

export interface Block {
  /** Each with the names that it is the first to define. */
  readonly bindings: readonly { readonly binding: Binding; readonly names: readonly Signed[] }[];
  readonly primitives: readonly Primitive[];
  readonly types: readonly TypeDeclaration[];
  readonly classes: readonly ClassDeclaration[];
  readonly instances: readonly InstanceDeclaration[];
  readonly defaults: readonly DefaultDeclaration[];
  /** The operators that have a fixity declaration, but no definition. */
  readonly undefinedOperators: readonly Name[];
}

const OVERLOADING = new Set(["class", "instance", "default"]);

/** Pairs definitions with their signatures. Of two definitions of one name, the first counts. */
export function blockOf(
  declarations: readonly Declaration[],
  source: Source,
  report: (error: Diagnostic) => void,
  overloading: boolean = false,
): Block {
  const defined = new Distinct(report, "defined");
  const signed = new Distinct(report, "given a signature");
  const operators = new Distinct(report, "given a fixity");
  const signatures = new Map<string, Signature>();
  const found: { binding: Binding; names: Name[] }[] = [];
  const primitives: Primitive[] = [];
  const types: TypeDeclaration[] = [];
  const classes: ClassDeclaration[] = [];
  const instances: InstanceDeclaration[] = [];
  const defaults: DefaultDeclaration[] = [];
  const member = (item: LocalDeclaration): LocalDeclaration => {
    if (item.kind === "fixity") for (const operator of item.operators) operators.add(operator);
    return item.kind === "signature" ? { ...item, names: item.names.filter(defined.add) } : item;
  };

  for (const declaration of declarations) {
    if (!overloading && OVERLOADING.has(declaration.kind)) throw unsupported(declaration, source);
    switch (declaration.kind) {
      case "function":
      case "pattern": {
        const names = namesBoundBy(declaration).filter(defined.add);
        if (names.length > 0 || declaration.kind === "pattern") found.push({ binding: declaration, names });
        break;
      }
      case "primitive":
        primitives.push({ ...declaration, names: declaration.names.filter(defined.add) });
        break;
      case "signature":
        for (const { name } of declaration.names.filter(signed.add)) signatures.set(name, declaration);
        break;
      case "fixity":
        for (const operator of declaration.operators) operators.add(operator);
        break;
      case "data":
        types.push({ ...declaration, constructors: declaration.constructors.filter(({ name }) => defined.add(name)) });
        break;
      case "synonym":
        types.push(declaration);
        break;
      case "class":
        classes.push({ ...declaration, declarations: declaration.declarations.map(member) });
        break;
      case "instance":
        instances.push(declaration);
        break;
      case "default":
        defaults.push(declaration);
        break;
      default:
        throw unsupported(declaration, source);
    }
  }

  const take = (name: Name): Signed => {
    signed.names.delete(name.name);
    return { name, signature: signatures.get(name.name) };
  };
  const bindings = found.map(({ binding, names }) => ({ binding, names: names.map(take) }));
  for (const { name, span } of signed.names.values()) {
    const hint = defined.names.has(name) ? "" : suggestion(name, defined.names.keys());
    report(diagnostic("scope", `the signature of \`${name}\` has no definition beside it${hint}`, span));
  }
  const undefinedOperators = [...operators.names.values()].filter(({ name }) => !defined.names.has(name));
  return { bindings, primitives, types, classes, instances, defaults, undefinedOperators };
}

export interface Declared {
  readonly binding: FunctionBinding;
  readonly signature: Signature | undefined;
}

/** The block of a calculus that has already refused pattern bindings and declarations of types. */
export function gather(
  declarations: readonly Declaration[],
  source: Source,
  report: (error: Diagnostic) => void,
): { readonly definitions: readonly Declared[]; readonly primitives: readonly Primitive[] } {
  const { bindings, primitives } = blockOf(declarations, source, report);
  const definitions = bindings.flatMap(({ binding, names }) =>
    binding.kind === "function" ? { binding, signature: names[0].signature } : [],
  );
  return { definitions, primitives };
}

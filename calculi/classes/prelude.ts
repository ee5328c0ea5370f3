// Haskell 98's Prelude, with its classes and instances.
import { type Atom, argumentsIf, compound, once, type Place, type Source, type Term, Var } from "../../engine/index.ts";
import text from "../../rules/classes/Prelude.hs";
import plain from "../../rules/prelude.hs";
import { Scheme } from "../../solvers/index.ts";
import { STAR } from "../kinds/constraints.ts";
import { parseModule } from "../syntax/haskell/index.ts";
import { subtypes } from "../syntax/parts.ts";
import type { ClassDeclaration, DataDeclaration, Declaration, InstanceDeclaration } from "../syntax/tree.ts";
import { HASKELL_DIALECT, namesBefore, Prelude } from "../system/prelude.ts";
import { type TypeConstructor, typeConstructor } from "../types/constructor.ts";
import { functionOf, termName, tupleOf } from "../types/terms.ts";
import { type Class, classPredicate, type Instance, subjectOf } from "./class.ts";
import { asClass, implication, methodScheme, ownPredicate, signaturesIn } from "./written.ts";

const SOURCE: Source = { name: "hmx/rules/classes/Prelude.hs", text };

/** As in Hugs. */
const WIDEST_TUPLE = 5;

/** Every program needs the classes and instances. Functions are still parsed one by one, when they are used. */
const declarations = once(() => {
  const source = { ...SOURCE, text: text.replace(/^primitive .*/gm, "") };
  return parseModule(source, { records: false, fixities: () => new Map() }).declarations;
});

export class OverloadedPrelude extends Prelude {
  readonly classes: readonly Class[];
  readonly instances: readonly Instance[];

  constructor(private readonly constraint: Atom) {
    super(`${plain}\n${text}`, HASKELL_DIALECT);
    this.vocabulary.classes = { constraint, standard: (name) => this.type(name) };
    for (const name of namesBefore(/HIDDEN (.*)/.exec(text)?.[1] ?? "", " #-}")) this.hidden.add(name);
    const all = declarations();
    for (const one of all) if (one.kind === "data") this.declareType(one);
    this.classes = all.flatMap((one) => (one.kind === "class" ? this.declareClass(one) : []));
    this.instances = all.flatMap((one) => {
      if (one.kind === "data") return this.derived(one);
      return one.kind === "instance" ? this.declareInstance(one) : [];
    });
  }

  private declareClass(declaration: ClassDeclaration): Class {
    const { name } = declaration.name;
    const type = { ...typeConstructor(termName(name), 1), kind: kindOf(declaration) };
    const declared = asClass(type, declaration, placeOf(declaration), true);
    const own = ownPredicate(declaration, name);
    this.constructors.set(name, type);
    declared.header = implication(own, declaration.context, this.scope);
    for (const signature of signaturesIn(declaration)) {
      const scheme = methodScheme(own, signature, this.scope);
      for (const method of signature.names) {
        declared.methods.set(method.name, scheme);
        this.constants.set(method.name, { scheme });
      }
    }
    this.adopt(name, [...declared.methods.keys()]);
    return declared;
  }

  private declareInstance(declaration: InstanceDeclaration): Instance[] {
    const scheme = implication(declaration.head, declaration.context, this.scope);
    const { name } = declaration.head.name;
    if (!argumentsIf(subjectOf(scheme.type), "tuple", 2)) {
      return [{ class: this.classNamed(name), place: placeOf(declaration), scheme }];
    }
    return Array.from({ length: WIDEST_TUPLE - 1 }, (_, i) => this.structural(name, i + 2, tupleOf, declaration));
  }

  private derived(declaration: DataDeclaration): Instance[] {
    const { functor } = this.type(declaration.name.name) as TypeConstructor;
    const apply = (types: readonly Term[]): Term => compound(functor, types);
    return declaration.deriving.map(({ name }) =>
      this.structural(name, declaration.parameters.length, apply, declaration),
    );
  }

  /** `(C a, C b) => C (T a b)` */
  private structural(name: string, width: number, apply: (types: readonly Term[]) => Term, at: Declaration): Instance {
    const of = this.classNamed(name);
    const variables = Array.from({ length: width }, () => new Var());
    const predicate = (type: Term): Term => classPredicate(this.constraint, of.functor, [type]);
    const scheme = new Scheme(variables, variables.map(predicate), predicate(apply(variables)));
    return { class: of, place: placeOf(at), scheme };
  }

  private classNamed(name: string): Class {
    return this.type(name)?.class as Class;
  }
}

function placeOf({ span }: Declaration): Place {
  return { source: SOURCE, span };
}

/** The parameter of a class of the Prelude is a type, or else is applied to one. */
function kindOf(declaration: ClassDeclaration): Term | null {
  const isApplied = signaturesIn(declaration)
    .flatMap(({ type }) => subtypes(type.type))
    .some((type) => type.kind === "application" && type.callee.kind === "variable");
  return isApplied ? functionOf([functionOf([STAR], STAR)], STAR) : null;
}

const preludes = new Map<Atom, OverloadedPrelude>();

/** Its schemes mention the constraint that the system has for classes. */
export function overloadedPrelude(constraint: Atom): OverloadedPrelude {
  const prelude = preludes.get(constraint) ?? new OverloadedPrelude(constraint);
  preludes.set(constraint, prelude);
  return prelude;
}

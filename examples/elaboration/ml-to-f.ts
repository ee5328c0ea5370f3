// Figure 8 of Pottier's "Hindley-Milner Elaboration in Applicative Style": type inference for ML, and its translation to
// System F, in one recursive function. The syntax trees and the type constructors are this file's own.
import { type Co, elaborator, type Solution, type Unknown } from "hmx";

export type ML =
  | { tag: "var"; x: string }
  | { tag: "abs"; x: string; u: ML }
  | { tag: "app" | "pair"; t: ML; u: ML }
  | { tag: "let"; x: string; t: ML; u: ML }
  | { tag: "letPair"; x: string; y: string; t: ML; u: ML }
  | { tag: "unit" };

type Constructor = "arrow" | "product" | "unit";

export type Type =
  { tag: "var"; a: number } | { tag: Constructor; args: Type[] } | { tag: "mu"; a: number; body: Type };

export type F =
  | { tag: "var"; x: string }
  | { tag: "abs"; x: string; type: Type; u: F }
  | { tag: "app" | "pair"; t: F; u: F }
  | { tag: "let"; x: string; t: F; u: F }
  | { tag: "tyAbs"; a: number; t: F }
  | { tag: "tyApp"; t: F; type: Type }
  | { tag: "fst" | "snd"; t: F }
  | { tag: "unit" };

const { structure, pure, and, map, eq, exist, instance, def, let1, letn, solve } = elaborator<Type, Constructor, ML>({
  variable: (a) => ({ tag: "var", a }),
  structure: (tag, args) => ({ tag, args }),
  mu: (a, body) => ({ tag: "mu", a, body }),
});

/** The constraint under which `term` has the type `w`. Its value is the translation of `term`. */
function hastype(term: ML, w: Unknown): Co<F> {
  switch (term.tag) {
    case "var":
      return instance(term.x, w, term).map((types) => tyApp(term, types));
    case "abs":
      return exist((v1) =>
        exist((v2) => and(eq(structure("arrow", v1, v2), w, term), def(term.x, v1, hastype(term.u, v2)))),
      ).map(([type, [, [, u]]]) => ({ ...term, type, u }));
    case "app":
      return exist((v) => and(hastype(term.t, structure("arrow", v, w)), hastype(term.u, v))).map(([, [t, u]]) => ({
        ...term,
        t,
        u,
      }));
    case "let":
      return let1(
        term.x,
        (v) => hastype(term.t, v),
        () => hastype(term.u, w),
      ).map(([[b], a, t, u]) =>
        bind(term.x, tyAbs(a, t), a.length === b.length ? u : bind(term.x, coerce(a, b, term.x), u)),
      );

    // Pairs and () are not in the figure.
    case "unit":
      return map(([, value]) => value, and(eq(structure("unit"), w, term), pure(term)));
    case "pair":
      return exist((v1) =>
        exist((v2) => and(eq(structure("product", v1, v2), w, term), hastype(term.t, v1), hastype(term.u, v2))),
      ).map(([, [, [, t, u]]]) => ({ ...term, t, u }));
    case "letPair":
      return letn(
        [term.x, term.y],
        ([v1, v2]) => hastype(term.t, structure("product", v1, v2)),
        () => hastype(term.u, w),
      ).map(([[[b1], [b2]], a, t, u]) => {
        const p = `${term.x},${term.y}`;
        return bind(p, tyAbs(a, t), bind(term.x, coerce(a, b1, p, "fst"), bind(term.y, coerce(a, b2, p, "snd"), u)));
      });
  }
}

function bind(x: string, t: F, u: F): F {
  return { tag: "let", x, t, u };
}

function tyAbs(variables: number[], body: F): F {
  return variables.reduceRight((t: F, a) => ({ tag: "tyAbs", a, t }), body);
}

function tyApp(head: F, types: Type[]): F {
  return types.reduce((t: F, type) => ({ tag: "tyApp", t, type }), head);
}

/** From `∀a. T` to `∀b. T`, or to a component of `T` (appendix B). Any type will do for a redundant quantifier. */
function coerce(a: number[], b: number[], x: string, component?: "fst" | "snd"): F {
  const types = a.map((one): Type => (b.includes(one) ? { tag: "var", a: one } : { tag: "unit", args: [] }));
  const t = tyApp({ tag: "var", x }, types);
  return tyAbs(b, component ? { tag: component, t } : t);
}

/** A closed term is the definition of a `let`, which binds its type variables. */
export function translate(
  term: ML,
  rectypes: boolean = false,
): Solution<{ scheme: readonly [number[], Type]; term: F }, Type, ML> {
  const whole = let1("it", (v) => hastype(term, v), pure(null));
  return solve(
    whole.map(([scheme, a, t]) => ({ scheme, term: tyAbs(a, t) })),
    { rectypes },
  );
}

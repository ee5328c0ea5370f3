// Random CHR programs that terminate, because a body calls only constraints later than all of its heads.
import fc from "fast-check";

const NAMES = ["a", "b", "c", "d", "e"];
const pick = (items) => fc.constantFrom(...items);
const OPTIONS = pick(["", ":- chr_option(debug, off).\n:- chr_option(optimize, full).\n"]);

const PRELUDE = `
:- chr_constraint ${NAMES.map((name) => `${name}/2`).join(", ")}.
small(X) :- integer(X), X < 2.
hide(T, U) :- var(T) -> U = '_' ; T =.. [F | As], maplist(hide, As, Bs), U =.. [F | Bs].
say(T) :- hide(T, U), writeq(U), nl.
store :- findall(U, (find_chr_constraint(C), hide(C, U)), Us), msort(Us, Sorted), say(Sorted).
`;

const variablesIn = (text) => [...new Set(text.match(/\b[A-Z]\b/g) ?? [])];
const after = (heads) => NAMES.slice(Math.max(...heads.map((head) => NAMES.indexOf(head[0]))) + 1);

const call = (names, first, second) =>
  fc.tuple(pick(names), pick(first), pick(second)).map(([name, x, y]) => `${name}(${x}, ${y})`);

/** Guards that stay true once they are. */
const guard = (variables) =>
  fc
    .tuple(pick(variables), pick(variables))
    .chain(([x, y]) =>
      pick(["true", "true", "true", `nonvar(${x})`, `${x} == ${y}`, `small(${x})`, `${x} = f(_)`, `ground(${x})`]),
    );

function ruleFrom(heads, render, key) {
  const variables = [...variablesIn(heads.join()), "1"];
  const later = after(heads);
  const values = [...variables, "0", `f(${variables[0]})`];
  const body = later.length === 0 ? fc.constant([]) : fc.array(call(later, key ?? values, values), { maxLength: 2 });
  return fc.tuple(guard(variables), body).map(([test, calls]) => render(test, calls, variables));
}

function goal(step) {
  const steps = (most) => fc.array(step, { minLength: 1, maxLength: most }).map((goals) => goals.join(", "));
  const part = fc.oneof(
    { weight: 4, arbitrary: steps(3) },
    steps(3).map((goals) => `(${goals}, store, fail ; true)`),
    fc.tuple(steps(2), steps(2)).map(([left, right]) => `(${left} ; ${right})`),
    steps(2).map((goals) => `catch((${goals}, throw(x)), x, true)`),
  );
  return fc.array(part, { minLength: 2, maxLength: 4 }).map((parts) => `(${parts.join(", ")}, store, fail ; true)`);
}

const program = (rules, step, extra = "") =>
  fc
    .tuple(OPTIONS, fc.array(rules, { minLength: 2, maxLength: 6 }), goal(step))
    .map(
      ([options, all, main]) =>
        `:- use_module(library(chr)).\n${options}${PRELUDE}${extra}${all.join("\n")}\nmain :- ${main}.\n`,
    );

const binding = (lefts, rights) =>
  fc.tuple(pick(lefts), pick(rights)).map(([x, y]) => `ignore(unify_with_occurs_check(${x}, ${y}))`);

const PATTERNS = ["X", "X", "Y", "Y", "Z", "_", "1", "f(X)"];
const OPEN = ["P", "Q", "R", "0", "1", "f(P)", "f(1)"];

/** Only propagation, with joins, waking and aliasing. The final store is the same in every order. */
export const propagating = program(
  fc
    .array(call(NAMES.slice(0, 3), PATTERNS, PATTERNS), { minLength: 1, maxLength: 3 })
    .chain((heads) =>
      ruleFrom(heads, (test, calls) => `${heads.join(", ")} ==> ${test} | ${[...calls, "true"].join(", ")}.`),
    ),
  fc.oneof(
    { weight: 3, arbitrary: call(NAMES.slice(0, 3), OPEN, OPEN) },
    binding(["P"], ["Q", "R", "1", "f(Q)"]),
    binding(["Q"], ["R", "0", "1"]),
  ),
);

const keyedHeads = fc
  .uniqueArray(pick(NAMES.slice(0, 4)), { minLength: 1, maxLength: 3 })
  .chain((names) => fc.tuple(...names.map((name) => call([name], ["K"], PATTERNS))));

/** Every kind of rule. A key holds one constraint of each name, so no partner is chosen and the order of firings is fixed. */
export const keyed = program(
  fc.tuple(keyedHeads, fc.nat(3), fc.nat(999)).chain(([heads, split, id]) => {
    const [kept, removed] = [heads.slice(0, split).join(", "), heads.slice(split).join(", ")];
    const left = removed === "" ? `${kept} ==>` : `${kept === "" ? "" : `${kept} \\ `}${removed} <=>`;
    const render = (test, calls, variables) =>
      `${left} ${test} | ${[`say(r${id}(${variables}))`, ...calls].join(", ")}.`;
    return ruleFrom(heads, render, ["K", "K", "0"]);
  }),
  fc.oneof(
    { weight: 4, arbitrary: call(NAMES.slice(0, 4), ["0", "0", "1"], OPEN) },
    binding(["P", "Q"], ["0", "1", "f(1)"]),
  ),
  NAMES.map((name) => `${name}(K, _) \\ ${name}(K, _) <=> true.\n`).join(""),
);

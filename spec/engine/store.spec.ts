// A traced engine stores every constraint at once, keeps a list of each table and reuses no suspension. So it is an
// oracle for the one that does not, on programs that churn: they remove and add while searches wait, and backtrack.
import test from "ava";
import fc from "fast-check";
import { outcome } from "../support/chr.ts";

const pick = (...items) => fc.constantFrom(...items);
const call = (...values) =>
  fc.tuple(pick("a", "a", "b", "c"), pick(...values), pick(...values)).map(([name, x, y]) => `${name}(${x}, ${y})`);

const rule = fc
  .tuple(fc.array(call("X", "X", "Y", "Z", "_"), { minLength: 1, maxLength: 3 }), fc.nat(3), fc.nat(99))
  .chain(([heads, split, id]) => {
    const known = [...new Set(heads.join().match(/[XYZ]/g)), "0", "1"];
    const [kept, removed] = [heads.slice(0, split).join(", "), heads.slice(split).join(", ")];
    const left = removed === "" ? `${kept} ==>` : `${kept === "" ? "" : `${kept} \\ `}${removed} <=>`;
    const guard = pick("true", "true", `${known[0]} \\== 1`, `member(${known[0]}, [0, 2])`);
    return fc
      .tuple(guard, fc.array(call(...known), { maxLength: 3 }))
      .map(([check, calls]) => `${left} ${check} | (say(r(${id}, ${known})) -> ${[...calls, "true"]} ; true).`);
  });

const step = fc.oneof(
  { weight: 12, arbitrary: call(0, 1, 2, 40) },
  { weight: 2, arbitrary: call("P", "Q", 0, 1) },
  pick("ignore(P = Q)", "ignore(P = 0)", "ignore(Q = 1)"),
);
const steps = fc.array(step, { minLength: 2, maxLength: 8 }).map((goals) => `nb_setval(fuel, 12), ${goals}`);
const part = fc.oneof(
  { weight: 3, arbitrary: steps },
  steps.map((goals) => `(${goals}, fail ; true)`),
  steps.map((goals) => `catch((${goals}), _, true)`),
);

const PRELUDE = `
:- chr_constraint a/2, b/2, c/2.
show(T) :- copy_term_nat(T, U), numbervars(U, 0, _), print(U), nl.
say(T) :- nb_getval(fuel, N), N > 0, M is N - 1, nb_setval(fuel, M), show(T).
`;

test("the store's optimisations change no firing and no final store", (t) => {
  const dependency = pick("", "", "b(K, _) \\ b(K, _) <=> true.", "a(_, K), a(_, K) <=> true.");
  const programs = fc.tuple(
    dependency,
    fc.array(rule, { minLength: 2, maxLength: 5 }),
    fc.array(part, { minLength: 2, maxLength: 4 }),
  );
  const numRuns = Number(process.env.HMX_RUNS ?? 300);
  for (const [first, rules, parts] of fc.sample(programs, { seed: 2006, numRuns })) {
    const program = `${PRELUDE}${first}\n${rules.join("\n")}`;
    const goal = `${parts}, forall(find_chr_constraint(C), show(C))`;
    t.deepEqual(outcome(program, goal), outcome(program, goal, { trace: () => {} }), `${program}\n?- ${goal}`);
  }
});

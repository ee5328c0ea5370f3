import fc from "fast-check";
import { atom, Float, list, Str, struct } from "../../engine/index.ts";

const name = fc.constantFrom(
  ..."a - + * ^ = \\+ \\ :- , ; | -> is mod dynamic {} f A @ é".split(" "),
  "a b",
  "it's",
  "",
);

/** Ground terms, dense in operators and in what is hard to write beside them. */
export const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    name.map(atom),
    fc.constantFrom(0, 1, -1, 2n ** 70n, new Float(1.5), new Float(-1e20), new Str('s"')),
    fc.tuple(name, tie("term")).map((parts) => struct(...parts)),
    fc.tuple(name, tie("term"), tie("term")).map((parts) => struct(...parts)),
    fc.tuple(name, tie("term"), tie("term")).map((parts) => struct(...parts)),
    fc.tuple(tie("term"), tie("term")).map(([head, tail]) => list([head], tail)),
  ),
}));

// A generator in which `if` takes any condition that the rules call truthy.
import { generator, infer, loadSystem } from "hmx";

const lenient = generator((e, type, c) => {
  if (e.kind !== "if" || e.alternative === null) return undefined;
  const condition = c.fresh();
  return c.all(
    c.has(e.condition, condition),
    c.predicate("truthy", [condition], e.condition),
    c.has(e.consequent, type),
    c.has(e.alternative, type),
  );
});

const rules = `
:- generator(lenient).
:- chr_constraint truthy/1.

merge    @ truthy(T) \\ truthy(T) <=> true.
bool     @ truthy(bool) <=> true.
list     @ truthy(list(_)) <=> true.
function @ truthy(fn(_, _)) <=> type_error('a function is neither true nor false', []).

solved(truthy(T)) :- var(T).`;

const program = `orElse x y = if x then x else y
greeting = orElse "" "hello"
broken = if not then 1 else 2`;

const system = loadSystem({ name: "truthy.chr", text: rules }, { generators: { lenient } });
const { bindings, errors } = infer(program, { system });
for (const { name, type } of bindings) console.log(`${name} :: ${type}`);
for (const { span, message } of errors) console.log(`${span[0]}:${span[1]}: ${message}`);

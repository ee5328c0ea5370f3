// Random terms of a small ML, and their text.
import fc from "fast-check";

export const PRIMITIVES = `primitive neg :: Bool -> Bool
primitive inc :: Int -> Int
primitive first :: (a, b) -> a
primitive same :: a -> a -> a`;

const GLOBALS = ["neg", "inc", "first", "same", "1", "True"];
const PARTS = { app: 2, lam: 1, let: 2, if: 3, pair: 2 };

/** `more` are other names in scope. Bound names are all different, so no `let` is recursive. */
export function terms(more = []) {
  const choices = fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 40, size: "max" });
  return choices.map((numbers) => {
    let at = 0;
    const pick = (items) => items[(numbers[at++] ?? 0) % items.length];
    const term = (scope, depth) => {
      const kinds = ["app", "app", "lam", "lam", "let", "if", "pair", ...Array(depth).fill("name")];
      const kind = at >= numbers.length || depth > 5 ? "name" : pick(kinds);
      if (kind === "name") return { kind, name: pick([...scope, ...scope, ...GLOBALS, ...more]), parts: [] };
      const name = `x${at}`;
      const binds = (i) => kind === "lam" || (kind === "let" && i === 1);
      const parts = Array.from({ length: PARTS[kind] }, (_, i) => term(binds(i) ? [...scope, name] : scope, depth + 1));
      return { kind, name, parts };
    };
    return term([], 0);
  });
}

/** Writes a term that starts at `column`, and notes in `columns` where each subterm starts and ends. */
export function write(term, column = 1, columns = new Map()) {
  const { kind, name, parts } = term;
  const words = {
    name: [name],
    app: ["", " ", ""],
    lam: [`\\${name} -> `, ""],
    let: [`let ${name} = `, " in ", ""],
    if: ["if ", " then ", " else ", ""],
    pair: ["(", ", ", ")"],
  }[kind];
  let text = words[0];
  for (const [i, part] of parts.entries()) {
    const [open, close] = part.kind === "name" || part.kind === "pair" ? ["", ""] : ["(", ")"];
    text += open + write(part, column + text.length + open.length, columns) + close + words[i + 1];
  }
  columns.set(term, [column, column + text.length]);
  return text;
}

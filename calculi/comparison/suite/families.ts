// Programs that grow with one number. Each is well typed, and its text and types are linear in that number.

export interface Family {
  readonly name: string;
  readonly system: string;
  /** In Haskell's syntax. */
  source(size: number): string;
  /** The type of its binding `it`. */
  type(size: number): string;
}

function each(size: number, make: (i: number) => string, separator: string = ""): string {
  return Array.from({ length: size }, (_, i) => make(i)).join(separator);
}

export const FAMILIES: readonly Family[] = [
  {
    // Every let is generalised, and instantiated twice by the next.
    name: "let chains",
    system: "dm",
    source: (n) => `it =\n  let f0 x = x in\n${each(n, (i) => `  let f${i + 1} x = f${i} (f${i} x) in\n`)}  f${n}\n`,
    type: () => "a -> a",
  },
  {
    name: "deep nesting",
    system: "dm",
    source: (n) => `it f x0 = ${each(n, (i) => `(\\x${i + 1} -> f (`)}x${n}${each(n, (i) => `)) x${n - 1 - i}`)}\n`,
    type: (n) => (n === 1 ? "(a -> b) -> a -> b" : "(a -> a) -> a -> a"),
  },
  {
    name: "wide records",
    system: "records",
    source: (n) =>
      `total r = [${each(n, (i) => `r.l${i}`, ", ")}]\nit = total {${each(n, (i) => `l${i} = ${i}`, ", ")}}\n`,
    type: () => "[Int]",
  },
  {
    // As trees, the types of the two branches have 2ⁿ leaves. They are built apart, so they have to be unified.
    name: "doubling types",
    system: "dm",
    source: (n) => {
      const pairs = each(n, (i) => `  let { x${i + 1} = (x${i}, x${i}); y${i + 1} = (y${i}, y${i}) } in\n`);
      return `it x0 y0 =\n${pairs}  const True (if True then x${n} else y${n})\n`;
    },
    type: () => "a -> a -> Bool",
  },
  {
    name: "growing intersections",
    system: "rank2",
    source: (n) => `it f x = ${"f (".repeat(n)}x${")".repeat(n)}\n`,
    type: (n) => `${each(n, (i) => `(t${i} -> t${i + 1})`, " & ")} -> t0 -> t${n}`,
  },
  {
    name: "many definitions",
    system: "dm",
    source: (n) => {
      const definitions = each(n, (i) => `f${i + 1} g xs = f${i} g (f${i >> 1} id xs)\n`);
      return `f0 g xs = map g xs\n${definitions}it = f${n}\n`;
    },
    type: () => "(a -> b) -> [a] -> [b]",
  },
];

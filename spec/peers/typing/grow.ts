import fc from "fast-check";

/** Seeded choices. */
export function chooser(seed) {
  const numbers = fc.sample(fc.noBias(fc.infiniteStream(fc.noBias(fc.nat()))), { seed, numRuns: 1 })[0];
  const below = (n) => numbers.next().value % n;
  const pick = (items) => items[below(items.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, i) => make(i));
  return { below, pick, some, oneOf: (...makers) => pick(makers)() };
}

/**
 * Programs that grow by one random definition at a time. Few random definitions are typed, so each program keeps up to
 * `length` that `accepts` lets in. Every other program then ends in one that was rejected.
 */
export function grow({ count, length, header, definition, accepts }) {
  return Array.from({ length: count }, (_, index) => {
    const names = [];
    let [text, rejected] = [header, ""];
    for (let tries = 0; names.length < length && tries < 10 * length; tries++) {
      const name = `d${names.length}`;
      const longer = `${text}${definition(name, names)}\n`;
      if (!accepts(longer)) rejected = longer;
      else {
        text = longer;
        names.push(name);
      }
    }
    return index % 2 === 1 && rejected ? rejected : text;
  });
}

import accepted from "./accepted.hs";
import dependent from "./dependent.hs";
import rejected from "./rejected.hs";

/** A line `--- title` starts a program. A title that starts with `no:` is that of an ill-typed one. */
function programsIn(text, ok) {
  return text
    .split(/^--- /m)
    .slice(1)
    .map((part) => {
      const title = part.slice(0, part.indexOf("\n"));
      return { title, text: part.slice(title.length + 1), ok: ok && !title.startsWith("no:") };
    });
}

export const HASKELL_98 = [...programsIn(accepted, true), ...programsIn(rejected, false)];
export const EXTENDED = programsIn(dependent, true);

// All that the page offers by name.
import { SOLVERS, type Source, SYSTEMS, WALKS } from "../../index.ts";
import welcome from "../welcome.hs";
import { FILES } from "./files.ts";

export interface Example {
  readonly rules: Source;
  readonly program: Source;
}

export interface Catalogue {
  /** The page opens on the first. */
  readonly examples: readonly Example[];
  readonly solvers: readonly { readonly name: string; readonly takesOrdering: boolean }[];
  readonly walks: readonly string[];
}

export function catalogue(): Catalogue {
  const files = Array.from(FILES, ([name, text]) => ({ name, text }));
  const programs = files.filter(({ name }) => /\.(hs|ml|fm?)$/.test(name));
  const examples = programs.map((program) => ({ rules: systemFor(program), program }));
  const used = new Set(examples.map(({ rules }) => rules.name));
  const systems = [...[...SYSTEMS.keys()].map(bundled), ...files.filter(({ name }) => name.endsWith(".chr"))];
  const others = systems.filter(({ name }) => !used.has(name)).map((rules) => ({ rules, program: programFor(rules) }));
  const all = [...examples, ...others];
  return {
    examples: [
      { rules: bundled("records"), program: { name: "welcome.hs", text: welcome } },
      ...systems.flatMap(({ name }) => all.filter(({ rules }) => rules.name === name)),
    ],
    solvers: Array.from(SOLVERS, ([name, { withOrdering }]) => ({ name, takesOrdering: withOrdering !== undefined })),
    walks: [...WALKS.keys()].flatMap((name) => [name, `reversed-${name}`]),
  };
}

function bundled(name: string): Source {
  return { name: `${name}.chr`, text: SYSTEMS.get(name) as string };
}

/** The rule file beside it, or the bundled system that its comments or its folder name, or else the plainest that fits. */
function systemFor({ name, text }: Source): Source {
  const beside = name.replace(/\.\w+$/, ".chr");
  if (FILES.has(beside)) return { name: beside, text: FILES.get(beside) as string };
  const named = [/--system (\w+)/.exec(text)?.[1] ?? "", ...name.split("/")].find((word) => SYSTEMS.has(word));
  return bundled(named ?? (/^(class|instance) /m.test(text) ? "classes" : "dm"));
}

/** The goal that a CHR program's comments suggest, or else a program that any system can start from. */
function programFor({ name, text }: Source): Source {
  const goal = /^%.* -g '(.*)'/m.exec(text)?.[1];
  return { name: name.replace(/chr$/, goal ? "goal" : "hs"), text: `${goal ?? "identity x = x"}\n` };
}

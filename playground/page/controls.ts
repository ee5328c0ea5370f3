// The gallery and the settings.
import { languageOf } from "../protocol.ts";
import type { Catalogue, Example } from "../worker/catalogue.ts";
import { byId, html } from "./dom.ts";
import type { State } from "./state.ts";

const fileName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export class Controls {
  private readonly gallery = byId<HTMLSelectElement>("gallery");
  private readonly language = byId<HTMLSelectElement>("language");
  private readonly solver = byId<HTMLSelectElement>("solver");
  private readonly walk = byId<HTMLSelectElement>("walk");
  private readonly spreading = byId<HTMLInputElement>("spreading");
  private readonly rectypes = byId<HTMLInputElement>("rectypes");

  constructor(
    private readonly catalogue: Catalogue,
    change: (changes: (state: State) => Partial<State>) => void,
    open: (example: Example) => void,
  ) {
    const { gallery, language, solver, walk, spreading, rectypes } = this;
    const { examples, solvers, walks } = catalogue;
    const groups = new Map<string, HTMLElement>();
    for (const [i, { rules, program }] of examples.entries()) {
      const system = rules.name.replace(/\.chr$/, "");
      if (!groups.has(system)) groups.set(system, gallery.appendChild(html("optgroup", { label: system })));
      groups.get(system)?.append(new Option(`${system} · ${fileName(program.name)}`, `${i}`));
    }
    solver.append(...solvers.map(({ name }, i) => new Option(name, i === 0 ? "" : name)));
    walk.append(new Option("default", ""), ...walks.map((name) => new Option(name)));

    gallery.onchange = () => open(examples[Number(gallery.value)]);
    language.onchange = () =>
      change(({ program }) => ({
        program: { ...program, name: program.name.replace(/(\.\w+)?$/, `.${language.value}`) },
      }));
    solver.onchange = () => change(() => ({ solver: solver.value }));
    walk.onchange = () => change(() => ({ walk: walk.value }));
    spreading.onchange = () => change(() => ({ spreading: spreading.checked }));
    rectypes.onchange = () => change(() => ({ rectypes: rectypes.checked }));
  }

  show({ rules, program, solver, walk, spreading, rectypes }: State, takesSolver: boolean): void {
    const { examples, solvers } = this.catalogue;
    // Once edited it is no example, so that choosing the example again restores it.
    const example = examples.findIndex(
      (one) => one.program.name === program.name && one.program.text === program.text && one.rules.text === rules.text,
    );
    this.gallery.value = example < 0 ? "" : `${example}`;
    this.language.value = languageOf(program);
    this.solver.value = solver;
    this.walk.value = walk;
    this.spreading.checked = spreading;
    this.rectypes.checked = rectypes;
    const takesOrdering = takesSolver && solvers.find(({ name }) => name === solver)?.takesOrdering !== false;
    this.solver.disabled = !takesSolver;
    this.walk.disabled = this.spreading.disabled = !takesOrdering;
    this.rectypes.disabled = languageOf(program) === "goal";
    byId("program-name").textContent = fileName(program.name);
    byId("rules-name").textContent = fileName(rules.name);
  }
}

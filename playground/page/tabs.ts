import { button, byId, type Child } from "./dom.ts";
import type { Panel } from "./panel.ts";
import { check } from "./panels/check.ts";
import { elaboration } from "./panels/elaboration.ts";
import { graph, tree } from "./panels/pictures.ts";
import { solvers } from "./panels/solvers.ts";
import { stepper } from "./panels/stepper.ts";
import { types } from "./panels/types.ts";

const TABS: readonly { readonly id: string; readonly title: string; readonly panel: Panel }[] = [
  { id: "types", title: "Types", panel: types },
  { id: "steps", title: "Steps", panel: stepper },
  { id: "tree", title: "Tree", panel: tree },
  { id: "graph", title: "Graph", panel: graph },
  { id: "solvers", title: "Solvers", panel: solvers },
  { id: "check", title: "Check", panel: check },
  { id: "f", title: "System F", panel: elaboration },
];

/** One stop for Tab, with the arrow keys moving among the tabs. */
export class Tabs {
  private readonly buttons: HTMLElement[];
  private readonly body = byId("panel");
  private chosen = -1;

  constructor(choose: (id: string) => void) {
    this.buttons = TABS.map(({ id, title }) =>
      button(title, () => choose(id), { id: `tab-${id}`, role: "tab", "aria-controls": "panel" }),
    );
    // So that the keyboard can scroll it.
    this.body.tabIndex = 0;
    const list = byId("tabs");
    list.append(...this.buttons);
    list.onkeydown = (event) => {
      const targets: Record<string, number> = {
        ArrowLeft: this.chosen - 1,
        ArrowRight: this.chosen + 1,
        Home: 0,
        End: -1,
      };
      if (!(event.key in targets) || event.altKey) return;
      event.preventDefault();
      const target = this.buttons.at(targets[event.key] % TABS.length);
      target?.focus();
      target?.click();
    };
  }

  /** Selects a tab, and gives its panel. */
  select(id: string, isGoal: boolean): Panel {
    const chosen = Math.max(
      0,
      TABS.findIndex((tab) => tab.id === id),
    );
    if (chosen !== this.chosen) this.body.replaceChildren();
    this.chosen = chosen;
    for (const [i, tab] of this.buttons.entries()) {
      tab.ariaSelected = `${i === chosen}`;
      tab.tabIndex = i === chosen ? 0 : -1;
    }
    this.buttons[0].textContent = isGoal ? "Answer" : TABS[0].title;
    this.body.setAttribute("aria-labelledby", this.buttons[chosen].id);
    return TABS[chosen].panel;
  }

  /** What the panel shows is out of date. */
  wait(): void {
    this.body.ariaBusy = "true";
  }

  /** A control that is drawn anew keeps the focus. */
  show(content: readonly Child[]): void {
    const { body } = this;
    const focused = body.contains(document.activeElement) ? document.activeElement?.id : undefined;
    body.replaceChildren(...content.flatMap((child) => child || []));
    body.ariaBusy = "false";
    if (focused) document.getElementById(focused)?.focus();
  }
}

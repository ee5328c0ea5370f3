// The one state, and all that follows when it changes.
import { type Location, languageOf, type Outcome } from "../protocol.ts";
import type { Answer } from "../worker/answer.ts";
import type { Catalogue, Example } from "../worker/catalogue.ts";
import type { Address } from "./address.ts";
import { Controls } from "./controls.ts";
import { byId } from "./dom.ts";
import { Editor } from "./editor.ts";
import { type Editors, point } from "./panel.ts";
import { underline } from "./problems.ts";
import { Runner } from "./runner.ts";
import { opening, type State } from "./state.ts";
import { Tabs } from "./tabs.ts";

const TYPING_MILLISECONDS = 150;
const CURSOR_HINT = "Hover or click on an expression to see its type.";

/** The two pictures share their choice of a definition. */
const PICTURES = ["tree", "graph"];

export class Playground {
  state: State;
  private readonly editors: Editors;
  private readonly controls: Controls;
  private readonly tabs: Tabs;
  /** Panels have a worker of their own, so that a slow one never holds up the types. */
  private readonly panelRunner = new Runner();
  private answer: Promise<Outcome<Answer>> | null = null;
  private takesSolver = true;
  private timer: number | undefined;
  /** Counts the changes, so that a panel which is overtaken is not shown. */
  private version = 0;

  constructor(
    catalogue: Catalogue,
    private readonly runner: Runner,
    private readonly address: Address,
  ) {
    this.state = opening(catalogue.examples[0]);
    const edit =
      (pane: Location["pane"]): ((text: string) => void) =>
      (text) =>
        this.change({ [pane]: { ...this.state[pane], text } }, TYPING_MILLISECONDS);
    const onCursor = (description: HTMLElement | undefined): void =>
      byId("cursor").replaceChildren(description ?? (languageOf(this.state.program) === "goal" ? "" : CURSOR_HINT));
    this.editors = {
      program: new Editor(byId("program"), { label: "Program", onEdit: edit("program"), onCursor }),
      rules: new Editor(byId("rules"), { label: "Rule file", onEdit: edit("rules") }),
    };
    this.controls = new Controls(
      catalogue,
      (changes) => this.change(changes(this.state)),
      (example) => this.openExample(example),
    );
    this.tabs = new Tabs((tab) => {
      const keeps = tab === this.state.tab || (PICTURES.includes(tab) && PICTURES.includes(this.state.tab));
      this.remember({ tab, position: keeps ? this.state.position : null });
      this.showPanel();
    });
  }

  /** Shows a state that the address has already. */
  open(state: State, delay: number = 0): void {
    this.state = state;
    this.version++;
    this.answer = null;
    this.runner.cancel();
    this.panelRunner.cancel();
    this.controls.show(state, this.takesSolver);
    this.tabs.wait();
    this.status("busy", "Working…");
    clearTimeout(this.timer);
    // An editor that is reporting an edit cannot be changed until it has finished.
    this.timer = setTimeout(() => {
      this.editors.program.open(state.program.text, languageOf(state.program));
      this.editors.rules.open(state.rules.text, "goal");
      this.showPanel();
    }, delay);
  }

  private change(changes: Partial<State>, delay: number = 0): void {
    this.remember(changes);
    this.open(this.state, delay);
  }

  private remember(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.address.write(this.state);
  }

  private async openExample(example: Example): Promise<void> {
    await this.address.branch();
    this.change({ ...opening(example), tab: this.state.tab });
  }

  private async showPanel(): Promise<void> {
    const { state, editors, tabs, panelRunner: runner } = this;
    const version = ++this.version;
    this.answer ??= this.findAnswer();
    runner.cancel();
    point(editors, []);
    underline(editors, "panel", []);
    const panel = tabs.select(state.tab, languageOf(state.program) === "goal");
    tabs.wait();
    const content = await panel({
      state,
      editors,
      runner,
      answer: this.answer,
      change: (changes) => this.change(changes),
      remember: (changes) => this.remember(changes),
    });
    if (version === this.version) tabs.show(content);
  }

  private async findAnswer(): Promise<Outcome<Answer>> {
    const outcome = await this.runner.ask("answer", this.state);
    const answer = "value" in outcome ? outcome.value : null;
    const problems = "value" in outcome ? outcome.value.problems : [outcome.problem];
    const types = answer?.expressions.map(({ span, type }) => ({ kind: "type" as const, span, message: type }));
    this.editors.program.mark("types", types ?? []);
    underline(this.editors, "answer", problems);
    this.takesSolver = answer?.takesSolver ?? true;
    this.controls.show(this.state, this.takesSolver);
    this.status(
      answer?.ok ? "good" : "bad",
      answer?.summary ?? (problems[0].label === "limit" ? "Stopped" : "1 error"),
    );
    return outcome;
  }

  private status(tone: "busy" | "good" | "bad", text: string): void {
    Object.assign(byId("status"), { className: tone, textContent: text });
  }
}

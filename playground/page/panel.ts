import type { Location, Outcome } from "../protocol.ts";
import type { Answer } from "../worker/answer.ts";
import type { Child } from "./dom.ts";
import type { Editor } from "./editor.ts";
import type { Runner } from "./runner.ts";
import type { State } from "./state.ts";

export type Editors = Readonly<Record<Location["pane"], Editor>>;

/** What a panel is drawn from. It is drawn anew whenever the state changes. */
export interface Context {
  readonly state: State;
  readonly editors: Editors;
  readonly runner: Runner;
  readonly answer: Promise<Outcome<Answer>>;
  change(changes: Partial<State>): void;
  /** For a change that the panel has shown by itself. */
  remember(changes: Partial<State>): void;
}

export type Panel = (cx: Context) => Promise<Child[]>;

/** Highlights these places, and no others. */
export function point(editors: Editors, locations: readonly (Location | undefined)[]): void {
  for (const [name, editor] of Object.entries(editors)) {
    const spans = locations.flatMap((location) => (location?.pane === name ? [location.span] : []));
    editor.mark(
      "pointer",
      spans.map((span) => ({ kind: "pointed", span, message: "" })),
    );
    if (spans.length > 0) editor.reveal(spans[0]);
  }
}

/** Highlights a place while the mouse or the focus is on `element`. */
export function pointing<E extends Element>(element: E, editors: Editors, location: Location | undefined): E {
  for (const event of ["mouseenter", "focusin"]) element.addEventListener(event, () => point(editors, [location]));
  for (const event of ["mouseleave", "focusout"]) element.addEventListener(event, () => point(editors, []));
  return element;
}

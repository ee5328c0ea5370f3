// Keeps the address bar and the state in step.
import { decode, encode, TooLarge } from "./link.ts";
import { type State, stateOf } from "./state.ts";

/** Browsers refuse to have their history rewritten at every key. */
const DELAY_MILLISECONDS = 400;
const DRAFT = "hmx-draft";

export class Address {
  /** A state that the fragment does not hold yet. */
  private unsaved: State | null = null;
  private timer: number | undefined;

  constructor(private readonly complain: (message: string) => void) {
    addEventListener("pagehide", () => this.keepDraft());
  }

  /** Null if the address has no state, or one that cannot be read. */
  async read(): Promise<State | null> {
    clearTimeout(this.timer);
    this.unsaved = null;
    const draft = this.takeDraft();
    if (draft) this.write(draft);
    if (draft || location.hash === "") return draft;
    try {
      return await decode(location.hash);
    } catch (error) {
      const fault = error instanceof TooLarge ? "is too large to open" : "is damaged, or was cut short";
      this.complain(`This link ${fault}. The playground shows its first example instead.`);
      return null;
    }
  }

  write(state: State): void {
    this.unsaved = state;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), DELAY_MILLISECONDS);
  }

  /** Writes at once. Gives whether the address can hold the state. */
  async flush(): Promise<boolean> {
    const state = this.unsaved;
    if (state === null) return true;
    try {
      const fragment = await encode(state);
      if (this.unsaved !== state) return true;
      history.replaceState(null, "", fragment);
      this.unsaved = null;
      return true;
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.complain("These files are too large for a link, so the address no longer follows your edits.");
      return false;
    }
  }

  /** Starts a new entry in the history, so that Back returns to the present state. */
  async branch(): Promise<void> {
    await this.flush();
    history.pushState(null, "", location.href);
  }

  /** A reload may come before the fragment is written, and compressing cannot be done in the time that is left. */
  private keepDraft(): void {
    if (this.unsaved) sessionStorage.setItem(DRAFT, JSON.stringify({ over: location.hash, state: this.unsaved }));
  }

  private takeDraft(): State | null {
    try {
      const draft = JSON.parse(sessionStorage.getItem(DRAFT) ?? "{}");
      sessionStorage.removeItem(DRAFT);
      return draft.over === location.hash ? stateOf(draft.state) : null;
    } catch {
      // The browser may forbid storage.
      return null;
    }
  }
}

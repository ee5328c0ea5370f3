import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, hoverTooltip, keymap, lineNumbers, type Tooltip } from "@codemirror/view";
import type { Span } from "../../index.ts";
import type { Language } from "../protocol.ts";
import { html } from "./dom.ts";
import { code, highlighter, LANGUAGES } from "./highlighting.ts";
import { type Found, type Layer, layers, type Mark, marksAround, rangesIn, setLayer } from "./marks.ts";

const MAX_QUOTED = 40;

interface Options {
  readonly label: string;
  onEdit(text: string): void;
  /** Receives what there is to say about the text at the cursor. */
  onCursor?(description: HTMLElement | undefined): void;
}

/** Tab is left unbound, so it moves the focus as it does everywhere else. */
export class Editor {
  private readonly view: EditorView;
  private language: Language = "hs";

  constructor(
    host: HTMLElement,
    private readonly options: Options,
  ) {
    // In a shadow root CodeMirror needs no <style> element, which the page's policy forbids.
    const root = host.attachShadow({ mode: "open" });
    root.append(html("link", { rel: "stylesheet", href: "editor.css" }));
    this.view = new EditorView({ root, parent: root });
  }

  /** Starts afresh, unless it has this text in this language already. */
  open(text: string, language: Language): void {
    const { view, options } = this;
    if (view.state.field(layers, false) && language === this.language && view.state.doc.toString() === text) return;
    this.language = language;
    const extensions = [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      bracketMatching(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      LANGUAGES[language],
      syntaxHighlighting(highlighter),
      EditorState.tabSize.of(8),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": options.label }),
      layers,
      hoverTooltip((_, position, side) => this.tooltip(side < 0 ? position - 1 : position), {
        hoverTime: 150,
        hideOnChange: true,
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) options.onEdit(state.doc.toString());
        const { from, to } = state.selection.main;
        options.onCursor?.(this.describe(marksAround(state, from, to))[0]);
      }),
    ];
    view.setState(EditorState.create({ doc: text, extensions }));
    view.scrollDOM.scrollTop = 0;
  }

  mark(layer: Layer, marks: readonly Mark[]): void {
    this.view.dispatch({ effects: setLayer.of({ layer, marks }) });
  }

  /** Scrolls the editor alone, so that a phone stays at the control that was pressed; and not while it is typed in. */
  reveal(span: Span): void {
    const { view } = this;
    if (view.hasFocus) return;
    const { from, to } = rangesIn(view.state.doc)(span);
    const [{ top }, { bottom }] = [view.lineBlockAt(from), view.lineBlockAt(to)];
    const { scrollTop, clientHeight } = view.scrollDOM;
    if (top < scrollTop || bottom + 12 > scrollTop + clientHeight) view.scrollDOM.scrollTop = top - clientHeight / 3;
  }

  select(span: Span): void {
    const { from, to } = rangesIn(this.view.state.doc)(span);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  replace(span: Span, insert: string): void {
    const { from, to } = rangesIn(this.view.state.doc)(span);
    this.view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });
    this.view.focus();
  }

  textAt(span: Span): string {
    return this.quote(rangesIn(this.view.state.doc)(span));
  }

  private quote({ from, to }: { from: number; to: number }): string {
    const text = this.view.state.sliceDoc(from, to).replace(/\s+/g, " ");
    return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  }

  private tooltip(position: number): Tooltip | null {
    const parts = this.describe(marksAround(this.view.state, position, position + 1));
    if (parts.length === 0) return null;
    const dom = html("div", { class: "tip", role: "tooltip" }, ...parts);
    return { pos: position, end: position + 1, above: true, create: () => ({ dom }) };
  }

  /** The smallest mark of each kind. */
  private describe(marks: readonly Found[]): HTMLElement[] {
    return ["error", "warning", "slice", "type"].flatMap((kind) => {
      const mark = marks.find((one) => one.kind === kind);
      if (mark === undefined) return [];
      if (kind !== "type") return html("div", {}, mark.message);
      const typing = `${this.quote(mark)} ${this.language === "ml" ? ":" : "::"} ${mark.message}`;
      return html("div", {}, code(typing, this.language));
    });
  }
}

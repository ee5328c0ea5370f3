import { checkTextLength } from "../syntax/output.ts";

/** Text with the column stops of `format/2`: what lies between two stops is padded at its fill points. */
export class Columns {
  private done = "";
  /** The text since the last stop, cut at each fill point. */
  private cells: string[] = [""];
  private fills: string[] = [];
  private length = 0;
  lastStop: number = 0;

  constructor(public column: number) {}

  add(text: string): void {
    this.length += text.length;
    checkTextLength(this.length);
    this.cells[this.cells.length - 1] += text;
    const lineStart = text.lastIndexOf("\n") + 1;
    if (lineStart > 0) {
      this.flush();
      this.column = 0;
    }
    // A tab counts as SWI-Prolog counts it, one short of the terminal's next stop.
    for (const character of text.slice(lineStart)) this.column = (this.column + 1) | (character === "\t" ? 7 : 0);
  }

  fill(character: string): void {
    this.fills.push(character);
    this.cells.push("");
  }

  stop(column: number): void {
    if (this.fills.length === 0) this.fill(" ");
    const { cells, fills } = this;
    const room = Math.max(0, column - this.column);
    this.length += room;
    checkTextLength(this.length);
    // What does not divide evenly goes to the fill points in the middle.
    const extra = room % fills.length;
    const first = Math.ceil((fills.length - extra) / 2);
    fills.forEach((character, i) => {
      cells[i] += character.repeat(Math.floor(room / fills.length) + Number(i >= first && i < first + extra));
    });
    this.flush();
    this.column += room;
    this.lastStop = this.column;
  }

  text(): string {
    return this.done + this.cells.join("");
  }

  private flush(): void {
    this.done = this.text();
    this.cells = [""];
    this.fills = [];
  }
}

import type { Place, Span } from "../../engine/index.ts";
import type { Unit } from "./units.ts";

/** Units as one program, and the way back from its places to theirs. */
export class Assembly {
  readonly text: string;
  /** The unit on each line, and the line that it starts on. */
  private readonly owners: (readonly [Unit, number])[] = [];

  /** The first units stay on their own lines, so that the lines that a message names are those that were typed. */
  constructor(units: readonly Unit[]) {
    const isImport = ({ declaration }: Unit): number => Number(declaration?.kind === "import");
    const lines: string[] = [];
    for (const unit of units.toSorted((a, b) => isImport(b) - isImport(a))) {
      while (lines.length < unit.offset[0]) lines.push("");
      const start = lines.length;
      for (const line of unit.text.split("\n")) lines.push(line);
      while (this.owners.length < lines.length) this.owners.push([unit, start]);
    }
    this.text = lines.join("\n");
  }

  locate([line, column, endLine, endColumn]: Span): { readonly unit: Unit; readonly place: Place } {
    const [unit, start] = this.owners[Math.min(line, this.owners.length) - 1];
    const [down, right] = [unit.offset[0] - start, unit.offset[1]];
    const point = (l: number, c: number): [number, number] => [Math.max(1, l + down), Math.max(1, c + right)];
    return { unit, place: { source: unit.source, span: [...point(line, column), ...point(endLine, endColumn)] } };
  }
}

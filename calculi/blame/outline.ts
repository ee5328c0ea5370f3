// Where each node of a syntax tree stands. Nodes are plain data, so this needs no case for each construct.
import { byStart, type Span } from "../../engine/index.ts";

/** The field of `parent` that holds a node, and its position if that field is a list. */
export interface Slot {
  readonly parent: object;
  readonly field: string;
  readonly index: number;
}

export class Outline<Root extends object = object> {
  private readonly slots = new Map<object, Slot>();

  constructor(readonly root: Root) {
    const pending: object[] = [root];
    const note = (child: unknown, slot: Slot): void => {
      if (typeof child !== "object" || child === null) return;
      this.slots.set(child, slot);
      pending.push(child);
    };
    for (let parent = pending.pop(); parent !== undefined; parent = pending.pop()) {
      for (const [field, value] of Object.entries(parent)) {
        if (field === "span") continue;
        if (!Array.isArray(value)) note(value, { parent, field, index: -1 });
        else for (const [index, item] of value.entries()) note(item, { parent, field, index });
      }
    }
  }

  slotOf(node: object): Slot | undefined {
    return this.slots.get(node);
  }

  nodes(): Iterable<object> {
    return this.slots.keys();
  }

  /** The root with another node in place of `target`. Only the path between the two is copied. */
  with(target: object, replacement: object): Root {
    let copy = replacement;
    for (let slot = this.slots.get(target); slot !== undefined; slot = this.slots.get(slot.parent)) {
      const { parent, field, index } = slot;
      const value = index < 0 ? copy : (Reflect.get(parent, field) as object[]).with(index, copy);
      copy = { ...parent, [field]: value };
    }
    return copy as Root;
  }
}

export function bySpan(a: Span, b: Span): number {
  return byStart(a, b) || a[2] - b[2] || a[3] - b[3];
}

export function contains(outer: Span, inner: Span): boolean {
  return byStart(outer, inner) <= 0 && (outer[2] - inner[2] || outer[3] - inner[3]) >= 0;
}

import {
  Atom,
  type Builtin,
  type Cause,
  deref,
  det,
  formatText,
  NIL,
  Str,
  type Term,
  unlist,
  wrongType,
} from "../../engine/index.ts";

/** `type_error(Format, Args)`: fails, and leaves a message for whoever reports that failure. */
export class TypeErrors {
  /** The labels of the program. An atom among `Args` is printed as a type unless it is one of these. */
  readonly labels = new Set<string>();
  /** Hears every message, even one that backtracking goes on to make moot. */
  listener: ((message: string) => void) | null = null;
  /** The last message of each cause. Without a cause, the key is this object. */
  private messages = new WeakMap<object, string>();

  builtin(currentCause: () => Cause, describer: () => (type: Term) => string): Builtin {
    return det((context, format, args) => {
      const describe = describer();
      const show = (term: Term): string => {
        const value = deref(term);
        if (value instanceof Str) return value.text;
        const isText = value instanceof Atom && (this.labels.has(value.name) || /\s/.test(value.name));
        return isText ? value.name : describe(value);
      };
      if (!(format instanceof Atom || format instanceof Str)) throw wrongType("text", format);
      const { items, tail } = unlist(args);
      const text = format instanceof Atom ? format.name : format.text;
      const message = formatText(context, text, tail === NIL ? items : [args], show);
      this.messages.set(currentCause() ?? this, message);
      this.listener?.(message);
      return false;
    });
  }

  messageOf(cause: Cause): string | null {
    return this.messages.get(cause ?? this) ?? null;
  }

  reset(): void {
    this.labels.clear();
    this.messages = new WeakMap();
  }
}

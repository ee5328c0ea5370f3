import type { Fixity, Name } from "../../tree.ts";
import { unqualified } from "../names.ts";

const DEFAULT: Fixity = { associativity: "left", precedence: 9 };
const CONS: Fixity = { associativity: "right", precedence: 5 };

/** What resolving a phrase depends on: the fixities in scope, and whether there are records. */
export class Scope {
  private readonly declared = new Map<string, Fixity | undefined>();
  private readonly hidden: [string, Fixity | undefined][] = [];

  constructor(
    private readonly imported: ReadonlyMap<string, Fixity>,
    readonly records: boolean,
  ) {}

  fixity(name: string): Fixity {
    if (name === ":") return CONS;
    const own = this.declared.get(name) ?? this.imported.get(name);
    if (own !== undefined) return own;
    const bare = unqualified(name);
    return this.imported.get(bare) ?? (bare === name ? undefined : this.declared.get(bare)) ?? DEFAULT;
  }

  declare(name: string, fixity: Fixity): void {
    this.hidden.push([name, this.declared.get(name)]);
    this.declared.set(name, fixity);
  }

  /** A local name does not inherit the fixity of one that it hides. */
  bind(names: readonly Name[]): void {
    for (const { name } of names) if (this.declared.has(name) || this.imported.has(name)) this.declare(name, DEFAULT);
  }

  /** Gives the mark to `leave` by. */
  enter(): number {
    return this.hidden.length;
  }

  leave(mark: number): void {
    if (this.hidden.length === mark) return;
    for (const [name, fixity] of this.hidden.splice(mark).reverse()) this.declared.set(name, fixity);
  }
}

import { MAX_DEPTH } from "../machine/frame.ts";
import { RUNTIME } from "./runtime.ts";

/** JavaScript source. It is made of generated names alone: a program's own text reaches it only through `constant`. */
export type Code = string;

/**
 * A function of the generated program, `(k, d, …locals) => Frame`. Each of its paths ends in a `return`. Unless it has
 * fixed parameters, it gets the locals that it and its successors use and do not declare.
 */
export class Block {
  readonly lines: Code[] = [];

  constructor(
    readonly name: Code,
    readonly parameters: readonly Code[] | null,
  ) {}

  add(...lines: Code[]): void {
    for (const line of lines) this.lines.push(line);
  }

  /** A statement that continues here. */
  get jump(): Code {
    return `return ${this.call};`;
  }

  get call(): Code {
    return `${this.name}(k, d + 1«locals ${this.name}»)`;
  }

  /** An expression for a frame that continues here. */
  get frame(): Code {
    return `«frame ${this.name}»`;
  }
}

/** A long function takes much of the JavaScript stack, so it counts as several calls. */
const CHARACTERS_A_CALL = 10_000;

const LOCAL = /\bv\d+\b/g;
const DECLARED = /\b(?:const|let) (v\d+)\b/g;
const REFERENCE = /«(locals|frame) (b\d+)»/g;

/** Generated code that is evaluated as one piece. */
export class Unit {
  private readonly constants = new Map<unknown, Code>();
  private readonly blocks: Block[] = [];
  private readonly definitions: Code[] = [];
  private names = 0;

  constant(value: unknown): Code {
    let name = this.constants.get(value);
    if (name === undefined) {
      name = `c${this.constants.size}`;
      this.constants.set(value, name);
    }
    return name;
  }

  local(): Code {
    return `v${this.names++}`;
  }

  /** A name for a label or a top-level definition. */
  name(prefix: string): Code {
    return `${prefix}${this.names++}`;
  }

  block(parameters: readonly Code[] | null = null): Block {
    const block = new Block(this.name("b"), parameters);
    this.blocks.push(block);
    return block;
  }

  define(definition: Code): void {
    this.definitions.push(definition);
  }

  /** Evaluates the code, with `bound` in scope, and returns the values of `exported`. */
  link(bound: Readonly<Record<string, unknown>>, exported: readonly Code[]): unknown[] {
    const bodies = new Map(this.blocks.map((block) => [block.name, block.lines.join("\n")]));
    const locals = this.liveLocals(bodies);
    const framed = new Set<Code>();
    const resolve = (code: Code): Code =>
      code.replace(REFERENCE, (_, kind: string, name: Code) => {
        const live = locals.get(name) as Code[];
        if (kind === "locals") return live.map((local) => `, ${local}`).join("");
        framed.add(name);
        return `{ resume: ${name}_resume, k${live.map((local, i) => `, f${i}: ${local}`).join("")} }`;
      });
    const functions = [...bodies].map(([name, body]) => {
      const live = (locals.get(name) as Code[]).join(", ");
      const limit = `if (d > ${MAX_DEPTH}) return later(${name}, k, [${live}]);`;
      const weight = Math.floor(body.length / CHARACTERS_A_CALL);
      return `function ${name}(k, d, ${live}) {\n${limit}${weight > 0 ? ` d += ${weight};` : ""}\n${resolve(body)}\n}`;
    });
    const resumptions = [...framed].map((name) => {
      const fields = (locals.get(name) as Code[]).map((_, i) => `, f.f${i}`).join("");
      return `function ${name}_resume(f) { return ${name}(f.k, 0${fields}); }`;
    });
    const scope = { ...RUNTIME, ...bound };
    const source = [
      '"use strict";',
      `const { ${Object.keys(scope).join(", ")} } = scope;`,
      ...[...this.constants.values()].map((name, i) => `const ${name} = constants[${i}];`),
      ...this.definitions,
      ...functions,
      ...resumptions,
      `return [${exported.join(", ")}];`,
    ].join("\n");
    return new Function("scope", "constants", source)(scope, [...this.constants.keys()]);
  }

  /** Liveness analysis: each use of a local flows back through the blocks that lead to it, up to its declaration. */
  private liveLocals(bodies: ReadonlyMap<Code, Code>): Map<Code, readonly Code[]> {
    const nodes = new Map(
      this.blocks.map(({ name, parameters }) => {
        const declared = [...(bodies.get(name) as Code).matchAll(DECLARED)].map((match) => match[1]);
        return [name, { parameters, declared: new Set(declared), live: new Set(parameters), callers: new Set<Code>() }];
      }),
    );
    const pending: [block: Code, local: Code][] = [];
    for (const [name, body] of bodies) {
      for (const [, , callee] of body.matchAll(REFERENCE)) nodes.get(callee)?.callers.add(name);
      for (const local of new Set(body.match(LOCAL))) pending.push([name, local]);
    }
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [name, local] = next;
      const node = nodes.get(name);
      if (node === undefined || node.live.has(local) || node.declared.has(local)) continue;
      if (node.parameters !== null) throw new Error(`generated code uses ${local} before it is declared`);
      node.live.add(local);
      for (const caller of node.callers) pending.push([caller, local]);
    }
    return new Map([...nodes].map(([name, { live }]) => [name, [...live]]));
  }
}

import { chooseSolver, type Reply, Session, SOLVERS, type Source, SYSTEMS } from "../../index.ts";
import { readRelative, readSource } from "../files.ts";
import { type ObserveOptions, runOptions } from "../observe.ts";
import { complain, stderr, stdout } from "../output.ts";
import { printBindings, reportError } from "../results.ts";
import { type SolverOptions, solverOf } from "../solving.ts";
import { UsageError } from "../status.ts";
import { openSystem, requireHaskell } from "../systems.ts";
import { isCommand } from "./gather.ts";

export interface ReplOptions extends Pick<ObserveOptions, "maxSteps">, SolverOptions {
  readonly system: string;
}

/** A prefix means the first command that has it. */
export const COMMANDS = [
  ["type", "EXPR", "show the type of an expression"],
  ["load", "FILE", "add the definitions of a file"],
  ["reload", "", "read the rule file and the loaded files again"],
  ["system", "[NAME|FILE.chr]", "show or switch the type system"],
  ["solver", "[NAME]", "show or switch the solver"],
  ["browse", "", "show the types of all definitions"],
  ["help", "", "show this text"],
  ["quit", "", "leave, as Ctrl-D does"],
] as const;

export type CommandName = (typeof COMMANDS)[number][0];

export function commandOf(word: string): CommandName | undefined {
  return word === "?" ? "help" : COMMANDS.find(([name]) => name.startsWith(word))?.[0];
}

const INPUT = "<input>";

/** Carries out inputs, and prints what comes of them. */
export class Interpreter {
  readonly session: Session;
  hasQuit = false;
  /** What each loaded file last held. */
  private readonly files = new Map<string, string>();

  constructor(private options: ReplOptions) {
    this.session = new Session(settingsOf(options, true));
  }

  get systemName(): string {
    return this.options.system;
  }

  perform(input: string): void {
    if (!isCommand(input)) {
      print(this.session.enter({ name: INPUT, text: input }));
      return;
    }
    const [, word, rest] = /^\s*:(\S+)\s*(.*)$/s.exec(input) as RegExpExecArray;
    const command = commandOf(word);
    if (command === undefined) throw new UsageError(`unknown command \`:${word}\`; :help lists them`);
    const [, parameter] = COMMANDS.find(([name]) => name === command) as (typeof COMMANDS)[number];
    if (rest === "" ? /^\w/.test(parameter) : parameter === "")
      throw new UsageError(`usage: :${command} ${parameter}`.trim());
    this.commands[command](rest);
  }

  /** Reads the rule file again, and gives the engine a fresh start. */
  configure(options: ReplOptions = this.options, insists: boolean = false): void {
    print(this.session.configure(settingsOf(options, insists)));
    this.options = options;
  }

  load(path: string): void {
    if (path === "-" || path.endsWith(".ml"))
      throw new UsageError(`cannot load ${path}: a session takes Haskell files`);
    this.add(readSource(path));
  }

  private add(source: Source): void {
    const reply = this.session.load(source);
    // A file that did not parse may do so under other rules.
    this.files.set(source.name, reply.errors.some(({ kind }) => kind === "syntax") ? "" : source.text);
    print(reply);
  }

  private readonly commands: Record<CommandName, (argument: string) => void> = {
    type: (text) => {
      const reply = this.session.typeOf({ name: INPUT, text });
      for (const { type } of reply.bindings) stdout.line(`${text} :: ${type}`);
      print({ ...reply, bindings: [] });
    },
    load: (path) => this.load(unquoted(path)),
    reload: () => {
      this.configure();
      const changed = [...this.files.keys()].map(readSource).filter(({ name, text }) => text !== this.files.get(name));
      for (const source of changed) this.add(source);
      note(`reloaded ${[this.options.system, ...this.files.keys()].join(", ")}`);
    },
    system: (name) => {
      if (name === "") stdout.line(choice(this.options.system, SYSTEMS));
      else this.configure({ ...this.options, system: unquoted(name) });
    },
    solver: (solver) => {
      if (solver === "") stdout.line(choice(this.options.solver ?? chooseSolver({}).name, SOLVERS));
      else this.configure({ ...this.options, solver }, true);
    },
    browse: () => printBindings(this.session.bindings),
    help: () => stdout.line(help()),
    quit: () => {
      this.hasQuit = true;
    },
  };
}

/** Unless the user `insists` on the solver, it waits while the system is one that takes none. */
function settingsOf(options: ReplOptions, insists: boolean): Session["settings"] {
  const system = requireHaskell(openSystem(options.system, runOptions(options)), "repl");
  const solver = insists || !system.calculus.solverless ? solverOf(options, system) : undefined;
  return { system, solver, read: readRelative };
}

function print({ bindings, errors, setAside, forgotten }: Reply): void {
  printBindings(bindings);
  for (const { kind, message, place } of errors) reportError(kind, message, place);
  if (setAside.length > 0) note(`set aside until well typed: ${setAside.join(", ")}`);
  if (forgotten.length > 0) note(`no longer defined: ${forgotten.join(", ")}`);
}

function note(text: string): void {
  complain(stderr.colours.dim(`-- ${text}`));
}

function choice(current: string, all: ReadonlyMap<string, unknown>): string {
  return `${current} (bundled: ${[...all.keys()].join(", ")})`;
}

function unquoted(path: string): string {
  return path.trim().replace(/^(["'])(.*)\1$/, "$2");
}

function help(): string {
  const rows = [
    ["EXPR", "show its type"],
    ["DECLARATION", "keep it: a definition, a primitive, a type, a fixity"],
    [":{ … :}", "take the lines between as one input"],
    ...COMMANDS.map(([name, parameter, purpose]) => [`:${name} ${parameter}`, purpose]),
  ];
  const table = rows.map(([usage, purpose]) => `  ${usage.padEnd(25)}${purpose}`);
  return [...table, "An unfinished input goes on to the next line. An empty line ends it, and Ctrl-C drops it."].join(
    "\n",
  );
}

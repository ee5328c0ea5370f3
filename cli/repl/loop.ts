import { once } from "node:events";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import { runInNewContext } from "node:vm";
import { complain, stdout } from "../output.ts";
import { isProblem, reportProblem } from "../report.ts";
import { Status } from "../status.ts";
import { complete } from "./complete.ts";
import { Gatherer } from "./gather.ts";
import { HISTORY_SIZE, readHistory, remember } from "./history.ts";
import { Interpreter, type ReplOptions } from "./interpreter.ts";

export async function repl(files: readonly string[], options: ReplOptions): Promise<void> {
  const interpreter = new Interpreter(options);
  const gatherer = new Gatherer(interpreter.session);
  const interactive = process.stdin.isTTY && stdout.isTerminal;
  if (interactive) stdout.line("Enter a term or a definition. :help lists the commands.");
  for (const file of files) reporting(() => interpreter.load(file));
  stdout.flush();
  await (interactive ? converse : follow)(interpreter, gatherer);
  process.stdin.destroy();
}

function reporting(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!isProblem(error)) throw error;
    reportProblem(error);
  }
  stdout.flush();
}

/** Input from a pipe or a file: no prompts and no history, and errors count in the exit status. */
async function follow(interpreter: Interpreter, gatherer: Gatherer): Promise<void> {
  const perform = (inputs: Iterable<string>): void => {
    for (const input of inputs) reporting(() => interpreter.perform(input));
  };
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    reporting(() => perform(gatherer.take(line.replace(/^\uFEFF/, ""))));
    if (interpreter.hasQuit) return;
  }
  perform(gatherer.flush());
}

async function converse(interpreter: Interpreter, gatherer: Gatherer): Promise<void> {
  const editor = createInterface({
    input: process.stdin,
    output: process.stdout,
    history: readHistory(),
    historySize: HISTORY_SIZE,
    completer: (line: string) => complete(line, interpreter.session),
  });
  const prompt = (): void => {
    const name = basename(interpreter.systemName, ".chr");
    editor.setPrompt(gatherer.isOpen ? `${" ".repeat(name.length)}| ` : `${stdout.colours.bold(name)}> `);
    editor.prompt();
  };
  const perform = (inputs: Iterable<string>): void => {
    for (const input of inputs) {
      if (interruptibly(() => reporting(() => interpreter.perform(input)))) continue;
      complain("\nhmx: interrupted");
      // The engine was stopped in the middle of a step.
      interruptibly(() => reporting(() => interpreter.configure()));
    }
  };

  editor.on("line", (line) => {
    if (interpreter.hasQuit) return;
    remember(line);
    reporting(() => perform(gatherer.take(line)));
    if (interpreter.hasQuit) editor.close();
    else prompt();
  });
  editor.on("SIGINT", () => {
    const idle = editor.line === "" && !gatherer.isOpen;
    gatherer.flush();
    editor.write(null, { ctrl: true, name: "e" });
    // The dropped text stays on the screen, and only the new line is cleared.
    stdout.write(`^C${idle ? "  (Ctrl-D or :quit leaves)" : ""}${"\n".repeat(1 + editor.getCursorPos().rows)}`);
    editor.write(null, { ctrl: true, name: "u" });
    prompt();
  });
  editor.on("SIGCONT", prompt);
  prompt();
  await once(editor, "close");
  if (!interpreter.hasQuit) stdout.write("\n");
  process.exitCode = Status.ok;
}

/** Inference never yields to the event loop, so Ctrl-C has to arrive as a signal. False if it did. */
function interruptibly(action: () => void): boolean {
  process.stdin.setRawMode(false);
  try {
    runInNewContext("action()", { action }, { breakOnSigint: true, displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return false;
    throw error;
  } finally {
    process.stdin.setRawMode(true);
  }
}

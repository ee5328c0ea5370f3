// The bundled command line, compiled from the bytecode that the build has cached.

// An `import` of one of Node's modules would also load all its optional parts.
const builtin = process.getBuiltinModule ?? (await import("node:module")).createRequire(import.meta.url);
const { readFileSync } = builtin("node:fs");
const { fileURLToPath } = builtin("node:url");
const { Script } = builtin("node:vm");

/** These take milliseconds to load, and most runs never call them. The program imports only names from them. */
const DEFERRED = ["child_process", "os", "readline", "timers/promises", "tty", "v8", "worker_threads"].map(
  (name) => `node:${name}`,
);

function lazily(name) {
  return DEFERRED.includes(name) ? new Proxy({}, { get: (_, key) => builtin(name)[key] }) : builtin(name);
}

export class Program {
  /** `home` is the URL of a file in the folder that holds the program. */
  constructor(home) {
    const filename = fileURLToPath(new URL("cli.js", home));
    const source = readFileSync(filename, "utf8");
    const hash = source.slice(0, source.indexOf("\n"));
    this.home = home;
    // Of all this, V8 itself checks only its own version. It does check its flags.
    this.stamp = Buffer.from(`${hash} ${process.version} ${process.platform} ${process.arch}\n`);
    this.script = new Script(source, { filename, cachedData: this.bytecode() });
  }

  run() {
    this.script.runInThisContext()(lazily, (name) => import(name), this.home);
  }

  /** What `cli.cache` is to hold: the functions that have run so far. */
  cache() {
    return Buffer.concat([this.stamp, this.script.createCachedData()]);
  }

  /** Without it, the program only starts more slowly. */
  bytecode() {
    const { stamp } = this;
    try {
      const bytes = readFileSync(new URL("cli.cache", this.home));
      return stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
    } catch {
      return undefined;
    }
  }
}

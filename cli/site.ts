// The playground's files, which the build leaves beside the binary.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeFileError } from "./files.ts";
import { stdout } from "./output.ts";
import { UsageError } from "./status.ts";

const LOOPBACK = "127.0.0.1";

const TYPES = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".css", "text/css"],
  [".svg", "image/svg+xml"],
]);

/** The page has its policy within it. A worker can only get one from a header, and this one compiles rules to code. */
const WORKER_POLICY = "default-src 'none'; script-src 'unsafe-eval'";

function siteFiles(): Map<string, Buffer> {
  const folder = fileURLToPath(new URL("playground", import.meta.url));
  if (!existsSync(folder)) throw new UsageError("the playground is not built: run it as `npm start -- playground`");
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

/** Each file is written whole or not at all. Those of an earlier playground are replaced, and no others. */
export function writeSite(folder: string): void {
  const files = siteFiles();
  const partial = join(folder, `.hmx-${process.pid}`);
  try {
    mkdirSync(folder, { recursive: true });
    const taken = [...files.keys()].find((name) => existsSync(join(folder, name)));
    if (taken && !holdsPlayground(folder)) throw new Error(`it has another site's ${taken}`);
    for (const [name, content] of files) {
      writeFileSync(partial, content);
      renameSync(partial, join(folder, name));
    }
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    const isFile = (error as NodeJS.ErrnoException).code === "EEXIST";
    throw new UsageError(`cannot write to ${folder}: ${isFile ? "it is a file" : describeFileError(error)}`);
  }
  stdout.line(`Wrote the playground to ${folder}`);
}

function holdsPlayground(folder: string): boolean {
  const page = join(folder, "index.html");
  return existsSync(page) && readFileSync(page, "utf8").includes("<title>hmx playground</title>");
}

export async function serve(port: number): Promise<void> {
  const files = siteFiles();
  // A static import would be hoisted in the bundle, and every command would pay for it.
  const { createServer } = await import("node:http");
  const server = createServer((request, response) => respond(files, request, response));
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const cause = error.code === "EADDRINUSE" ? "it is in use" : describeFileError(error);
      reject(
        new UsageError(`cannot listen on port ${port}: ${cause}. Choose another with --port, or any with --port 0`),
      );
    });
    server.listen(port, LOOPBACK, resolve);
  });
  stdout.line(`The playground is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
}

/** A request only ever picks from `files`: its path never reaches the file system. */
function respond(
  files: ReadonlyMap<string, Buffer>,
  { method, url = "" }: IncomingMessage,
  response: ServerResponse,
): void {
  const name = url.split("?")[0].slice(1) || "index.html";
  const content = files.get(name);
  if (method !== "GET" && method !== "HEAD") response.writeHead(405, { Allow: "GET, HEAD" }).end();
  else if (content === undefined) response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
  else {
    response.writeHead(200, {
      "Content-Type": `${TYPES.get(extname(name))}; charset=utf-8`,
      "Content-Security-Policy": name === "worker.js" ? WORKER_POLICY : "frame-ancestors 'none'",
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-cache",
    });
    response.end(content);
  }
}

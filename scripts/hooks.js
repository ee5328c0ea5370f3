import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { loader } from "./loader.js";
import { replaceFile } from "./replace.js";

const tsconfigRaw = readFileSync(new URL("../tsconfig.json", import.meta.url), "utf8");
// Each test file is a process of its own, and would otherwise transform every module again.
const cache = fileURLToPath(new URL("../node_modules/.cache/hmx", import.meta.url));

export async function load(url, context, next) {
  const kind = url.startsWith("file:") && loader[extname(fileURLToPath(url))];
  if (!kind) return next(url, context);
  const text = readFileSync(new URL(url), "utf8");
  const options = { loader: kind, format: "esm", target: "node20.19", sourcefile: url, tsconfigRaw };
  const path = join(cache, createHash("sha1").update(JSON.stringify(options)).update(text).digest("hex"));
  if (!existsSync(path)) {
    const { transform } = await import("esbuild");
    const { code } = await transform(text, { ...options, sourcemap: "inline", sourcesContent: false });
    mkdirSync(cache, { recursive: true });
    replaceFile(path, code);
  }
  return { format: "module", source: readFileSync(path, "utf8"), shortCircuit: true };
}

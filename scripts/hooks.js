import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";
import { loader } from "./loader.js";

const tsconfigRaw = readFileSync(new URL("../tsconfig.json", import.meta.url), "utf8");

export async function load(url, context, next) {
  const kind = url.startsWith("file:") && loader[extname(fileURLToPath(url))];
  if (!kind) return next(url, context);
  const options = {
    loader: kind,
    format: "esm",
    target: "node20.19",
    sourcefile: url,
    sourcemap: "inline",
    tsconfigRaw,
  };
  const { code } = await transform(readFileSync(new URL(url), "utf8"), options);
  return { format: "module", source: code, shortCircuit: true };
}

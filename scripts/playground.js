// Builds the static page, with its dependencies and the examples inside it.
import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { loader } from "./loader.js";

function exampleFiles() {
  return readdirSync("examples", { recursive: true })
    .filter((path) => /\.(chr|hs|ml|fm?|type)$/.test(path))
    .sort()
    .map((path) => [path.replaceAll("\\", "/"), readFileSync(`examples/${path}`, "utf8")]);
}

export function buildPlayground() {
  return build({
    entryPoints: {
      index: "playground/index.html",
      icon: "playground/icon.svg",
      worker: "playground/worker/main.ts",
      page: "playground/page/main.ts",
      style: "playground/styles/page.css",
      editor: "playground/styles/editor.css",
    },
    outdir: "dist/playground",
    bundle: true,
    minify: true,
    target: "es2023",
    loader: { ...loader, ".html": "copy", ".svg": "copy" },
    define: { EXAMPLE_FILES: JSON.stringify(exampleFiles()) },
    logLevel: "warning",
  });
}

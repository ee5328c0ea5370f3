// Lets Node run the sources unbuilt: `node --import ./scripts/register.js FILE.ts`.
import { register } from "node:module";

register("./hooks.js", import.meta.url);
process.setSourceMapsEnabled(true);

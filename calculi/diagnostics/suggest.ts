export { suggestion } from "../../engine/index.ts";

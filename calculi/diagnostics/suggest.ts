export { suggestion } from "../../engine/text/suggest.ts";

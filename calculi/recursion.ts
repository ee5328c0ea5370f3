export { each, evaluate, type Recursion } from "../engine/recursion.ts";

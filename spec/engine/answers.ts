import { outcome } from "../support/chr.ts";
import program from "./answers.chr";

/** A call of `answers/1` on a goal. */
export const query = (goal) => `answers('${goal.replace(/['\\]/g, "\\$&")}')`;

export const answers = (goal) => outcome(program, query(goal)).output;

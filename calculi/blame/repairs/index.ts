import { application } from "./application.ts";
import { literals } from "./literals.ts";
import { parentheses } from "./parentheses.ts";
import type { Repair } from "./repair.ts";

/** Where several mend one expression, the first is shown. */
export const REPAIRS: readonly Repair[] = [literals, parentheses, application];

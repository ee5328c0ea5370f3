import { run } from "../../engine/index.ts";

/** What a program writes for a goal, and whether the goal succeeds. */
export function outcome(program, goal, options = {}) {
  let output = "";
  const write = (text) => {
    output += text;
  };
  const { succeeded } = run({ name: "test.chr", text: program }, goal, { ...options, write });
  return { succeeded, output };
}

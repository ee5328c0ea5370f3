import { pulse } from "../pulse.ts";

/** Like `text.replace`, which finds all the matches first and cannot be stopped if they fill the memory. */
export function replaceEach(text: string, pattern: RegExp, replacement: (match: RegExpExecArray) => string): string {
  let result = "";
  let done = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) {
    pulse();
    result += text.slice(done, match.index) + replacement(match);
    done = match.index + match[0].length;
    pattern.lastIndex = done;
  }
  return result + text.slice(done);
}

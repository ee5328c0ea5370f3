import test from "ava";
import { refusal, show } from "./languages.ts";

export function reads(title, parse, rows) {
  for (const [text, tree] of rows) test(`${title}: ${JSON.stringify(text)}`, (t) => t.is(show(parse(text)), tree));
}

export function refuses(title, parse, rows) {
  for (const [text, error] of rows) test(`${title}: ${JSON.stringify(text)}`, (t) => t.is(refusal(parse, text), error));
}

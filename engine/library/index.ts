// The predicates that are written in Prolog. In each file a line `%! name/arity` starts the clauses of one of them.
import type { Source } from "../text/source.ts";
import aggregate from "./aggregate.chr";
import apply from "./apply.chr";
import assoc from "./assoc.chr";
import control from "./control.chr";
import coroutines from "./coroutines.chr";
import dcg from "./dcg.chr";
import error from "./error.chr";
import heaps from "./heaps.chr";
import lists from "./lists.chr";
import messages from "./messages.chr";
import numbers from "./numbers.chr";
import ordsets from "./ordsets.chr";
import pairs from "./pairs.chr";
import terms from "./terms.chr";

const FILES = {
  aggregate,
  apply,
  assoc,
  control,
  coroutines,
  dcg,
  error,
  heaps,
  lists,
  messages,
  numbers,
  ordsets,
  pairs,
  terms,
};

let sources: Map<string, Source> | undefined;

function split(): Map<string, Source> {
  const found = new Map<string, Source>();
  for (const [file, text] of Object.entries(FILES)) {
    for (const section of text.split(/^(?=%! )/m).slice(1)) {
      const indicator = section.slice("%! ".length, section.search(/[\r\n]/));
      found.set(indicator, { name: `library(${file}):${indicator}`, text: section });
    }
  }
  return found;
}

/** The clauses of one predicate, given as `name/arity`. Nothing is parsed, so start-up pays only for what is used. */
export function librarySource(indicator: string): Source | undefined {
  sources ??= split();
  return sources.get(indicator);
}

export function libraryKeys(): string[] {
  sources ??= split();
  return [...sources.keys()];
}

// Holds the solvers' answers to one task against the expected answer, and against each other.

import { LimitError, SourceError } from "../../engine/index.ts";
import { sameType } from "../cases/same-type.ts";
import type { Subject, Task } from "./plan.ts";
import { blamesDiffer, differs, isAnswer, type Row, type Run } from "./results.ts";
import type { Trial } from "./trial.ts";

const MAX_SOURCE = 1000;
const MAX_NOTE = 500;

export function score({ index, subject, system, binding }: Task, trials: readonly Trial[]): Row {
  const { corpus, id, member = null, source, language } = subject;
  const expected = subject.expected && (subject.expected.ok ? "typed" : "rejected");
  const camps = partition(trials.filter(isAnswer), language);
  const runs = trials.map((trial): Run => {
    const { bindings: _, ...run } = trial;
    const agreement = expected ? withExpected(trial, subject) : withOthers(trial, camps);
    return { ...run, notes: run.notes.map(abridge), ...agreement, milliseconds: null, untimed: null };
  });
  const listed = camps.length > 1 || blamesDiffer(runs) || runs.some((run) => differs({ expected }, run));
  return {
    index,
    corpus,
    id,
    system,
    member,
    expected,
    binding,
    labelled: (subject.expected?.blame.length ?? 0) > 0,
    disagreement: camps.length > 1 ? describe(camps, language) : [],
    source: listed && source.length <= MAX_SOURCE ? source : null,
    runs,
  };
}

type Agreement = Pick<Run, "verdictAgrees" | "typesAgree">;

const UNCOMPARED: Agreement = { verdictAgrees: null, typesAgree: null };

function withExpected({ verdict, notes }: Trial, { expected }: Subject): Agreement {
  if (expected === null || verdict === "not applicable") return UNCOMPARED;
  const verdictAgrees = verdict === (expected.ok ? "typed" : "rejected");
  return { verdictAgrees, typesAgree: expected.types.size > 0 ? verdictAgrees && notes.length === 0 : null };
}

function withOthers(trial: Trial, camps: readonly Camp[]): Agreement {
  if (!isAnswer(trial) || camps.flat().length < 2) return UNCOMPARED;
  const largest = camps.reduce((best, camp) => (camp.length > best.length ? camp : best));
  const [{ verdict }] = largest;
  return { verdictAgrees: trial.verdict === verdict, typesAgree: verdict === "typed" ? largest.includes(trial) : null };
}

/** Trials with the same verdict and types. */
type Camp = Trial[];

function partition(answers: readonly Trial[], language: Subject["language"]): Camp[] {
  const camps: Camp[] = [];
  for (const answer of answers) {
    const camp = camps.find(([first]) => first.verdict === answer.verdict && difference(first, answer, language) < 0);
    if (camp) camp.push(answer);
    else camps.push([answer]);
  }
  return camps;
}

/** The position of the first binding that differs, or -1. What survives of an ill-typed program is not compared. */
function difference(left: Trial, right: Trial, language: Subject["language"]): number {
  if (left.verdict !== "typed" || right.verdict !== "typed") return -1;
  const [more, fewer] = [left.bindings, right.bindings].sort((a, b) => b.length - a.length);
  return more.findIndex(({ name, type }, i) => name !== fewer[i]?.name || !same(type, fewer[i].type, language));
}

function same(left: string, right: string, language: Subject["language"]): boolean {
  try {
    return sameType(left, right, language);
  } catch (error) {
    // A calculus may have a notation of its own, and then only the same text is known to be the same type.
    if (error instanceof SourceError || error instanceof LimitError) return false;
    throw error;
  }
}

function describe(camps: readonly Camp[], language: Subject["language"]): string[] {
  return camps.map((camp) => {
    const [{ verdict, bindings, blamed }] = camp;
    const positions = new Set(camps.map(([other]) => difference(camp[0], other, language)));
    const types = bindings.filter((_, i) => positions.has(i)).map(({ name, type }) => `${name} :: ${type}`);
    const place = blamed ? ` at ${blamed.span[0]}:${blamed.span[1]}` : "";
    return abridge(`${camp.map(({ solver }) => solver).join(", ")}: ${types.join("; ") || verdict + place}`);
  });
}

function abridge(text: string): string {
  return text.length > MAX_NOTE ? `${[...text].slice(0, MAX_NOTE).join("")}…` : text;
}

// What a comparison will run. A plan depends only on its inputs, so every shard makes the same one.

import type { Case } from "../cases/read.ts";
import { groupBy } from "../group-by.ts";

/** A program to compare on. */
export interface Subject {
  readonly corpus: string;
  readonly id: string;
  readonly language: Case["language"];
  readonly source: string;
  /** The system that it was written for. */
  readonly system: string;
  /** Null for a file, which is named by `id` and may import others. */
  readonly expected: Pick<Case, "ok" | "types" | "blame"> | null;
  /** Whether no other system can stand in for its own. */
  readonly pinned?: boolean;
  readonly member?: Member;
}

/** A place in a scaling family. */
export interface Member {
  readonly family: string;
  readonly size: number;
}

/** A subject under one system. Every solver gets it. */
export interface Task {
  readonly index: number;
  readonly subject: Subject;
  readonly system: string;
  /** Whether a difference from the expected answer is wrong, and not just another system's view. */
  readonly binding: boolean;
  readonly timed: boolean;
}

export interface Shard {
  /** From 1. */
  readonly number: number;
  readonly count: number;
}

/** Without `systems`, each subject runs under its own. At most `timed` programs of a corpus are timed, and all families. */
export function plan(subjects: readonly Subject[], systems: readonly string[] | undefined, timed: number): Task[] {
  const corpora = groupBy(subjects, ({ corpus }) => corpus).values();
  const sample = new Set([...corpora].flatMap((all) => evenly(all, timed)));
  return subjects
    .flatMap((subject) => {
      const standsIn = !subject.pinned && !systems?.includes(subject.system);
      return (systems ?? [subject.system]).map((system) => ({
        subject,
        system,
        binding: standsIn || system === subject.system,
        timed: sample.has(subject) || (timed > 0 && subject.member !== undefined),
      }));
    })
    .map((task, index) => ({ index, ...task }));
}

function evenly(subjects: readonly Subject[], count: number): Subject[] {
  const programs = subjects.filter(({ member }) => member === undefined);
  const length = Math.min(count, programs.length);
  return Array.from({ length }, (_, i) => programs[Math.floor((i * programs.length) / length)]);
}

/** Tasks are dealt round, so that each shard gets a like share of every corpus. */
export function inShard({ index }: Pick<Task, "index">, shard: Shard | null): boolean {
  return shard === null || index % shard.count === shard.number - 1;
}

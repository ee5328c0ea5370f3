import { renameSync, writeFileSync } from "node:fs";

/** A run that starts during a build reads the old file or the new one, never a part. */
export function replaceFile(path, contents, mode) {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, contents, { mode });
  renameSync(draft, path);
}

// The least that `hmx solve` can be asked to do, beside a runtime that does nothing.
import { checked, HMX, measure, round } from "./measure.ts";

const SYSTEMS = ["dm", "records", "classes"];

export async function benchStartup(wanted: (name: string) => boolean): Promise<void> {
  const rows: Record<string, object> = {};
  for (const system of SYSTEMS.filter(wanted)) {
    const { node, hmx } = await measure(system, {
      node: () => checked([process.execPath, "-e", "0"], ""),
      hmx: () => checked([...HMX, "solve", "--system", system, "-e", "\\x -> x"], "it :: a -> a\n"),
    });
    rows[system] = {
      "node ms": round(node.seconds * 1000, 0),
      "hmx ms": round(hmx.seconds * 1000, 0),
      "times node": round(hmx.seconds / node.seconds, 2),
    };
  }
  if (Object.keys(rows).length > 0) console.table(rows);
}

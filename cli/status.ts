/** Exit statuses. With several inputs, the highest counts. */
export const Status = { ok: 0, rejected: 1, badInput: 2, limit: 3 } as const;

/** Bad usage or an unreadable file: a message with no place in any text. */
export class UsageError extends Error {}

export function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

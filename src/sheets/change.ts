import { Problem } from "../jury/problem.ts";
import { explained, messages } from "./file.ts";

/** A change to the file in progress. Each step says beforehand how to take it back. */
export type Change = {
  readonly onFailure: (undo: () => void) => void;
  /** For clearing up, once every step has gone through. */
  readonly onSuccess: (tidy: () => void) => void;
};

const LOCK_WAIT_MILLISECONDS = 10_000;

function succeeds(step: () => void): boolean {
  try {
    step();
    SpreadsheetApp.flush();
    return true;
  } catch {
    return false;
  }
}

/** Changes the file wholly or not at all, one volunteer at a time. */
export function changeFile<Result>(work: (change: Change) => Result): Result {
  const lock = LockService.getDocumentLock();
  if (!lock?.tryLock(LOCK_WAIT_MILLISECONDS)) throw new Problem(messages().busy);
  const undos: (() => void)[] = [];
  const tidies: (() => void)[] = [];
  try {
    const result = work({ onFailure: (undo) => undos.unshift(undo), onSuccess: (tidy) => tidies.push(tidy) });
    // Writes are buffered, so a refusal may only surface here.
    SpreadsheetApp.flush();
    for (const tidy of tidies) succeeds(tidy);
    return result;
  } catch (error) {
    const restored = undos.map(succeeds).every(Boolean);
    throw new Problem(restored ? explained(error) : messages().halfDone(String((error as Error)?.message)));
  } finally {
    // The lock ends with the execution anyway, so failing to release it must not hide the outcome.
    succeeds(() => lock.releaseLock());
  }
}

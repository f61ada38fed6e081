import type { Budget, Progress, Search } from "./budget.ts";

/**
 * A stage of the search. It yields the work done since it last yielded, and knows nothing of budgets: whoever runs
 * it may drop it at any yield. So a stage that improves something keeps its best where the caller can read it.
 */
export type Steps<Result = void> = Generator<number, Result, void>;

/** How many bytes a stage's tables may hold just now. */
export type Room = () => number;

/** The work between two pauses: a few milliseconds. */
const SLICE = 500_000;

/** Runs a stage until it ends, or gives undefined once the budget is spent or stopped. */
export function* within<Result>(
  budget: Budget,
  steps: Steps<Result>,
  progress: () => Progress,
): Search<Result | undefined> {
  while (!budget.stopped()) {
    for (let done = 0; done < SLICE; ) {
      if (budget.work <= 0) return undefined;
      const step = steps.next();
      if (step.done) return step.value;
      done += step.value;
      budget.work -= step.value;
    }
    yield progress();
  }
  return undefined;
}

/** Runs a stage for about this much work. Gives undefined if it has not ended, and it can then be resumed. */
export function* upTo<Result>(work: number, steps: Steps<Result>): Steps<Result | undefined> {
  for (let done = 0; done < work; ) {
    const step = steps.next();
    if (step.done) return step.value;
    done += step.value;
    yield step.value;
  }
  return undefined;
}

/** The work in each task's first turn: enough for a small jury. */
const TURN = 100_000;

/** Runs tasks in turns of equal work, so that none waits for a harder one. Those still running share the room. */
export function* inTurns(tasks: readonly ((room: Room) => Steps)[], room: Room): Steps {
  const share: Room = () => room() / running.length;
  let running = tasks.map((task) => ({ steps: task(share), done: 0, ended: false }));
  for (let due = TURN; running.length > 0; due += TURN) {
    for (const task of running) {
      let turn = 0;
      while (task.done + turn < due && !task.ended) {
        const step = task.steps.next();
        if (step.done) task.ended = true;
        else turn += step.value;
      }
      task.done += turn;
      yield turn;
    }
    running = running.filter(({ ended }) => !ended);
  }
}

import type { Random } from "../../jury/random.ts";
import type { Arcs } from "../split/arcs.ts";
import { emptyPrefix, flip, placeUnbeaten, placeWithFollowers } from "./prefix.ts";

/**
 * Placing a candidate against arcs of weight `paid`, then all who can follow at no cost; and the choices that come
 * next. None follow the last. Paths that have placed the same set share their `next`.
 */
export type Choice = {
  readonly candidate: number;
  readonly paid: number;
  readonly next: readonly Choice[];
  /** The logarithm of the number of paths that go on from there. */
  readonly onward: number;
};

function logPaths(open: readonly Choice[]): number {
  const most = open.reduce((top, { onward }) => Math.max(top, onward), 0);
  return most + Math.log(open.reduce((sum, { onward }) => sum + Math.exp(onward - most), 0) || 1);
}

/** What a sweep has tried: by set, the least cost of placing it; and four numbers a move: from, to, candidate, paid. */
export type Trail = { readonly costs: number[]; readonly moves: number[] };

/** The choices on the cheapest paths from the first set to this last one. */
export function choicesTo(last: number, { costs, moves }: Trail): Choice[] {
  const choices = new Map<number, Choice[]>([[last, []]]);
  for (let k = moves.length - 4; k >= 0; k -= 4) {
    const next = choices.get(moves[k + 1]);
    const [from, paid] = [moves[k], moves[k + 3]];
    if (!next || costs[from] + paid > costs[moves[k + 1]]) continue;
    const choice = { candidate: moves[k + 2], paid, next, onward: logPaths(next) };
    if (!choices.get(from)?.unshift(choice)) choices.set(from, [choice]);
  }
  return choices.get(0) as Choice[];
}

function orderAlong(arcs: Arcs, choices: readonly Choice[], pick: (open: readonly Choice[]) => Choice): number[] {
  const prefix = emptyPrefix(arcs);
  const order = placeUnbeaten(prefix);
  for (let open = choices; open.length > 0; ) {
    const { candidate, next } = pick(open);
    order.push(...placeWithFollowers(prefix, candidate));
    open = next;
  }
  return order;
}

/** The order that takes the first choice each time. */
export const orderFrom = (arcs: Arcs, choices: readonly Choice[]): number[] =>
  orderAlong(arcs, choices, ([one]) => one);

/** The order along any path of choices, each path being as likely as the next. */
export const anyOrderFrom = (arcs: Arcs, choices: readonly Choice[], random: Random): number[] =>
  orderAlong(arcs, choices, (open) => {
    let left = random();
    const all = logPaths(open);
    return (
      open.find(({ onward }) => {
        left -= Math.exp(onward - all);
        return left < 0;
      }) ?? open[0]
    );
  });

/** The arcs that at least one path of choices contradicts. */
export function everContradicted(arcs: Arcs, choices: readonly Choice[]): Set<number> {
  const prefix = emptyPrefix(arcs);
  placeUnbeaten(prefix);
  const arcsInto: number[][] = prefix.entry.map(() => []);
  for (let arc = 0; arc < arcs.head.length; arc++) arcsInto[arcs.head[arc]].push(arc);
  const contradicted = new Set<number>();
  const visited = new Set<readonly Choice[]>();
  const visit = (open: readonly Choice[]): void => {
    visited.add(open);
    for (const { candidate, next } of open) {
      for (const arc of arcsInto[candidate]) if (!prefix.isPlaced[arcs.tail[arc]]) contradicted.add(arc);
      if (visited.has(next)) continue;
      const placed = placeWithFollowers(prefix, candidate);
      visit(next);
      for (const c of placed) flip(prefix, c);
    }
  };
  visit(choices);
  return contradicted;
}

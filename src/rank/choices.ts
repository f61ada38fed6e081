import type { Arcs } from "./arcs.ts";
import { emptyPrefix, flip, placeUnbeaten, placeWithFollowers } from "./prefix.ts";

/**
 * Placing a candidate against arcs of weight `paid`, then all who can follow at no cost; and the choices that come
 * next. None follow the last. Paths that have placed the same set share their `next`.
 */
export type Choice = { readonly candidate: number; readonly paid: number; readonly next: readonly Choice[] };

/** What a sweep has tried: by set, the least cost of placing it; and four numbers a move: from, to, candidate, paid. */
export type Trail = { readonly costs: number[]; readonly moves: number[] };

/** The choices on the cheapest paths from the first set to this last one. */
export function choicesTo(last: number, { costs, moves }: Trail): Choice[] {
  const choices = new Map<number, Choice[]>([[last, []]]);
  for (let k = moves.length - 4; k >= 0; k -= 4) {
    const next = choices.get(moves[k + 1]);
    const [from, paid] = [moves[k], moves[k + 3]];
    if (!next || costs[from] + paid > costs[moves[k + 1]]) continue;
    const choice = { candidate: moves[k + 2], paid, next };
    if (!choices.get(from)?.unshift(choice)) choices.set(from, [choice]);
  }
  return choices.get(0) as Choice[];
}

/** The order that follows from picking one choice after another: by default, the first. */
export function orderFrom(arcs: Arcs, choices: readonly Choice[], pick = (_count: number) => 0): number[] {
  const prefix = emptyPrefix(arcs);
  const order = placeUnbeaten(prefix);
  for (let open = choices; open.length > 0; ) {
    const { candidate, next } = open[pick(open.length)];
    order.push(...placeWithFollowers(prefix, candidate));
    open = next;
  }
  return order;
}

/** The arcs that at least one path of choices contradicts. */
export function everContradicted(arcs: Arcs, choices: readonly Choice[]): Set<number> {
  const prefix = emptyPrefix(arcs);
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

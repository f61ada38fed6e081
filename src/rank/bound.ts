import { type Arcs, zeros } from "./arcs.ts";
import type { Packing } from "./packing.ts";

export type Bound = {
  total: number;
  readonly through: number[];
  readonly cyclesOf: number[][];
  readonly members: number[][];
  readonly amounts: number[];
  readonly placed: number[];
};

export function boundOf(arcs: Arcs, packing: Packing): Bound {
  const through = zeros(arcs.size);
  const cyclesOf: number[][] = through.map(() => []);
  const members = packing.cycles.map((cycle, k) =>
    cycle.arcs.map((arc) => {
      const c = arcs.head[arc];
      cyclesOf[c].push(k);
      through[c] += cycle.amount;
      return c;
    }),
  );
  const amounts = packing.cycles.map(({ amount }) => amount);
  return { total: packing.total, through, cyclesOf, members, amounts, placed: zeros(amounts.length) };
}

export function shift(bound: Bound, c: number, step: 1 | -1): number {
  const { through, members, amounts, placed } = bound;
  const cycles = bound.cyclesOf[c];
  const edge = step > 0 ? 1 : 0;
  let work = 2 * cycles.length;
  for (let k = 0; k < cycles.length; k++) {
    const cycle = cycles[k];
    placed[cycle] += step;
    if (placed[cycle] !== edge) continue;
    const change = step * amounts[cycle];
    const list = members[cycle];
    bound.total -= change;
    for (let l = 0; l < list.length; l++) through[list[l]] -= change;
    work += 2 * list.length + 3;
  }
  return work;
}

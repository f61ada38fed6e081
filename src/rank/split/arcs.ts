import type { Matrix } from "../../jury/matrices.ts";

/** M″ as a graph: an arc leads from each candidate to each one that it beats, and weighs the margin. */
export type Arcs = {
  readonly size: number;
  /** The arcs that leave candidate c are numbered from `first[c]` up to but not including `first[c + 1]`. */
  readonly first: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly weight: Int32Array;
};

export function arcsOf(margins: Matrix): Arcs {
  const size = margins.length;
  const first = new Int32Array(size + 1);
  const most = (size * (size - 1)) / 2;
  const [tail, head, weight] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  let count = 0;
  for (let c = 0; c < size; c++) {
    const row = margins[c];
    for (let d = 0; d < size; d++) {
      if (row[d] === 0) continue;
      head[count] = d;
      weight[count++] = row[d];
    }
    tail.fill(c, first[c], count);
    first[c + 1] = count;
  }
  return { size, first, tail: tail.slice(0, count), head: head.slice(0, count), weight: weight.slice(0, count) };
}

/** The arcs among some candidates, who are renumbered by their place in the list. */
export function arcsAmong(arcs: Arcs, members: readonly number[]): Arcs {
  if (members.length === arcs.size && members.every((c, k) => c === k)) return arcs;
  const renumbered = new Int32Array(arcs.size).fill(-1);
  let most = 0;
  members.forEach((c, k) => {
    renumbered[c] = k;
    most += arcs.first[c + 1] - arcs.first[c];
  });
  const first = new Int32Array(members.length + 1);
  const [tail, head, weight] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  let count = 0;
  members.forEach((c, k) => {
    for (let arc = arcs.first[c], end = arcs.first[c + 1]; arc < end; arc++) {
      const d = renumbered[arcs.head[arc]];
      if (d < 0) continue;
      head[count] = d;
      weight[count++] = arcs.weight[arc];
    }
    tail.fill(k, first[k], count);
    first[k + 1] = count;
  });
  return {
    size: members.length,
    first,
    tail: tail.slice(0, count),
    head: head.slice(0, count),
    weight: weight.slice(0, count),
  };
}

export const zeros = (length: number): number[] => new Array<number>(length).fill(0);

/** By candidate, its index in the order. */
export function placesIn(order: readonly number[]): number[] {
  const places = zeros(order.length);
  for (let k = 0; k < order.length; k++) places[order[k]] = k;
  return places;
}

/** The arcs that lead backward in the order. */
export function contradictedBy({ tail, head }: Arcs, order: readonly number[]): number[] {
  const places = placesIn(order);
  const arcs: number[] = [];
  for (let arc = 0, end = head.length; arc < end; arc++) if (places[tail[arc]] > places[head[arc]]) arcs.push(arc);
  return arcs;
}

/** MC′: the weight of the arcs that an order contradicts. */
export const netCost = (arcs: Arcs, order: readonly number[]): number =>
  contradictedBy(arcs, order).reduce((cost, arc) => cost + arcs.weight[arc], 0);

/** By candidate, the total weight of the arcs that have it at this end. */
export function weightAt(ends: Int32Array, { size, weight }: Arcs): number[] {
  const totals = zeros(size);
  for (let arc = 0, end = ends.length; arc < end; arc++) totals[ends[arc]] += weight[arc];
  return totals;
}

export const HEAVIEST = 2 ** 31 - 1;

/** A weight that no order costing at most `limit` can contradict, as far as a weight can go. */
export const forbidding = (weight: number, limit: number): number => Math.min(HEAVIEST, weight + limit + 1);

import { indexes } from "../jury/jury.ts";
import { type Arcs, weightAt } from "./arcs.ts";
import { boundOf, shift } from "./bound.ts";
import type { Packing } from "./packing.ts";
import { emptyPrefix, flip, placeWithFollowers } from "./prefix.ts";
import { emptyTable, forDifferences, numberOf, type SetTable } from "./set-table.ts";
import type { Room, Steps } from "./steps.ts";

/** Placing a candidate against arcs of this weight, and the choices that follow. None follow the last. */
export type Choice = { readonly candidate: number; readonly paid: number; readonly next: readonly Choice[] };

export type Sweep = {
  readonly cost: number;
  readonly choices: readonly Choice[];
  readonly dropped: number;
  states: number;
};

type Layer = { sets: SetTable; nodes: number[]; bounds: number[] };

export function* sweep(
  arcs: Arcs,
  elders: readonly number[],
  packing: Packing,
  limit: number,
  width: number,
  room: Room,
): Steps<Sweep> {
  const { size, first, head, weight } = arcs;
  const { scale } = packing;
  const prefix = emptyPrefix(arcs);
  const { entry, isPlaced, bits } = prefix;
  const bound = boundOf(arcs, packing);
  const { through } = bound;
  const [won, lost] = [weightAt(arcs.tail, arcs), weightAt(head, arcs)];
  const layers: (Layer | undefined)[] = [];
  const costs = [0];
  const edges: number[] = [];
  let dropped = Number.POSITIVE_INFINITY;
  let states = 0;
  layers[0] = { sets: emptyTable(bits.length), nodes: [0], bounds: [0] };
  numberOf(layers[0].sets, bits);
  const change = (c: number): void => {
    prefix.work += shift(bound, c, isPlaced[c] ? -1 : 1);
    flip(prefix, c);
  };
  for (let depth = 0; depth < size; depth++) {
    const layer = layers[depth];
    if (!layer) continue;
    layers[depth] = undefined;
    let kept = indexes(layer.nodes.length);
    if (kept.length > width) {
      kept.sort((a, b) => layer.bounds[a] - layer.bounds[b] || a - b);
      dropped = Math.min(dropped, Math.ceil(layer.bounds[kept[width]] / scale));
      kept = kept.slice(0, width).sort((a, b) => a - b);
    }
    for (const number of kept) {
      states++;
      forDifferences(layer.sets, number, bits, change);
      const node = layer.nodes[number];
      const reached = costs[node] * scale + bound.total;
      const slack = limit * scale - reached;
      for (let c = 0; c < size; c++) {
        if (isPlaced[c] || entry[c] * scale - through[c] > slack) continue;
        if (elders[c] >= 0 && !isPlaced[elders[c]]) continue;
        const paid = entry[c];
        let exit = 0;
        for (let arc = first[c]; arc < first[c + 1]; arc++) if (!isPlaced[head[arc]]) exit += weight[arc];
        prefix.work += 2 * (first[c + 1] - first[c]);
        if (paid > exit || won[c] - exit > lost[c] - paid) continue;
        const placed = placeWithFollowers(prefix, c);
        const next = (layers[depth + placed.length] ??= { sets: emptyTable(bits.length), nodes: [], bounds: [] });
        const index = numberOf(next.sets, bits);
        for (const d of placed) flip(prefix, d);
        const cost = costs[node] + paid;
        if (index === next.nodes.length) next.nodes.push(costs.push(cost) - 1);
        const to = next.nodes[index];
        if (cost > costs[to]) continue;
        costs[to] = cost;
        next.bounds[index] = reached + paid * scale - through[c];
        edges.push(node, to, c, paid);
        prefix.work += 50;
      }
      yield prefix.work + 2 * size;
      prefix.work = 0;
      if (edges.length * 20 > room()) return { cost: Number.POSITIVE_INFINITY, choices: [], dropped: 0, states };
    }
  }
  const last = layers[size]?.nodes[0];
  if (last === undefined) return { cost: Number.POSITIVE_INFINITY, choices: [], dropped, states };
  const choices = new Map<number, Choice[]>([[last, []]]);
  for (let k = edges.length - 4; k >= 0; k -= 4) {
    const next = choices.get(edges[k + 1]);
    if (!next || costs[edges[k]] + edges[k + 3] > costs[edges[k + 1]]) continue;
    const list = choices.get(edges[k]) ?? [];
    choices.set(edges[k], list);
    list.unshift({ candidate: edges[k + 2], paid: edges[k + 3], next });
  }
  return { cost: costs[last], choices: choices.get(0) ?? [], dropped, states };
}

/** The order that follows from picking one choice after another. */
export function orderFrom(arcs: Arcs, choices: readonly Choice[], pick: (count: number) => number): number[] {
  const prefix = emptyPrefix(arcs);
  const order: number[] = [];
  for (let open = choices; open.length > 0; ) {
    const { candidate, next } = open[pick(open.length)];
    order.push(...placeWithFollowers(prefix, candidate));
    open = next;
  }
  return order;
}

import { type Arcs, placesIn, zeros } from "./arcs.ts";
import type { Steps } from "./steps.ts";

/** A price of 1, in the whole numbers that shortest paths are found with. */
const ONE = 1 << 20;

/** Added to each arc's price, so that of two equally cheap cycles the shorter wins. */
const TOLL = ONE >> 9;

/**
 * Finds cycles whose prices sum to under 1, as lists of arcs. From each candidate it takes the cheapest paths through
 * those later in a good order. Nearly all cheap arcs lead forward there, so a few passes along the order find them.
 */
export function* cheapCycles(
  { size, first, tail, head }: Arcs,
  order: readonly number[],
  prices: Float64Array,
  found: (cycle: number[]) => void,
): Steps {
  const places = placesIn(order);
  const length = Int32Array.from(prices, (price) => Math.min(price, 1) * ONE + TOLL);
  const reaches = head.map((c) => places[c]);
  const closing: number[][] = order.map(() => []);
  for (let arc = 0; arc < head.length; arc++) if (places[tail[arc]] > reaches[arc]) closing[reaches[arc]].push(arc);
  yield 12 * head.length;
  const distance = new Int32Array(size);
  const isStale = new Uint8Array(size);
  const via = zeros(size);
  for (let start = 0; start < size; start++) {
    if (closing[start].length === 0) continue;
    let horizon = 0;
    for (const arc of closing[start]) horizon = Math.max(horizon, ONE - length[arc]);
    distance.fill(0, 0, start + 1).fill(horizon, start + 1);
    isStale[start] = 1;
    let work = 30;
    for (let place = start; place >= 0; ) {
      isStale[place] = 0;
      const c = order[place];
      const here = distance[place];
      for (let arc = first[c], end = first[c + 1]; arc < end; arc++) {
        const next = reaches[arc];
        if (here + length[arc] >= distance[next]) continue;
        distance[next] = here + length[arc];
        via[next] = arc;
        isStale[next] = 1;
      }
      work += 2 * (first[c + 1] - first[c]) + 8;
      place = isStale.indexOf(1, place);
      if (place < 0) place = isStale.indexOf(1, start);
    }
    for (const arc of closing[start]) {
      let place = places[tail[arc]];
      if (distance[place] + length[arc] >= ONE) continue;
      const cycle = [arc];
      for (; place !== start; place = places[tail[via[place]]]) cycle.push(via[place]);
      found(cycle);
      work += 60;
    }
    yield work;
  }
}

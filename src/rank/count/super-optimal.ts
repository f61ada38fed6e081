import type { Block } from "../consensus.ts";
import type { Steps } from "../steps.ts";
import { type Layer, nodeCount, type OrderGraph } from "./order-graph.ts";
import { factorial, pathsOnward, shuffles } from "./paths.ts";

/**
 * Keeps the orders closest to the means. The sum of squared places is the same for all orders, so these are the ones
 * with the greatest sum of place × total place: the longest paths, in whole numbers.
 */
export function* closestOrders({ tiers, layers }: OrderGraph, totals: readonly bigint[]): Steps<OrderGraph> {
  const tight: number[][][] = [];
  let longest: (bigint | undefined)[] = [BigInt(0)];
  for (let depth = layers.length - 1; depth >= 0; depth--) {
    const { first, to, tier } = layers[depth];
    const place = BigInt(depth + 1);
    const here: (bigint | undefined)[] = [];
    tight[depth] = [];
    for (let node = 0; node < nodeCount(layers[depth]); node++) {
      let best: bigint | undefined;
      let edges: number[] = [];
      for (let edge = first[node]; edge < first[node + 1]; edge++) {
        const onward = longest[to[edge]];
        if (onward === undefined) continue;
        const length = onward + place * totals[tiers[tier[edge]][0]];
        if (best === undefined || length > best) [best, edges] = [length, []];
        if (length === best) edges.push(edge);
      }
      here.push(best);
      tight[depth].push(edges);
      yield 20 + 40 * (first[node + 1] - first[node]);
    }
    longest = here;
  }
  const kept: Layer[] = [];
  let nodes = [0];
  for (let depth = 0; depth < layers.length; depth++) {
    const numbers = new Map<number, number>();
    const [first, to, tier]: number[][] = [[0], [], []];
    for (const node of nodes) {
      for (const edge of tight[depth][node]) {
        const target = layers[depth].to[edge];
        if (!numbers.has(target)) numbers.set(target, numbers.size);
        to.push(numbers.get(target) as number);
        tier.push(layers[depth].tier[edge]);
      }
      first.push(to.length);
      yield 20 + 30 * tight[depth][node].length;
    }
    kept.push({ first, to, tier });
    nodes = [...numbers.keys()];
  }
  return { tiers, layers: kept };
}

/** Counts the super-optimal orders, and cuts wherever all of them have placed the same set. */
export function* sharedRanks({ tiers, layers }: OrderGraph): Steps<{ count: bigint; blocks: Block[] }> {
  const onward = yield* pathsOnward(layers);
  const blocks: Block[] = [];
  let begun = new Set<number>();
  let start = 0;
  let members = 0;
  for (let depth = 0; depth < layers.length; depth++) {
    for (const tier of Array.from(layers[depth].tier)) {
      if (!begun.has(tier)) members += tiers[tier].length;
      begun.add(tier);
    }
    yield 20 + 10 * layers[depth].tier.length;
    if (start + members > depth + 1) continue;
    const sets = [...begun].map((tier) => tiers[tier]);
    const orders = (onward[start][0] / onward[depth + 1][0]) * shuffles(sets);
    blocks.push({
      rank: start + 1,
      candidates: sets.flat().sort((a, b) => a - b),
      pure: orders === factorial(members),
    });
    [begun, start, members] = [new Set(), depth + 1, 0];
  }
  return { count: onward[0][0] * shuffles(tiers), blocks };
}

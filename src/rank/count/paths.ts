import type { Steps } from "../steps.ts";
import { type Layer, nodeCount, type OrderGraph } from "./order-graph.ts";

const ZERO = BigInt(0);
const ONE = BigInt(1);

/** The work of one sum of large numbers, with the loop around it. */
const SUM_WORK = 10;

const factorials = [ONE];

export function factorial(n: number): bigint {
  while (factorials.length <= n) factorials.push(factorials[factorials.length - 1] * BigInt(factorials.length));
  return factorials[n];
}

/** The number of ways to shuffle each of these sets within itself. */
export const shuffles = (sets: readonly (readonly number[])[]): bigint =>
  sets.reduce((product, { length }) => (length > 1 ? product * factorial(length) : product), ONE);

/** A fraction of large numbers, to twelve decimals. */
export const ratio = (top: bigint, bottom: bigint): number => Number((top * BigInt(1e12)) / bottom) / 1e12;

/** By layer and node, the number of paths from there to the end. */
export function* pathsOnward(layers: readonly Layer[]): Steps<bigint[][]> {
  const onward: bigint[][] = [[ONE]];
  for (let depth = layers.length - 1; depth >= 0; depth--) {
    const { first, to } = layers[depth];
    const next = onward[0];
    const paths: bigint[] = [];
    for (let node = 0; node < first.length - 1; node++) {
      let sum = next[to[first[node]]];
      for (let edge = first[node] + 1; edge < first[node + 1]; edge++) sum += next[to[edge]];
      paths.push(sum);
      yield SUM_WORK * (first[node + 1] - first[node] + 1);
    }
    onward.unshift(paths);
  }
  return onward;
}

/** A candidate's places, counted from 1, over all the orders of a graph. */
export type Places = { total: bigint; best: number; worst: number };

/** How many orders a graph holds, and by tier the places of each of its members. */
export function* countOrders({ tiers, layers }: OrderGraph): Steps<{ count: bigint; places: Places[] }> {
  const onward = yield* pathsOnward(layers);
  const places: Places[] = tiers.map(() => ({ total: ZERO, best: 0, worst: 0 }));
  let reaching = [ONE];
  for (let depth = 0; depth < layers.length; depth++) {
    const { first, to, tier } = layers[depth];
    const after = onward[depth + 1];
    const next = after.map(() => ZERO);
    const through: bigint[] = [];
    for (let node = 0; node < nodeCount(layers[depth]); node++) {
      const paths = reaching[node];
      for (let edge = first[node]; edge < first[node + 1]; edge++) {
        next[to[edge]] += paths;
        through[tier[edge]] = (through[tier[edge]] ?? ZERO) + paths * after[to[edge]];
      }
      yield 3 * SUM_WORK * (first[node + 1] - first[node]);
    }
    through.forEach((paths, t) => {
      places[t].total += paths * BigInt(depth + 1);
      places[t].best ||= depth + 1;
      places[t].worst = depth + 1;
    });
    reaching = next;
  }
  const each = shuffles(tiers);
  // Over its shuffles, the members of a tier share its places equally.
  places.forEach((tier, t) => {
    tier.total = (tier.total * each) / BigInt(tiers[t].length);
  });
  return { count: reaching[0] * each, places };
}

import { indexes } from "../jury/jury.ts";
import { seeded } from "../jury/random.ts";
import { zeros } from "./arcs.ts";
import type { Block, Consensus } from "./consensus.ts";
import { boundIn, costIn, orderOf } from "./group.ts";
import type { Knot } from "./knot.ts";
import { approach, type Chain, chainFrom, sampleRound, scrambled } from "./sample.ts";
import type { Steps } from "./steps.ts";
import type { Stretch } from "./stretch.ts";
import { orderFrom } from "./sweep.ts";
import { twinsOf } from "./twins.ts";
import { leadsOf, walkFrom } from "./walk.ts";

/** Independent estimates. Two candidates with the same true mean fall the same way in all of them once in 2,048. */
const CHAINS = 12;

const LEAST_ROUNDS = 4;
const MOST_ROUNDS = 4000;

/** Cuts wherever all the orders have placed the same set, and no twin is parted from another. */
function commonBlocks(orders: readonly (readonly number[])[], twins: readonly number[][]): Block[] {
  const twinSet: number[][] = [];
  for (const set of twins) for (const c of set) twinSet[c] = set;
  const blocks: Block[] = [];
  let begun = new Set<number[]>();
  let [start, members] = [0, 0];
  orders[0].forEach((_, place) => {
    for (const order of orders) {
      const set = twinSet[order[place]];
      if (!begun.has(set)) members += set.length;
      begun.add(set);
    }
    if (start + members > place + 1) return;
    blocks.push({ rank: start + 1, candidates: [...begun].flat().sort((a, b) => a - b), pure: begun.size === 1 });
    [begun, start, members] = [new Set(), place + 1, 0];
  });
  return blocks;
}

/**
 * The consensus of a stretch that is not solved, for about this much work. Each chain samples the orders of the best
 * cost and picks the one closest to its own means. Candidates share a rank wherever the chains disagree.
 */
export function* estimate(stretch: Stretch, work: number, keepsOn: () => boolean): Steps<Consensus> {
  const { arcs, groups, knots } = stretch;
  const random = seeded(1);
  const leads = leadsOf(arcs);
  const twins = twinsOf(arcs);
  const anyBest = (knot: Knot): readonly number[] =>
    knot.choices ? orderFrom(knot.arcs, knot.choices, (count) => Math.floor(random() * count)) : knot.order;
  const chains: Chain[] = [];
  while (chains.length < CHAINS) {
    const start = groups.flatMap((group) => orderOf(group, anyBest));
    chains.push(chainFrom(walkFrom(arcs, leads, scrambled(arcs, start, random))));
    yield 8 * arcs.head.length + 100 * arcs.size;
  }
  // Early rounds still show where a chain began, so they count for less.
  let weights = 0;
  for (let round = 1, done = 0; round <= LEAST_ROUNDS || (done < work && round <= MOST_ROUNDS && keepsOn()); round++) {
    const weight = Math.sqrt(round);
    weights += weight;
    for (const chain of chains) {
      for (const step of sampleRound(chain, weight, random)) {
        done += step;
        yield step;
      }
    }
  }
  const meansOf = (sums: readonly (readonly number[])[]): number[] => {
    const means = zeros(arcs.size);
    for (const set of twins) {
      let total = 0;
      for (const own of sums) for (const c of set) total += own[c];
      for (const c of set) means[c] = total / (weights * sums.length * set.length);
    }
    return means;
  };
  const means = meansOf(chains.map(({ sums }) => sums));
  const picks: number[][] = [];
  for (const { walk, sums } of chains) {
    yield* approach(walk, meansOf([sums]));
    picks.push([...walk.order]);
  }
  const closeness = (order: readonly number[]): number => order.reduce((sum, c, place) => sum + place * means[c], 0);
  const { walk } = chains.reduce((one, other) => (closeness(other.walk.order) > closeness(one.walk.order) ? other : one));
  yield* approach(walk, means);
  const orders = [...new Map([walk.order, ...picks].map((order) => [order.join(), order])).values()];

  const standings = indexes(arcs.size).map((c) => ({ mean: 1 + means[c], best: arcs.size, worst: 1 }));
  for (const set of twins) {
    const best = Math.min(...set.flatMap((c) => chains.map((chain) => chain.best[c])), ...placesOf(set, orders));
    const worst = Math.max(...set.flatMap((c) => chains.map((chain) => chain.worst[c])), ...placesOf(set, orders));
    for (const c of set) Object.assign(standings[c], { best: best + 1, worst: worst + 1 });
  }
  const [cost, lowerBound] = [costIn(knots), boundIn(knots)];
  return {
    status: lowerBound < cost ? "unproven" : "estimated",
    order: orders[0],
    blocks: commonBlocks(orders, twins),
    standings,
    cost,
    lowerBound,
    optimalCount: null,
    superOptimalCount: null,
    orders: orders.map((order) => ({ order, superOptimal: false })),
    provenPlaces: 0,
  };
}

const placesOf = (set: readonly number[], orders: readonly number[][]): number[] =>
  set.flatMap((c) => orders.map((order) => order.indexOf(c)));

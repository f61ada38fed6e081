import { indexes } from "../jury/jury.ts";
import { type Random, seeded } from "../jury/random.ts";
import { placesIn } from "./arcs.ts";
import type { Block, Consensus, Standing } from "./consensus.ts";
import { orderOf } from "./group.ts";
import { boundIn, costIn } from "./knot.ts";
import { CHAINS, type Sample, sampleGroup } from "./sample.ts";
import type { Steps } from "./steps.ts";
import type { Stretch } from "./stretch.ts";
import { setNumbers, type Twins, twinsOf } from "./twins.ts";

type Orders = readonly (readonly number[])[];

export const distinct = (orders: Orders): Orders => [...new Map(orders.map((order) => [order.join(), order])).values()];

/**
 * Cuts the first order into shared ranks. Twins are never parted, nor two candidates whom another order swaps. Short of
 * a proven cost, such doubts would often chain from first to last, so a block only takes in the rivals of its leader.
 */
function blocksOf([order, ...others]: Orders, twins: Twins, isChained: boolean): Block[] {
  const places = placesIn(order);
  const lastRival = [...places];
  for (const other of others) {
    let last = 0;
    for (const c of other) {
      last = Math.max(last, places[c]);
      lastRival[c] = Math.max(lastRival[c], last);
    }
  }
  const setOf = setNumbers(twins);
  const lastTwin = twins.map((set) => Math.max(...set.map((c) => places[c])));
  const blocks: Block[] = [];
  for (let start = 0, end = 0; start < order.length; start = ++end) {
    for (let place = start; place <= end; place++) {
      end = Math.max(end, lastTwin[setOf[order[place]]], isChained || place === start ? lastRival[order[place]] : 0);
    }
    const candidates = order.slice(start, end + 1).sort((a, b) => a - b);
    blocks.push({ rank: start + 1, candidates, pure: twins[setOf[order[start]]].length === candidates.length });
  }
  return blocks;
}

/** Among n candidates, the kth of a separate group of m stands on average at k(n + 1) / (m + 1). */
const spread = (mean: number, group: number, size: number): number => (mean * (size + 1)) / (group + 1);

/** Interleaves one pick from each group, by their means. Equal ones fall at random, so that picks disagree on them. */
function interleaved({ arcs, groups }: Stretch, samples: readonly Sample[], pick: number, random: Random): number[] {
  const keyed = groups.flatMap(({ members }, g) => {
    const { order, means } = samples[g].picks[pick];
    const luck = random();
    let key = 0;
    return order.map((c, place) => {
      key = Math.max(key, Math.round(1e6 * spread(means[c], members.length, arcs.size)));
      return { candidate: members[c], key, luck, place };
    });
  });
  return keyed.sort((a, b) => a.key - b.key || a.luck - b.luck || a.place - b.place).map(({ candidate }) => candidate);
}

const isProven = ({ knots }: Stretch): boolean => boundIn(knots) === costIn(knots);

const twinsIn = ({ arcs, groups }: Stretch): Twins => (groups.length > 1 ? twinsOf(arcs) : groups[0].twins);

const inexact = (stretch: Stretch, orders: Orders, blocks: Block[], standings: Standing[]): Consensus => ({
  status: isProven(stretch) ? "estimated" : "unproven",
  order: orders[0],
  blocks,
  standings,
  cost: costIn(stretch.knots),
  lowerBound: boundIn(stretch.knots),
  optimalCount: null,
  superOptimalCount: null,
  orders: orders.map((order) => ({ order, superOptimal: false })),
  provenPlaces: 0,
});

/**
 * The consensus of a stretch that is not solved, from samples of its orders of the best cost. Candidates share a rank
 * wherever the picks of independent chains disagree, so noise decides nothing. `isEnough` is asked of the work that the
 * whole stretch would have had, at the rate of the group being sampled.
 */
export function* estimate(stretch: Stretch, isEnough: (work: number) => boolean): Steps<Consensus> {
  const { arcs, groups } = stretch;
  const random = seeded(1);
  const samples: Sample[] = [];
  const standings = new Array<Standing>(arcs.size);
  for (const group of groups) {
    const { length } = group.members;
    const sample = yield* sampleGroup(group, (work) => isEnough((work * arcs.size) / length), random);
    sample.standings.forEach(({ mean, best, worst }, c) => {
      standings[group.members[c]] = { mean: spread(mean, length, arcs.size), best, worst: worst + arcs.size - length };
    });
    samples.push(sample);
  }
  yield 1500 * arcs.size + 4 * arcs.head.length;
  const orders = distinct(indexes(CHAINS + 1).map((pick) => interleaved(stretch, samples, pick, random)));
  return inexact(stretch, orders, blocksOf(orders, twinsIn(stretch), isProven(stretch)), standings);
}

/** About what the briefest estimate takes. */
export const estimateWork = ({ arcs }: Stretch): number => arcs.size * (6000 + 60 * arcs.size) + 80 * arcs.head.length;

/**
 * The consensus of a stretch with no work left even to sample: its best order, where that order is the answer. Where
 * the cost is proven, the answer lies in the means alone, so nobody can be told apart.
 */
export function unsampled(stretch: Stretch): Consensus {
  const order = stretch.groups.flatMap((group) => orderOf(group).map((c) => group.members[c]));
  const isBlind = isProven(stretch) || stretch.groups.length > 1;
  const blocks = blocksOf(isBlind ? [order, [...order].reverse()] : [order], twinsIn(stretch), true);
  const standings = new Array<Standing>(order.length);
  for (const { rank, candidates } of blocks) {
    const worst = rank + candidates.length - 1;
    for (const c of candidates) standings[c] = { mean: (rank + worst) / 2, best: rank, worst };
  }
  return inexact(stretch, [order], blocks, standings);
}

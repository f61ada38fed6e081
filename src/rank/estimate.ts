import { seeded } from "../jury/random.ts";
import { placesIn, zeros } from "./arcs.ts";
import { orderFrom } from "./choices.ts";
import type { Block, Consensus, Standing } from "./consensus.ts";
import { orderOf } from "./group.ts";
import { boundIn, costIn, type Knot } from "./knot.ts";
import { approach, type Chain, chainFrom, sampleRound, scrambled } from "./sample.ts";
import type { Steps } from "./steps.ts";
import type { Stretch } from "./stretch.ts";
import { twinsOf } from "./twins.ts";
import { leadsOf, walkFrom } from "./walk.ts";

type Orders = readonly (readonly number[])[];

/** Independent estimates. Two candidates with the same true mean fall the same way in all of them once in 2,048. */
const CHAINS = 12;

const LEAST_ROUNDS = 2;
const MOST_ROUNDS = 4000;

export const distinct = (orders: Orders): Orders => [...new Map(orders.map((order) => [order.join(), order])).values()];

/** Runs chains from scattered orders of the best cost, until `isEnough` of the work done. */
function* sampled({ arcs, groups }: Stretch, isEnough: (work: number) => boolean): Steps<Chain[]> {
  const random = seeded(1);
  const leads = leadsOf(arcs);
  const anyBest = (knot: Knot): readonly number[] =>
    knot.choices ? orderFrom(knot.arcs, knot.choices, (count) => Math.floor(random() * count)) : knot.order;
  const chains: Chain[] = [];
  while (chains.length < CHAINS) {
    const start = groups.flatMap((group) => orderOf(group, anyBest));
    chains.push(chainFrom(walkFrom(arcs, leads, scrambled(arcs, start, random))));
    yield 10 * arcs.head.length + 100 * arcs.size;
  }
  for (let round = 1, done = 0; round <= LEAST_ROUNDS || (round <= MOST_ROUNDS && !isEnough(done)); round++) {
    for (const chain of chains) {
      // Early rounds still show where a chain began, so they count for less.
      for (const work of sampleRound(chain, Math.sqrt(round), random)) {
        done += work;
        yield work;
      }
    }
  }
  return chains;
}

/** Mean places, counted from 0, over some chains. Twins have the same true mean, so they pool theirs. */
function meansOver(chains: readonly Chain[], twins: Orders): number[] {
  const means = zeros(chains[0].sums.length);
  for (const set of twins) {
    let total = 0;
    for (const { sums, weights } of chains) for (const c of set) total += sums[c] / weights;
    for (const c of set) means[c] = total / (chains.length * set.length);
  }
  return means;
}

function standingsOver(chains: readonly Chain[], twins: Orders, orders: Orders): Standing[] {
  const means = meansOver(chains, twins);
  const seen = [...chains.flatMap(({ best, worst }) => [best, worst]), ...orders.map(placesIn)];
  const standings = new Array<Standing>(means.length);
  for (const set of twins) {
    const places = set.flatMap((c) => seen.map((list) => list[c] + 1));
    const standing = { mean: means[set[0]] + 1, best: Math.min(...places), worst: Math.max(...places) };
    for (const c of set) standings[c] = standing;
  }
  return standings;
}

/** Cuts wherever all the orders have placed the same set, and no twin is parted from another. */
function commonBlocks(orders: Orders, twins: Orders): Block[] {
  const twinSet: (readonly number[])[] = [];
  for (const set of twins) for (const c of set) twinSet[c] = set;
  const blocks: Block[] = [];
  let begun = new Set<readonly number[]>();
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
 * The consensus of a stretch that is not solved. Each chain samples the orders of the best cost, and picks the one
 * closest to its own means. Candidates share a rank wherever the chains disagree, so noise decides nothing.
 */
export function* estimate(stretch: Stretch, isEnough: (work: number) => boolean): Steps<Consensus> {
  const { arcs, knots } = stretch;
  const twins = twinsOf(arcs);
  const chains = yield* sampled(stretch, isEnough);
  const picks: number[][] = [];
  for (const chain of chains) {
    yield* approach(chain.walk, meansOver([chain], twins));
    picks.push([...chain.walk.order]);
  }
  const means = meansOver(chains, twins);
  const closeness = picks.map((order) => order.reduce((sum, c, place) => sum + place * means[c], 0));
  const { walk } = chains[closeness.indexOf(Math.max(...closeness))];
  yield* approach(walk, means);
  const orders = distinct([walk.order, ...picks]);
  const [cost, lowerBound] = [costIn(knots), boundIn(knots)];
  yield 1000 * arcs.size + 6 * arcs.head.length;
  return {
    status: lowerBound < cost ? "unproven" : "estimated",
    order: orders[0],
    blocks: commonBlocks(orders, twins),
    standings: standingsOver(chains, twins, orders),
    cost,
    lowerBound,
    optimalCount: null,
    superOptimalCount: null,
    orders: orders.map((order) => ({ order, superOptimal: false })),
    provenPlaces: 0,
  };
}

import { indexes } from "../jury/jury.ts";
import { type Random, seeded } from "../jury/random.ts";
import type { Block, Consensus, Standing } from "./consensus.ts";
import { boundIn, costIn } from "./knot.ts";
import { CHAINS, type Sample, sampleGroup } from "./sample.ts";
import type { Steps } from "./steps.ts";
import type { Stretch } from "./stretch.ts";
import { setNumbers, twinsOf } from "./twins.ts";

type Orders = readonly (readonly number[])[];

export const distinct = (orders: Orders): Orders => [...new Map(orders.map((order) => [order.join(), order])).values()];

/** Cuts wherever all the orders have placed the same set, and no twin is parted from another. */
function commonBlocks(orders: Orders, twins: Orders): Block[] {
  const setOf = setNumbers(twins);
  const blocks: Block[] = [];
  let begun = new Set<number>();
  let [start, members] = [0, 0];
  orders[0].forEach((_, place) => {
    for (const order of orders) {
      const set = setOf[order[place]];
      if (!begun.has(set)) members += twins[set].length;
      begun.add(set);
    }
    if (start + members > place + 1) return;
    const candidates = [...begun].flatMap((set) => twins[set]).sort((a, b) => a - b);
    blocks.push({ rank: start + 1, candidates, pure: begun.size === 1 });
    [begun, start, members] = [new Set(), place + 1, 0];
  });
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

/**
 * The consensus of a stretch that is not solved, from samples of its orders of the best cost. Candidates share a rank
 * wherever the picks of independent chains disagree, so noise decides nothing. `isEnough` is asked of the work that the
 * whole stretch would have had, at the rate of the group being sampled.
 */
export function* estimate(stretch: Stretch, isEnough: (work: number) => boolean): Steps<Consensus> {
  const { arcs, groups, knots } = stretch;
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
  const orders = distinct(indexes(CHAINS + 1).map((pick) => interleaved(stretch, samples, pick, random)));
  const [cost, lowerBound] = [costIn(knots), boundIn(knots)];
  yield 2500 * arcs.size + 4 * arcs.head.length;
  return {
    status: lowerBound < cost ? "unproven" : "estimated",
    order: orders[0],
    blocks: commonBlocks(orders, groups.length > 1 ? twinsOf(arcs) : groups[0].twins),
    standings,
    cost,
    lowerBound,
    optimalCount: null,
    superOptimalCount: null,
    orders: orders.map((order) => ({ order, superOptimal: false })),
    provenPlaces: 0,
  };
}

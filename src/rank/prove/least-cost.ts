import { bestPacking } from "../bound/best-packing.ts";
import { type Packing, provenBy } from "../bound/packing.ts";
import { freshPricing } from "../bound/pricing.ts";
import { packTriangles } from "../bound/triangles.ts";
import { contradictedBy, netCost } from "../split/arcs.ts";
import type { Knot } from "../split/knot.ts";
import { mergedKnot, unmerged } from "../split/merged.ts";
import { elderTwins } from "../split/twins.ts";
import { firstOf, type Room, type Steps, until } from "../steps.ts";
import { orderFrom } from "../sweep/choices.ts";
import { sweep } from "../sweep/sweep.ts";
import { descend, keepAnnealing } from "./local-search.ts";
import { type Listener, searchTree } from "./tree.ts";
import { leadsOf, walkFrom } from "./walk.ts";

/** From this many arcs on, one round of pricing is so slow that a quick bound comes first. */
const MANY_ARCS = 10_000;

/** With more units than this between cost and bound, a proof is unlikely and a better order is worth more. */
const WIDE_GAP = 9;

const isProven = (knot: Knot): boolean => knot.lowerBound >= knot.cost;

const typicalWeight = ({ arcs, order, cost }: Knot): number => cost / contradictedBy(arcs, order).length;

function raise(knot: Knot, bound: number): void {
  knot.lowerBound = Math.max(knot.lowerBound, Math.min(bound, knot.cost));
}

function offer(knot: Knot, order: readonly number[]): void {
  const cost = netCost(knot.arcs, order);
  if (cost < knot.cost) [knot.order, knot.cost] = [order, cost];
}

/** Ever wider sweeps for a cheaper order. One that leaves no set aside settles the matter. */
function* sweepWider(knot: Knot, packing: Packing, room: Room): Steps<true | undefined> {
  const elders = elderTwins(knot.twins);
  for (let width = 2; !isProven(knot); width *= 4) {
    const result = yield* sweep(knot.arcs, packing, { limit: knot.cost - 1, width, elders }, room);
    if (!result) return undefined;
    if (result.found) offer(knot, orderFrom(knot.arcs, result.found.choices));
    raise(knot, result.lowerBound);
  }
  return true;
}

function* raiseBound(knot: Knot, room: Room): Steps<true | undefined> {
  const { arcs, unit } = knot;
  const order = (): readonly number[] => knot.order;
  if (arcs.head.length >= MANY_ARCS) yield* packTriangles(arcs, knot.order, (total) => raise(knot, total));
  const packed = yield* bestPacking(arcs, freshPricing(arcs, unit), order, (packing) => {
    raise(knot, provenBy(packing));
    return isProven(knot);
  });
  knot.pricing = packed.pricing;
  if (isProven(knot)) return true;
  const listener: Listener = {
    *onOrder(found) {
      offer(knot, found);
      yield 4 * arcs.head.length;
    },
    onBound: (bound) => raise(knot, bound),
  };
  const half = (): number => room() / 2;
  const quest = { arcs, unit, order, limit: () => knot.cost - 1 };
  return yield* firstOf([
    { steps: sweepWider(knot, packed.packing, half), share: () => 1 },
    { steps: searchTree(quest, packed.pricing, listener, half), share: () => 5 },
  ]);
}

function* closeGap(knot: Knot, room: Room): Steps {
  const walk = walkFrom(knot.arcs, leadsOf(knot.arcs), knot.order);
  yield* descend(walk, knot);
  knot.unit = typicalWeight(knot);
  yield 6 * knot.arcs.head.length;
  function* annealToBound(): Steps<true> {
    yield* until(() => isProven(knot), keepAnnealing(walk, knot, knot.unit));
    return true;
  }
  // Neither attempt has an answer before the cost is proven, and annealing never gives up.
  yield* firstOf([
    { steps: raiseBound(knot, room), share: () => (knot.cost - knot.lowerBound > WIDE_GAP * knot.unit ? 0.4 : 8) },
    { steps: annealToBound(), share: () => 1 },
  ]);
  knot.lowerBound = knot.cost;
}

/** Lowers a knot's cost and raises its bound until they meet. If room runs out first, it goes on annealing. */
export function* proveLeastCost(knot: Knot, room: Room): Steps {
  const merged = mergedKnot(knot);
  if (!merged) return yield* closeGap(knot, room);
  knot.merged = merged;
  const follow = (): void => {
    if (merged.cost < knot.cost) [knot.order, knot.cost] = [unmerged(knot, merged.order), merged.cost];
    raise(knot, merged.lowerBound);
  };
  yield 12 * merged.arcs.head.length + knot.arcs.head.length;
  for (const work of closeGap(merged, room)) {
    follow();
    yield work;
  }
  follow();
  knot.unit = typicalWeight(knot);
}

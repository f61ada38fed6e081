import type { Consensus, Standing } from "../consensus.ts";
import { exactConsensus } from "../count/exact.ts";
import { sweepContested } from "../prove/all-choices.ts";
import { meetContested } from "../prove/contested.ts";
import type { Group } from "../split/group.ts";
import { boundIn, costIn, type Knot } from "../split/knot.ts";
import type { Room, Steps } from "../steps.ts";
import type { Stretch } from "../stretch.ts";
import { doubtingUnmet } from "./ties.ts";

/**
 * An estimate for when the least cost is proven, but not that every contested arc has been met. The sample is all the
 * optimal orders that contradict only the arcs met so far. Undefined if that is not
 * how things stand, or for want of room.
 */
export function* likelyConsensus({ groups, knots }: Stretch, room: Room): Steps<Consensus | undefined> {
  if (knots.every(({ choices }) => choices) || boundIn(knots) < costIn(knots)) return undefined;
  const likely: Group[] = [];
  for (const group of groups) {
    const own: Knot[] = [];
    for (const knot of group.knots) {
      if (!knot.choices && !knot.contested) yield* meetContested(knot, room);
      const choices = knot.choices ?? (yield* sweepContested(knot, room));
      if (!choices) return undefined;
      knot.met = choices;
      own.push({ ...knot, choices });
    }
    likely.push({ ...group, knots: own });
  }
  const counted = yield* exactConsensus(likely, room);
  if (!counted) return undefined;
  return {
    ...counted,
    status: "estimated",
    blocks: doubtingUnmet(counted.blocks, counted.standings as Standing[], knots),
    optimalCount: null,
    superOptimalCount: null,
    orders: counted.orders.map(({ order }) => ({ order, superOptimal: false })),
    provenPlaces: 0,
  };
}

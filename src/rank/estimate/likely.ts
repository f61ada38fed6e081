import type { Block, Consensus, Standing } from "../consensus.ts";
import { exactConsensus } from "../count/exact.ts";
import { sweepContested } from "../prove/all-choices.ts";
import { meetContested } from "../prove/contested.ts";
import type { Group } from "../split/group.ts";
import { boundIn, costIn, type Knot } from "../split/knot.ts";
import type { Room, Steps } from "../steps.ts";
import type { Stretch } from "../stretch.ts";

/** A lead in mean place that a family of orders not yet met could well undo. */
const DOUBT = 0.25;

function mergedWhereClose(blocks: readonly Block[], standings: readonly Standing[]): Block[] {
  const meansIn = ({ candidates }: Block): number[] => candidates.map((c) => standings[c].mean);
  const merged: Block[] = [];
  for (const block of blocks) {
    const last = merged[merged.length - 1];
    const isClose =
      last && meansIn(block).some((mean) => meansIn(last).some((other) => Math.abs(mean - other) < DOUBT));
    if (!isClose) merged.push(block);
    else {
      const candidates = [...last.candidates, ...block.candidates].sort((a, b) => a - b);
      merged[merged.length - 1] = { rank: last.rank, candidates, pure: false };
    }
  }
  return merged;
}

/**
 * An estimate for when the least cost is proven, but not that every contested arc has been met. The sample is all the
 * optimal orders that contradict only the arcs met so far, which are usually all there are. Undefined if that is not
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
      own.push({ ...knot, choices });
    }
    likely.push({ ...group, knots: own });
  }
  const counted = yield* exactConsensus(likely, room);
  if (!counted) return undefined;
  return {
    ...counted,
    status: "estimated",
    blocks: mergedWhereClose(counted.blocks, counted.standings as Standing[]),
    optimalCount: null,
    superOptimalCount: null,
    orders: counted.orders.map(({ order }) => ({ order, superOptimal: false })),
    provenPlaces: 0,
  };
}

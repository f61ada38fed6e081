import { emptyMatrix } from "../../jury/matrices.ts";
import type { Consensus } from "../consensus.ts";
import { inSeries, type Piece } from "../count/series.ts";
import { type Arcs, arcsAmong, arcsOf, netCost } from "../split/arcs.ts";
import { stretchesOf } from "../split/parts.ts";
import { type Room, type Steps, until } from "../steps.ts";
import { type Stretch, solve, stretchOf } from "../stretch.ts";
import { everContradicted } from "../sweep/choices.ts";
import { distinct } from "./estimate.ts";

/** The work spent on ranking one run of leaders. */
const LEADERS_WORK = 2_000_000;

/** How many places are worth proving this way. */
const LEADING_PLACES = 10;

/** The arcs that every optimal order follows: those outside knots, and those that no choice of a solved knot goes against. */
function certainArcs({ arcs, groups }: Stretch): Arcs {
  const certain = emptyMatrix(arcs.size);
  arcs.head.forEach((d, arc) => {
    certain[arcs.tail[arc]][d] = 1;
  });
  for (const group of groups) {
    for (const knot of group.knots) {
      const outside = knot.members.map((c) => group.members[c]);
      const { tail, head } = knot.arcs;
      for (const arc of knot.choices ? everContradicted(knot.arcs, knot.choices) : head.keys()) {
        certain[outside[tail[arc]]][outside[head[arc]]] = 0;
      }
    }
  }
  return arcsOf(certain);
}

/**
 * Proves what it can of an estimate's first places. Where the same candidates lead every optimal order, those orders
 * are all the pairings of an order of the leaders with one of the rest. The leaders' means and ranks are then their
 * own affair, however the rest turns out. Without such a cut they depend on the rest, and nothing is claimed.
 */
export function* withProvenLeaders(stretch: Stretch, estimate: Consensus, room: Room): Steps<Consensus> {
  const { arcs, knots } = stretch;
  if (!knots.some(({ choices }) => choices)) return estimate;
  const pieces: Piece[] = [];
  let places = 0;
  for (const members of stretchesOf(certainArcs(stretch)).slice(0, -1)) {
    const leaders = stretchOf(members, arcsAmong(arcs, members));
    if (places < LEADING_PLACES) yield* until((work) => work > LEADERS_WORK, solve(leaders, room));
    if (!leaders.consensus) break;
    pieces.push({ members, consensus: leaders.consensus });
    places += members.length;
  }
  yield 10 * arcs.size ** 2;
  const proven = inSeries(arcs.size, pieces);
  const orders = estimate.orders.map(({ order }) => [...proven.order, ...order.slice(places)]);
  // Orders short of the least cost need not put the leaders first.
  const fits = estimate.orders.every(
    ({ order }, k) =>
      order.slice(0, places).every((c) => proven.standings[c]) && netCost(arcs, orders[k]) === estimate.cost,
  );
  if (!fits) return estimate;
  const rest = estimate.blocks
    .filter(({ rank, candidates }) => rank + candidates.length > places + 1)
    .map(({ rank, candidates, pure }) => ({
      rank: Math.max(rank, places + 1),
      candidates: candidates.filter((c) => !proven.standings[c]),
      pure,
    }));
  return {
    ...estimate,
    order: orders[0],
    blocks: [...proven.blocks, ...rest],
    standings: estimate.standings.map((standing, c) => proven.standings[c] ?? standing),
    orders: distinct(orders).map((order) => ({ order, superOptimal: false })),
    provenPlaces: places,
  };
}

import { indexes } from "../../jury/jury.ts";
import { type Consensus, LISTED_ORDERS } from "../consensus.ts";
import { chainOf, listOrders } from "./order-graph.ts";
import { factorial } from "./paths.ts";

/** The consensus of candidates with no arc among them: every order of them is super-optimal. */
export function tiedConsensus(size: number): Consensus {
  const candidates = indexes(size);
  const count = String(factorial(size));
  const standing = { mean: (size + 1) / 2, best: 1, worst: size };
  return {
    status: "exact",
    order: candidates,
    blocks: [{ rank: 1, candidates, pure: true }],
    standings: candidates.map(() => standing),
    cost: 0,
    lowerBound: 0,
    optimalCount: count,
    superOptimalCount: count,
    orders: listOrders([chainOf([candidates])], LISTED_ORDERS).map((order) => ({ order, superOptimal: true })),
    provenPlaces: size,
  };
}

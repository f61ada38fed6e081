import { seeded } from "../jury/random.ts";
import { contradictedBy, HEAVIEST } from "./arcs.ts";
import type { Knot } from "./knot.ts";
import type { Pricing } from "./pricing.ts";
import type { Room, Steps } from "./steps.ts";
import { searchTree } from "./tree.ts";
import { leadsOf, takeWork, walkFrom, wander } from "./walk.ts";

/** The discount on an arc not yet known to be contested is a typical weight divided by this. */
const FINENESS = 128;

/** How long to wander from each order found, to meet the arcs that its equals contradict. */
const ROUNDS = 30;

/**
 * Marks every arc that some optimal order contradicts, and perhaps a few more; undefined for want of room. The least
 * cost must be proven. Unmarked arcs get a small discount, so an optimal order that contradicts one undercuts the
 * least cost. The tree finds such orders, and their arcs are marked, until it proves that none is left.
 */
export function* contestedArcs(knot: Knot, pricing: Pricing, room: Room): Steps<Uint8Array | undefined> {
  const { arcs, cost, unit } = knot;
  const factor = Math.ceil(FINENESS / unit);
  const discount = Math.ceil(unit / FINENESS);
  const full = arcs.weight.map((weight) => Math.min(HEAVIEST, weight * factor));
  const isContested = Uint8Array.from(full, (weight) => Number(weight <= discount));
  const weight = full.map((one, arc) => (isContested[arc] ? one : one - discount));
  const leads = leadsOf(arcs);
  const random = seeded(1);
  yield 20 * weight.length;
  function* mark(order: readonly number[]): Steps {
    const walk = walkFrom(arcs, leads, order);
    for (let round = walk.cost > cost ? 1 : ROUNDS; round > 0; round--) {
      for (const arc of contradictedBy(arcs, walk.order)) {
        isContested[arc] = 1;
        weight[arc] = full[arc];
      }
      for (let c = 0; c < arcs.size; c++) wander(walk, c, 0, 0, random);
      yield takeWork(walk) + 3 * weight.length;
    }
  }
  yield* mark(knot.order);
  const quest = {
    arcs: { ...arcs, weight },
    unit: unit * factor,
    order: () => knot.order,
    limit: () => cost * factor - discount,
  };
  const scaled = {
    ...pricing,
    amounts: pricing.amounts.map((amount) => amount * factor),
    stiffness: pricing.stiffness.map((stiffness) => stiffness / factor),
  };
  return (yield* searchTree(quest, scaled, { onOrder: mark }, room)) && isContested;
}

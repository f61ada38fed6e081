import { seeded } from "../jury/random.ts";
import { contradictedBy, HEAVIEST } from "./arcs.ts";
import type { Packed } from "./best-packing.ts";
import { everContradicted } from "./choices.ts";
import type { Knot } from "./knot.ts";
import type { Room, Steps } from "./steps.ts";
import { sweep } from "./sweep.ts";
import { searchTree } from "./tree.ts";
import { leadsOf, takeWork, walkFrom, wander } from "./walk.ts";

/** The discount on an arc not yet known to be contested is a typical weight divided by this. */
const FINENESS = 128;

/** How long to wander from each order found, to meet the arcs that its equals contradict. */
const ROUNDS = 30;

/** A narrow sweep meets most of the contested arcs before the tree begins. */
const WIDTH = 32;

/**
 * Marks every arc that some optimal order contradicts, and perhaps a few more. Gives undefined for want of room. The least
 * cost must be proven. Unmarked arcs get a small discount, so an optimal order that contradicts one undercuts the
 * least cost. The tree finds such orders, and their arcs are marked, until it proves that none is left.
 */
export function* markContested(knot: Knot, { pricing, packing }: Packed, room: Room): Steps<true | undefined> {
  const { arcs, cost, unit } = knot;
  const factor = Math.ceil(FINENESS / unit);
  const discount = Math.ceil(unit / FINENESS);
  const full = arcs.weight.map((weight) => Math.min(HEAVIEST, weight * factor));
  const isContested = Uint8Array.from(full, (weight) => Number(weight <= discount));
  const weight = full.map((one, arc) => (isContested[arc] ? one : one - discount));
  const leads = leadsOf(arcs);
  const random = seeded(1);
  yield 20 * weight.length;
  const mark = (contradicted: Iterable<number>): void => {
    for (const arc of contradicted) [isContested[arc], weight[arc]] = [1, full[arc]];
  };
  function* markAround(order: readonly number[]): Steps {
    const walk = walkFrom(arcs, leads, order);
    for (let round = walk.cost > cost ? 1 : ROUNDS; round > 0; round--) {
      mark(contradictedBy(arcs, walk.order));
      for (let c = 0; c < arcs.size; c++) wander(walk, c, 0, 0, random);
      yield takeWork(walk) + 3 * weight.length;
    }
  }
  yield* markAround(knot.order);
  knot.contested = isContested;
  const met = (yield* sweep(arcs, packing, { limit: cost, width: WIDTH }, room))?.found;
  if (met) mark(everContradicted(arcs, met.choices));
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
  return yield* searchTree(quest, scaled, { onOrder: markAround }, room);
}

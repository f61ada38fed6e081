import { seeded } from "../jury/random.ts";
import { type Arcs, arcsAmong, netCost } from "./arcs.ts";
import { anneal, descend } from "./local-search.ts";
import { improve, type Packing, packerOf, packingOf } from "./packing.ts";
import type { Room, Steps } from "./steps.ts";
import { type Choice, orderFrom, sweep } from "./sweep.ts";
import { elderTwins, twinsOf } from "./twins.ts";
import { leadsOf, walkFrom } from "./walk.ts";

/** Candidates tied together by cycles, and what is known so far of their best orders. */
export type Knot = {
  /** Who they are outside the knot. Inside, they are numbered by their place in this list. */
  readonly members: readonly number[];
  readonly arcs: Arcs;
  order: readonly number[];
  cost: number;
  lowerBound: number;
  packing?: Packing;
  /** Every way to pay the least cost, once known. */
  choices?: readonly Choice[];
};

/** The knot of these candidates, who start in the order of their `places`. */
export function knotOf(whole: Arcs, members: readonly number[], places: readonly number[]): Knot {
  const arcs = arcsAmong(whole, members);
  const order = members.map((_, k) => k).sort((a, b) => places[members[a]] - places[members[b]]);
  return { members, arcs, order, cost: netCost(arcs, order), lowerBound: 0 };
}

export function* proveLeastCost(knot: Knot, room: Room): Steps {
  const { arcs } = knot;
  const walk = walkFrom(arcs, leadsOf(arcs), knot.order);
  const unit = arcs.weight.reduce((a, b) => a + b, 0) / arcs.weight.length;
  const random = seeded(1);
  yield* descend(walk, knot);
  const packer = packerOf(arcs, unit);
  const elders = elderTwins(twinsOf(arcs));
  for (let width = 8; knot.lowerBound < knot.cost; width *= 4) {
    yield* anneal(walk, knot, width, unit, random);
    for (let round = 0; round < 8; round++) yield* improve(packer, knot.order);
    knot.packing = packingOf(packer);
    knot.lowerBound = Math.max(knot.lowerBound, Math.ceil(knot.packing.total / knot.packing.scale));
    if (knot.lowerBound === knot.cost) return;
    const found = yield* sweep(arcs, elders, knot.packing, knot.cost - 1, width, room);
    if (found.cost < knot.cost)
      Object.assign(knot, { cost: found.cost, order: orderFrom(arcs, found.choices, () => 0) });
    if (found.dropped === 0) return;
    knot.lowerBound = Math.max(knot.lowerBound, Math.min(knot.cost, found.dropped));
  }
}

export function* findChoices(knot: Knot, room: Room): Steps {
  if (!knot.packing || knot.lowerBound < knot.cost) return;
  const found = yield* sweep(knot.arcs, elderTwins(twinsOf(knot.arcs)), knot.packing, knot.cost, Infinity, room);
  if (found.cost === knot.cost) knot.choices = found.choices;
}

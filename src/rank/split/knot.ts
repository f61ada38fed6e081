import type { Packed } from "../bound/best-packing.ts";
import type { Pricing } from "../bound/pricing.ts";
import type { Choice } from "../sweep/choices.ts";
import { type Arcs, arcsAmong, netCost } from "./arcs.ts";
import type { Twins } from "./twins.ts";

/** Candidates tied together by cycles, and what is known so far of their best orders. */
export type Knot = {
  /** Who they are outside the knot. Inside, they are numbered by their place in this list. */
  readonly members: readonly number[];
  readonly arcs: Arcs;
  /** Those who are twins in the whole jury. Others may look alike inside the knot, and differ outside it. */
  readonly twins: Twins;
  order: readonly number[];
  cost: number;
  lowerBound: number;
  /** The mean weight of the arcs that a good order contradicts, which gives the scale of every guess. */
  unit: number;
  /** The latest pricing of its arcs, and the packing made once the cost is proven. */
  pricing?: Pricing;
  tight?: Packed;
  /** The same knot with its twins merged, where it has any. */
  merged?: Knot;
  /** By arc, whether an optimal order met so far contradicts it. */
  contested?: Uint8Array;
  /** The work spent looking for more such arcs since the last was found. */
  quiet?: number;
  /** Some ways to pay the least cost. */
  met?: readonly Choice[];
  /** Every way to pay the least cost, once known. */
  choices?: readonly Choice[];
};

/** The knot of these candidates, who start in the order of their `places`. */
export function knotOf(whole: Arcs, members: readonly number[], allTwins: Twins, places: readonly number[]): Knot {
  const arcs = arcsAmong(whole, members);
  const order = members.map((_, k) => k).sort((a, b) => places[members[a]] - places[members[b]]);
  const numbers = new Map(members.map((c, k) => [c, k]));
  const twins = allTwins.filter(([c]) => numbers.has(c)).map((set) => set.map((c) => numbers.get(c) as number));
  // A knot has a cycle, so it costs at least 1.
  return { members, arcs, twins, order, cost: netCost(arcs, order), lowerBound: 1, unit: 1 };
}

export const costIn = (knots: readonly Knot[]): number => knots.reduce((sum, { cost }) => sum + cost, 0);

export const boundIn = (knots: readonly Knot[]): number => knots.reduce((sum, { lowerBound }) => sum + lowerBound, 0);

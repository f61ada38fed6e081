import { type Arcs, arcsAmong, netCost } from "./arcs.ts";
import type { Packed } from "./best-packing.ts";
import type { Choice } from "./choices.ts";

/** Candidates tied together by cycles, and what is known so far of their best orders. */
export type Knot = {
  /** Who they are outside the knot. Inside, they are numbered by their place in this list. */
  readonly members: readonly number[];
  readonly arcs: Arcs;
  order: readonly number[];
  cost: number;
  lowerBound: number;
  /** The mean weight of the arcs that a good order contradicts, which gives the scale of every guess. */
  unit: number;
  packed?: Packed;
  /** Every way to pay the least cost, once known. */
  choices?: readonly Choice[];
};

/** The knot of these candidates, who start in the order of their `places`. */
export function knotOf(whole: Arcs, members: readonly number[], places: readonly number[]): Knot {
  const arcs = arcsAmong(whole, members);
  const order = members.map((_, k) => k).sort((a, b) => places[members[a]] - places[members[b]]);
  // A knot has a cycle, so it costs at least 1.
  return { members, arcs, order, cost: netCost(arcs, order), lowerBound: 1, unit: 1 };
}

export const costIn = (knots: readonly Knot[]): number => knots.reduce((sum, { cost }) => sum + cost, 0);

export const boundIn = (knots: readonly Knot[]): number => knots.reduce((sum, { lowerBound }) => sum + lowerBound, 0);

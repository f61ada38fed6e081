import { orderByWins } from "../prove/local-search.ts";
import { type Arcs, placesIn } from "./arcs.ts";
import { type Knot, knotOf } from "./knot.ts";
import { strongParts } from "./parts.ts";
import { type Twins, twinsOf } from "./twins.ts";

/** Candidates ranked together, and their knots. Only a knot costs anything, and each can be solved alone. */
export type Group = {
  /** Who they are outside the group. Inside, they are numbered by their place in this list. */
  readonly members: readonly number[];
  readonly arcs: Arcs;
  readonly twins: Twins;
  /** The strongly connected parts, in an order that every arc between them follows: a knot, or a lone candidate. */
  readonly parts: readonly (Knot | number)[];
  readonly knots: readonly Knot[];
};

/** `hint` gives, by candidate outside the group, its place in a good order. */
export function groupOf(members: readonly number[], arcs: Arcs, hint?: readonly number[]): Group {
  const twins = twinsOf(arcs);
  const strong = strongParts(arcs);
  const places = hint ? members.map((c) => hint[c]) : strong.length < arcs.size ? placesIn(orderByWins(arcs)) : [];
  const parts = strong.map((part) => (part.length > 1 ? knotOf(arcs, part, twins, places) : part[0]));
  return { members, arcs, twins, parts, knots: parts.filter((part): part is Knot => typeof part !== "number") };
}

/** An order of the group, given one for each knot: by default, its best so far. */
export const orderOf = ({ parts }: Group, orderIn = (knot: Knot) => knot.order): number[] =>
  parts.flatMap((part) => (typeof part === "number" ? part : orderIn(part).map((c) => part.members[c])));

import { indexes } from "../../jury/jury.ts";
import { everContradicted } from "../sweep/choices.ts";
import { arcsAmong, HEAVIEST, placesIn } from "./arcs.ts";
import { type Knot, knotOf } from "./knot.ts";
import { setNumbers } from "./twins.ts";

/**
 * The knot with each set of twins as one heavy candidate; undefined if it has no twins or the weights would overflow.
 * An order costs the mean, over the ways to pick one twin of each set, of what the picked ones' order costs in the
 * merged knot. So both have the same least cost, and in an optimal order every such pick is optimal too.
 */
export function mergedKnot({ arcs, twins, order }: Knot): Knot | undefined {
  if (twins.length === arcs.size) return undefined;
  const eldest = twins.map(([c]) => c);
  const light = arcsAmong(arcs, eldest);
  const weights = Array.from(
    light.weight,
    (one, arc) => one * twins[light.tail[arc]].length * twins[light.head[arc]].length,
  );
  if (weights.some((weight) => weight > HEAVIEST)) return undefined;
  const places = placesIn(order);
  const sets = indexes(twins.length);
  const heavy = { ...light, weight: Int32Array.from(weights) };
  return knotOf(
    heavy,
    sets,
    sets.map((set) => [set]),
    eldest.map((c) => places[c]),
  );
}

/** A knot's order, from one of its merged knot. */
export const unmerged = ({ twins }: Knot, order: readonly number[]): number[] => order.flatMap((set) => twins[set]);

/** By arc of a knot, whether an optimal order contradicts it, going by the choices of its merged knot. */
export function contestedByMerged({ arcs, twins }: Knot, merged: Knot): Uint8Array | undefined {
  if (!merged.choices) return undefined;
  const setOf = setNumbers(twins);
  const isPair = new Uint8Array(twins.length ** 2);
  for (const arc of everContradicted(merged.arcs, merged.choices)) {
    isPair[merged.arcs.tail[arc] * twins.length + merged.arcs.head[arc]] = 1;
  }
  return new Uint8Array(arcs.head.length).map(
    (_, arc) => isPair[setOf[arcs.tail[arc]] * twins.length + setOf[arcs.head[arc]]],
  );
}

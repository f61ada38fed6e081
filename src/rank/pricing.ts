import type { Arcs } from "./arcs.ts";
import { type Cycle, cheapCycles } from "./cycles.ts";
import { type Packing, packed } from "./packing.ts";
import type { Steps } from "./steps.ts";

/**
 * A rough packing on its way to the best one, by the method of multipliers. An overloaded arc's price rises, and
 * amounts flow to the cycles that cost under 1. In the end, a price says how surely a best order contradicts the arc.
 */
export type Pricing = {
  readonly prices: Float32Array;
  readonly cycles: readonly Cycle[];
  readonly amounts: readonly number[];
  /** By arc, how much a unit of overload raises its price. */
  readonly stiffness: Float64Array;
};

/** `unit` is a typical contradicted margin. */
export const freshPricing = ({ weight }: Arcs, unit: number): Pricing => ({
  prices: new Float32Array(weight.length),
  cycles: [],
  amounts: [],
  stiffness: new Float64Array(weight).map((one) => 2 / Math.sqrt(Math.max(1, one) * unit)),
});

/** An unused cycle stays at hand while it costs no more than this. */
const NEARLY_CHEAP = 1.3;

const MOST_CYCLES = 100_000;

/** Adds the cycles that have become cheap, and drops those of no more use. */
export function* withCheapCycles(arcs: Arcs, order: readonly number[], pricing: Pricing): Steps<Pricing> {
  const { prices } = pricing;
  const cycles: Cycle[] = [];
  const amounts: number[] = [];
  const known = new Set<number>();
  pricing.cycles.forEach((cycle, k) => {
    const amount = pricing.amounts[k];
    if (amount === 0 && cycle.arcs.reduce((sum, arc) => sum + prices[arc], 0) > NEARLY_CHEAP) return;
    cycles.push(cycle);
    amounts.push(amount);
    known.add(cycle.key);
  });
  yield 25 * pricing.cycles.length;
  for (const cycle of cycles.length < MOST_CYCLES ? yield* cheapCycles(arcs, order, prices) : []) {
    if (known.has(cycle.key)) continue;
    cycles.push(cycle);
    amounts.push(0);
  }
  return { ...pricing, cycles, amounts };
}

/** Passes over the cycles, moving each amount toward where its cycle costs 1, and updates the prices after each pass. */
export function* settled(weight: Int32Array, pricing: Pricing, passes: number): Steps<Pricing> {
  const { cycles, stiffness } = pricing;
  const prices = pricing.prices.slice();
  const amounts = [...pricing.amounts];
  // What each arc's price would become with its present load. Under 0, the arc has room to spare.
  const pressure = new Float64Array(prices.length);
  const isUsed = new Uint8Array(prices.length);
  const used: number[] = [];
  let length = 0;
  const steps = cycles.map(({ arcs }, k) => {
    let sum = 0;
    for (let l = 0; l < arcs.length; l++) {
      const arc = arcs[l];
      if (!isUsed[arc]) {
        isUsed[arc] = 1;
        used.push(arc);
        pressure[arc] = prices[arc] - stiffness[arc] * weight[arc];
      }
      sum += stiffness[arc];
      pressure[arc] += stiffness[arc] * amounts[k];
    }
    length += arcs.length;
    return 1 / sum;
  });
  yield 10 * length;
  for (let pass = 0; pass < passes; pass++) {
    let work = 4 * length + 4 * used.length;
    for (let k = 0; k < cycles.length; k++) {
      const { arcs } = cycles[k];
      let sum = 0;
      for (let l = 0; l < arcs.length; l++) if (pressure[arcs[l]] > 0) sum += pressure[arcs[l]];
      if (sum >= 1 && amounts[k] === 0) continue;
      const change = Math.max((1 - sum) * steps[k], -amounts[k]);
      amounts[k] += change;
      for (let l = 0; l < arcs.length; l++) pressure[arcs[l]] += change * stiffness[arcs[l]];
      work += 4 * arcs.length + 5;
    }
    for (let k = 0; k < used.length; k++) {
      const arc = used[k];
      const before = prices[arc];
      prices[arc] = pressure[arc] < 0 ? 0 : Math.min(1, pressure[arc]);
      pressure[arc] += prices[arc] - before;
    }
    yield work;
  }
  return { ...pricing, prices, amounts };
}

export function* packingOf(weight: Int32Array, { cycles, amounts }: Pricing): Steps<Packing> {
  yield 60 * cycles.length + 4 * weight.length;
  return packed(weight, cycles, amounts);
}

import type { Arcs } from "./arcs.ts";
import { cheapCycles } from "./cycles.ts";
import type { Steps } from "./steps.ts";

type Row = { readonly arcs: readonly number[]; readonly key: number; amount: number; idle: number };

export type Packer = {
  readonly arcs: Arcs;
  readonly stiffness: number;
  readonly prices: Float64Array;
  readonly pressure: Float64Array;
  rows: Row[];
};

export type Packing = {
  readonly scale: number;
  readonly total: number;
  readonly cycles: readonly { readonly arcs: readonly number[]; readonly amount: number }[];
};

export function packerOf(arcs: Arcs, unit: number): Packer {
  const stiffness = 1 / unit;
  const pressure = Float64Array.from(arcs.weight, (weight) => -stiffness * weight);
  return { arcs, stiffness, prices: new Float64Array(pressure.length), pressure, rows: [] };
}

export function* improve(packer: Packer, order: readonly number[]): Steps {
  const { arcs, prices, pressure } = packer;
  const known = new Set(packer.rows.map(({ key }) => key));
  yield* cheapCycles(arcs, order, prices, (cycle) => {
    let key = 0;
    for (const arc of cycle) key = (Math.imul(key, 0x2c1b3c6d) + arc) >> 1;
    if (!known.has(key)) packer.rows.push({ arcs: cycle, key, amount: 0, idle: 0 });
  });
  for (let pass = 0; pass < 12; pass++) {
    let work = 0;
    for (const row of packer.rows) {
      const list = row.arcs;
      let sum = 0;
      for (let k = 0; k < list.length; k++) if (pressure[list[k]] > 0) sum += pressure[list[k]];
      const change = Math.max((1 - sum) / list.length, -row.amount);
      work += 6 * list.length;
      if (change === 0) continue;
      row.amount += change;
      for (let k = 0; k < list.length; k++) pressure[list[k]] += change;
    }
    if (pass % 3 === 2)
      for (let arc = 0; arc < prices.length; arc++) {
        const price = Math.max(0, pressure[arc]);
        pressure[arc] += price - prices[arc];
        prices[arc] = price;
      }
    yield work;
  }
  packer.rows = packer.rows.filter((row) => (row.idle = row.amount > 0 ? 0 : row.idle + 1) < 3);
}

export function packingOf({ arcs, rows, stiffness }: Packer): Packing {
  const scale = 2 ** Math.min(18, Math.floor(Math.log2(2 ** 52 / arcs.weight.reduce((a, b) => a + b, 1))));
  const load = new Float64Array(arcs.head.length);
  for (const row of rows) for (const arc of row.arcs) load[arc] += row.amount / stiffness;
  const spare = Array.from(arcs.weight, (weight) => weight * scale);
  const cycles = [];
  let total = 0;
  for (const row of rows) {
    let overload = 1;
    for (const arc of row.arcs) overload = Math.max(overload, load[arc] / arcs.weight[arc]);
    let amount = Math.floor((row.amount / stiffness / overload) * scale);
    for (const arc of row.arcs) amount = Math.min(amount, spare[arc]);
    if (amount <= 0) continue;
    for (const arc of row.arcs) spare[arc] -= amount;
    cycles.push({ arcs: row.arcs, amount });
    total += amount;
  }
  return { scale, total, cycles };
}

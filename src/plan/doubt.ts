import type { Jury } from "../jury/jury.ts";
import type { Consensus } from "../rank/consensus.ts";
import { meritsOf } from "./merit.ts";

export type Doubt = { readonly candidate: number; readonly hasChance: boolean };

export function byDoubt(jury: Jury, consensus: Consensus, prizes: number): Doubt[] {
  const merits = meritsOf(jury);
  const means = consensus.order.map((c) => merits[c].mean).sort((a, b) => b - a);
  const last = Math.min(prizes, means.length - 1);
  const bar = (means[last - 1] + means[last]) / 2 || 0;
  return consensus.order
    .map((candidate) => ({ candidate, gap: (bar - merits[candidate].mean) / merits[candidate].spread }))
    .sort((a, b) => a.gap - b.gap)
    .map(({ candidate, gap }) => ({ candidate, hasChance: gap < 2 }));
}

import type { Jury } from "../jury/jury.ts";

/**
 * - `exact`: every figure is proven.
 * - `estimated`: the order is proven optimal; the means and the choice among optimal orders are sampled.
 * - `unproven`: the best order found, with a lower bound under its cost.
 */
export type Status = "exact" | "estimated" | "unproven";

/** The candidates between two cuts. They share a rank. */
export type Block = {
  readonly rank: number;
  /** In name order. */
  readonly candidates: readonly number[];
  /** Whether every order of the block is super-optimal. Short of exactness, false may mean only "too close to tell". */
  readonly pure: boolean;
};

/** Where a candidate stands over the optimal orders, counting places from 1. */
export type Standing = { readonly mean: number; readonly best: number; readonly worst: number };

/** The outcome of the comparison method, as plain JSON. Candidates are indexes into `Jury.candidates`. */
export type Consensus = {
  readonly status: Status;
  /** A super-optimal order of the judged candidates or, short of proof, the best order found. */
  readonly order: readonly number[];
  /** `order`, cut into shared ranks. */
  readonly blocks: readonly Block[];
  /** By candidate; null for one that nobody judged. */
  readonly standings: readonly (Standing | null)[];
  /** MC′ of `order`. */
  readonly cost: number;
  /** A whole number, under `cost` if and only if the status is `unproven`. */
  readonly lowerBound: number;
  /** In decimal digits; null unless the status is `exact`. */
  readonly optimalCount: string | null;
  readonly superOptimalCount: string | null;
  /** Up to `LISTED_ORDERS` orders of that cost, the super-optimal ones first. */
  readonly orders: readonly { readonly order: readonly number[]; readonly superOptimal: boolean }[];
  /** How many of the first places are proven to be what an exact result would give. All of them when exact. */
  readonly provenPlaces: number;
};

export const LISTED_ORDERS = 100;

/** By candidate; 0 for one who is not ranked. */
export function ranksIn(jury: Jury, blocks: readonly Block[]): number[] {
  const ranks = jury.candidates.map(() => 0);
  for (const { rank, candidates } of blocks) for (const candidate of candidates) ranks[candidate] = rank;
  return ranks;
}

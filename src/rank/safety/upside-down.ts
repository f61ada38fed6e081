/** The share of its decided comparisons, net, by which a list must run against the others. */
const SLANT = 0.3;
/** How many standard deviations from a list in random order. */
const SURPRISE = 1.6;

/**
 * Whether a list of `length` candidates looks entered worst first. It must mostly oppose the ranking, and by more
 * than a shuffled list often would. So no list of three is accused: one shuffle in six reverses it entirely.
 */
export function looksUpsideDown(length: number, agreed: number, opposed: number): boolean {
  const decided = agreed + opposed;
  // Where the ranking decides only some pairs, the list tells no more than a shorter one with that many pairs.
  const telling = Math.min(length, (1 + Math.sqrt(1 + 8 * decided)) / 2);
  if (telling < 4) return false;
  const slant = (opposed - agreed) / decided;
  // The spread of Kendall's tau over all orders of a list.
  const spread = Math.sqrt((2 * (2 * telling + 5)) / (9 * telling * (telling - 1)));
  return slant >= Math.max(SLANT, SURPRISE * spread);
}

import type { Room, Steps } from "../steps.ts";
import type { Layer, OrderGraph } from "./order-graph.ts";

/** Far above any rounding of the sums below, so that rounding only ever keeps too much. */
const TOLERANCE = 1e-4;

const NODE_BYTES = 250;

/**
 * A node of each graph, and how far along it is. `excess` is by how much the means of the placed exceed the least
 * that as many could have. `regret` sums that over the places so far, for the best way to get here.
 */
type Node = { readonly at: readonly number[]; readonly excess: number; regret: number };

/**
 * Interleaves the graphs of separate groups into one that holds every super-optimal order and few others. An order's
 * regret is, but for a constant, half its squared distance from the means, and it only grows from place to place.
 * So once some order stays within a limit, no super-optimal one is lost by dropping what passes that limit.
 */
export function* nearMeans(
  graphs: readonly OrderGraph[],
  means: readonly number[],
  room: Room,
): Steps<OrderGraph | undefined> {
  const tiers = graphs.flatMap((graph) => graph.tiers);
  const offsets = [0];
  for (const graph of graphs) offsets.push(offsets[offsets.length - 1] + graph.tiers.length);
  const ascending = [...means].sort((a, b) => a - b);
  for (let limit = 1; ; limit *= 2) {
    const layers: Layer[] = [];
    let nodes: Node[] = [{ at: graphs.flatMap(() => [0, 0]), excess: 0, regret: 0 }];
    let bytes = 0;
    while (nodes.length > 0 && layers.length < means.length) {
      const numbers = new Map<string, number>();
      const next: Node[] = [];
      const [first, to, tier]: number[][] = [[0], [], []];
      for (const node of nodes) {
        let work = 20 * graphs.length;
        graphs.forEach((graph, g) => {
          const [depth, within] = [node.at[2 * g], node.at[2 * g + 1]];
          const layer = graph.layers[depth];
          for (let edge = layer?.first[within]; layer && edge < layer.first[within + 1]; edge++) {
            const label = offsets[g] + layer.tier[edge];
            const excess = node.excess + means[tiers[label][0]] - ascending[layers.length];
            const regret = node.regret + excess;
            work += 15;
            if (regret > limit + TOLERANCE) continue;
            const at = [...node.at];
            at.splice(2 * g, 2, depth + 1, layer.to[edge]);
            const key = at.join();
            const number = numbers.get(key) ?? next.push({ at, excess, regret }) - 1;
            numbers.set(key, number);
            next[number].regret = Math.min(next[number].regret, regret);
            to.push(number);
            tier.push(label);
            work += 80 + 10 * graphs.length;
          }
        });
        first.push(to.length);
        yield work;
        if (bytes + (NODE_BYTES + 24 * graphs.length) * next.length + 24 * to.length > room()) return undefined;
      }
      layers.push({ first, to, tier });
      bytes += 64 * nodes.length + 24 * to.length;
      nodes = next;
    }
    if (nodes.length > 0 && nodes[0].regret <= limit) return { tiers, layers };
  }
}

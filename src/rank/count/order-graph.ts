/** The ways to fill one place. Node n's edges are numbered from `first[n]` up to but not including `first[n + 1]`. */
export type Layer = {
  readonly first: ArrayLike<number>;
  /** The node of the next layer that each edge leads to. */
  readonly to: ArrayLike<number>;
  /** The tier whose next member each edge places. */
  readonly tier: ArrayLike<number>;
};

/**
 * Very many orders in little room. A node is a set of candidates who fill the first places, and each path through
 * the layers is an order, along with all those that shuffle the members of a tier.
 */
export type OrderGraph = { readonly tiers: readonly (readonly number[])[]; readonly layers: readonly Layer[] };

export const nodeCount = (layer: Layer): number => layer.first.length - 1;

/** What layers take, along with a count of paths for each node. */
export const bytesIn = (layers: readonly Layer[]): number =>
  layers.reduce((sum, layer) => sum + 64 * nodeCount(layer) + 6 * layer.to.length, 0);

/** The graph of the orders that take these tiers one after another. */
export const chainOf = (tiers: OrderGraph["tiers"]): OrderGraph => ({
  tiers,
  layers: tiers.flatMap((members, tier) => members.map(() => ({ first: [0, 1], to: [0], tier: [tier] }))),
});

/** Up to `most` of the orders that interleave one order from each graph. */
export function listOrders(graphs: readonly OrderGraph[], most: number): number[][] {
  const size = graphs.reduce((sum, { layers }) => sum + layers.length, 0);
  const orders: number[][] = [];
  const order: number[] = [];
  const isPlaced = new Uint8Array(size);
  const depths = graphs.map(() => 0);
  const nodes = graphs.map(() => 0);
  const extend = (): void => {
    if (order.length === size) orders.push([...order]);
    for (let g = 0; g < graphs.length && orders.length < most; g++) {
      const layer = graphs[g].layers[depths[g]];
      if (!layer) continue;
      const node = nodes[g];
      depths[g]++;
      for (let edge = layer.first[node]; edge < layer.first[node + 1]; edge++) {
        const members = graphs[g].tiers[layer.tier[edge]];
        nodes[g] = layer.to[edge];
        for (let k = 0; k < members.length && orders.length < most; k++) {
          if (isPlaced[members[k]]) continue;
          isPlaced[members[k]] = 1;
          order.push(members[k]);
          extend();
          order.pop();
          isPlaced[members[k]] = 0;
        }
      }
      depths[g]--;
      nodes[g] = node;
    }
  };
  extend();
  return orders;
}

// Nested dissection by straight cuts (George, SIAM J. Numer. Anal. 10, 1973). Any cut gives a right answer; a poor
// one only costs time.

import type { Graph } from './block-matrix';
import { minimumDegreeOrder } from './minimum-degree';

/** Pieces of fewer blocks are not cut. */
const SMALLEST_PIECE = 12;
/** A piece that no cut will part may be left as it lies up to this size. */
const LARGEST_UNCUT = 60;
const MOST_BINS = 64;
/** The least share of a piece that each side of its cut must keep. */
const LEAST_SHARE = 0.3;

interface Axis {
  at: Float64Array;
  /** For each block, the furthest along the axis of it and its neighbours. */
  reach: Float64Array;
}

interface Cut {
  axis: Axis;
  at: number;
  cost: number;
}

function reachOf({ size, start, neighbours }: Graph, at: Float64Array): Float64Array {
  const reach = new Float64Array(size).fill(-Infinity);
  for (let block = 0; block < size; block++)
    for (let k = start[block]; k < start[block + 1]; k++) reach[block] = Math.max(reach[block], at[neighbours[k]]);
  return reach;
}

const [starting, ending] = [new Int32Array(MOST_BINS + 1), new Int32Array(MOST_BINS + 1)];

/** The cut with the fewest blocks on it for the blocks that it parts. */
function bestCut(blocks: Int32Array, from: number, to: number, axis: Axis): Cut {
  const { at, reach } = axis;
  const count = to - from;
  const bins = Math.min(MOST_BINS, count);
  let least = Infinity;
  let most = -Infinity;
  for (let k = from; k < to; k++) {
    least = Math.min(least, at[blocks[k]]);
    most = Math.max(most, at[blocks[k]]);
  }
  // The odd margin keeps the cuts off rows of blocks.
  const step = (1.0013 * (most - least)) / bins;
  for (let bin = 0; bin <= bins; bin++) starting[bin] = ending[bin] = 0;
  for (let k = from; k < to && step > 0; k++) {
    starting[((at[blocks[k]] - least) / step) | 0]++;
    ending[Math.min(bins, (reach[blocks[k]] - least) / step) | 0]++;
  }
  const best = { axis, at: 0, cost: Infinity };
  for (let bin = 1, behind = 0, clear = 0; bin < bins; bin++) {
    behind += starting[bin - 1];
    clear += ending[bin - 1];
    const ahead = count - behind;
    const cost = (behind - clear) / (clear * ahead);
    if (Math.min(clear, ahead) < LEAST_SHARE * count || cost >= best.cost) continue;
    best.at = least + bin * step;
    best.cost = cost;
  }
  return best;
}

/** Sorts a run of blocks into those behind a cut, ahead of it and on it. Gives where the first two kinds end. */
function part(blocks: Int32Array, from: number, to: number, { axis, at }: Cut, spare: Int32Array): [number, number] {
  let behind = from;
  let ahead = from;
  let between = to;
  for (let k = from; k < to; k++) {
    const block = blocks[k];
    if (axis.at[block] >= at) spare[ahead++] = block;
    else if (axis.reach[block] >= at) spare[--between] = block;
    else blocks[behind++] = block;
  }
  let next = behind;
  for (let k = from; k < ahead; k++) blocks[next++] = spare[k];
  for (let k = to - 1; k >= between; k--) blocks[next++] = spare[k];
  return [behind, behind + ahead - from];
}

/** Each separator comes after the pieces that it parts. Minimum degree takes over if a large piece cannot be cut. */
export function dissectionOrder(graph: Graph): Int32Array {
  const axes = (graph.places ?? []).map((at) => ({ at, reach: reachOf(graph, at) }));
  const order = new Int32Array(graph.size).map((_, block) => block);
  const spare = new Int32Array(graph.size);
  const isSeparator = new Uint8Array(graph.size);
  let largestUncut = 0;
  function dissect(from: number, to: number): void {
    let best: Cut | undefined;
    for (let k = 0; k < axes.length && to - from >= SMALLEST_PIECE; k++) {
      const cut = bestCut(order, from, to, axes[k]);
      if (cut.cost < (best?.cost ?? Infinity)) best = cut;
    }
    if (!best) return void (largestUncut = Math.max(largestUncut, to - from));
    const [behind, ahead] = part(order, from, to, best, spare);
    for (let k = ahead; k < to; k++) isSeparator[order[k]] = 1;
    dissect(from, behind);
    dissect(behind, ahead);
  }
  dissect(0, graph.size);
  return largestUncut <= LARGEST_UNCUT
    ? order
    : minimumDegreeOrder(graph, [...order.filter((block) => isSeparator[block])]);
}

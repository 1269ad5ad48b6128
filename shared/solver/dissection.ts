// Nested dissection by straight cuts (George, SIAM J. Numer. Anal. 10, 1973). It chooses the separators, and leaves
// the pieces between them to minimum degree. Any cut gives a right answer; a poor one only costs time.

import type { Graph } from './block-matrix';

/** Pieces of fewer blocks are not cut. */
const SMALLEST_PIECE = 150;
const BINS = 64;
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

/** The cut with the fewest blocks on it for the blocks that it parts. */
function bestCut(blocks: Int32Array, axis: Axis): Cut {
  const { at, reach } = axis;
  let least = Infinity;
  let most = -Infinity;
  for (let k = 0; k < blocks.length; k++) {
    least = Math.min(least, at[blocks[k]]);
    most = Math.max(most, at[blocks[k]]);
  }
  // The odd margin keeps the cuts off rows of blocks.
  const step = (1.0013 * (most - least)) / BINS;
  const [starting, ending] = [new Int32Array(BINS + 1), new Int32Array(BINS + 1)];
  for (let k = 0; k < blocks.length && step > 0; k++) {
    starting[((at[blocks[k]] - least) / step) | 0]++;
    ending[Math.min(BINS, (reach[blocks[k]] - least) / step) | 0]++;
  }
  const best = { axis, at: 0, cost: Infinity };
  for (let bin = 1, behind = 0, clear = 0; bin < BINS; bin++) {
    behind += starting[bin - 1];
    clear += ending[bin - 1];
    const ahead = blocks.length - behind;
    const cost = (behind - clear) / (clear * ahead);
    if (Math.min(clear, ahead) < LEAST_SHARE * blocks.length || cost >= best.cost) continue;
    best.at = least + bin * step;
    best.cost = cost;
  }
  return best;
}

/** The blocks of every separator, each after those of the pieces that it parts. `places` has a list for each axis. */
export function separatorsOf(graph: Graph, places: readonly Float64Array[]): number[] {
  const axes = places.map((at) => ({ at, reach: reachOf(graph, at) }));
  const separators: number[] = [];
  function dissect(blocks: Int32Array): void {
    if (blocks.length < SMALLEST_PIECE) return;
    const { axis, at, cost } = axes.map((own) => bestCut(blocks, own)).reduce((a, b) => (b.cost < a.cost ? b : a));
    if (cost === Infinity) return;
    const between: number[] = [];
    const ahead = new Int32Array(blocks.length);
    let [behindCount, aheadCount] = [0, 0];
    for (let k = 0; k < blocks.length; k++) {
      if (axis.at[blocks[k]] >= at) ahead[aheadCount++] = blocks[k];
      else if (axis.reach[blocks[k]] >= at) between.push(blocks[k]);
      else blocks[behindCount++] = blocks[k];
    }
    dissect(blocks.subarray(0, behindCount));
    dissect(ahead.subarray(0, aheadCount));
    for (const block of between) separators.push(block);
  }
  if (axes.length > 0) dissect(new Int32Array(graph.size).map((_, block) => block));
  return separators;
}

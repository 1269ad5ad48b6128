// Moves values between an element's own list and the floor's list of unknowns.

import type { Cells } from './cells';

export function addToBlocks(
  target: Float64Array,
  blocks: readonly number[],
  source: Float64Array,
  start: number,
  factor: number,
): void {
  for (let k = 0, from = start; k < blocks.length; k++, from += 3) {
    const to = 3 * blocks[k];
    target[to] += factor * source[from];
    target[to + 1] += factor * source[from + 1];
    target[to + 2] += factor * source[from + 2];
  }
}

export function readBlocks(target: Float64Array, blocks: readonly number[], source: Float64Array): Float64Array {
  for (let k = 0; k < blocks.length; k++) {
    const from = 3 * blocks[k];
    target[3 * k] = source[from];
    target[3 * k + 1] = source[from + 1];
    target[3 * k + 2] = source[from + 2];
  }
  return target;
}

/** Sums each element's own forces at the nodes. */
export function nodalForces(cells: Cells, elementForces: Float64Array): Float64Array {
  const nodal = new Float64Array(3 * cells.blockCount);
  for (const { blocks, start } of cells.all) addToBlocks(nodal, blocks, elementForces, start, 1);
  return nodal;
}

/** The sum of the sizes of nodal forces, with moments counted over an arm of one metre. */
export function sizeOfForces(nodal: Float64Array): number {
  let total = 0;
  for (let k = 0; k < nodal.length; k++) total += Math.abs(nodal[k]);
  return total;
}

import { BLOCK } from './block-matrix';
import type { EliminationPlan, Front } from './symbolic';
import type { Workspace } from './workspace';

function gather({ first, count, below, pivotTiles, updateTiles }: Front, x: Float64Array, local: Float64Array): void {
  let row = 0;
  for (; row < BLOCK * count; row++) local[row] = x[BLOCK * first + row];
  for (; row < 4 * pivotTiles; row++) local[row] = 0;
  for (let k = 0; k < below.length; k++) for (let i = 0; i < BLOCK; i++) local[row++] = x[BLOCK * below[k] + i];
  for (; row < 4 * (pivotTiles + updateTiles); row++) local[row] = 0;
}

function scatterPivots({ first, count }: Front, x: Float64Array, local: Float64Array): void {
  for (let row = 0; row < BLOCK * count; row++) x[BLOCK * first + row] = local[row];
}

function scatterBelow({ below, pivotTiles }: Front, x: Float64Array, local: Float64Array): void {
  for (let k = 0, row = 4 * pivotTiles; k < below.length; k++)
    for (let i = 0; i < BLOCK; i++) x[BLOCK * below[k] + i] = local[row++];
}

/** The blocks of a list, in the order given. */
function picked(values: Float64Array, blocks: Int32Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let k = 0; k < blocks.length; k++)
    for (let i = 0; i < BLOCK; i++) result[BLOCK * k + i] = values[BLOCK * blocks[k] + i];
  return result;
}

/** Solves L Lᵀ x = b with the factor in the heap. */
export function substitute({ heap, kernel }: Workspace, plan: EliminationPlan, rightSide: Float64Array): Float64Array {
  const { fronts } = plan;
  const scratch = plan.factorSize + plan.stackSize;
  const local = heap.subarray(scratch);
  const x = picked(rightSide, plan.order);
  for (let k = 0; k < fronts.length; k++) {
    gather(fronts[k], x, local);
    kernel.forward(fronts[k].offset, scratch, fronts[k].pivotTiles, fronts[k].updateTiles);
    scatterPivots(fronts[k], x, local);
    scatterBelow(fronts[k], x, local);
  }
  for (let k = fronts.length - 1; k >= 0; k--) {
    gather(fronts[k], x, local);
    kernel.backward(fronts[k].offset, scratch, fronts[k].pivotTiles, fronts[k].updateTiles);
    scatterPivots(fronts[k], x, local);
  }
  return picked(x, plan.placeOf);
}

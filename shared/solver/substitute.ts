import { BLOCK } from './block-matrix';
import type { EliminationPlan, Front } from './symbolic';
import type { Workspace } from './workspace';

/** The loops over a block's three unknowns are written out, as a solve does little else between its small fronts. */
function gather({ first, count, below, pivotTiles, updateTiles }: Front, x: Float64Array, local: Float64Array): void {
  let row = 0;
  for (const from = BLOCK * first; row < BLOCK * count; row++) local[row] = x[from + row];
  for (; row < 4 * pivotTiles; row++) local[row] = 0;
  for (let k = 0; k < below.length; k++, row += BLOCK) {
    const from = BLOCK * below[k];
    local[row] = x[from];
    local[row + 1] = x[from + 1];
    local[row + 2] = x[from + 2];
  }
  for (; row < 4 * (pivotTiles + updateTiles); row++) local[row] = 0;
}

function scatterPivots({ first, count }: Front, x: Float64Array, local: Float64Array): void {
  for (let row = 0, to = BLOCK * first, rows = BLOCK * count; row < rows; row++) x[to + row] = local[row];
}

function scatterBelow({ below, pivotTiles }: Front, x: Float64Array, local: Float64Array): void {
  for (let k = 0, row = 4 * pivotTiles; k < below.length; k++, row += BLOCK) {
    const to = BLOCK * below[k];
    x[to] = local[row];
    x[to + 1] = local[row + 1];
    x[to + 2] = local[row + 2];
  }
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

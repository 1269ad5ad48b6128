import { BLOCK, type BlockMatrix } from './block-matrix';
import { panelOffset, rowOffset, triangleSize } from './front-layout';
import type { EliminationPlan, Front } from './symbolic';
import type { Workspace } from './workspace';

/** A pivot that has lost this much of its diagonal is rounding error: the matrix is singular. */
const SMALLEST_PIVOT_SHARE = 1e-13;

export class SingularMatrixError extends Error {
  constructor(readonly block: number) {
    super(`The matrix is not positive definite at block ${block}`);
  }
}

/** Multifrontal Cholesky. The factor fills the start of the heap, and the stack of updates lies after it. */
class Factorization {
  private readonly heap: Float64Array;
  /** For each block of the current front, its first row there. */
  private readonly localRow: Int32Array;
  private top: number;

  constructor(
    private readonly matrix: BlockMatrix,
    private readonly plan: EliminationPlan,
    private readonly workspace: Workspace,
  ) {
    this.heap = workspace.heap;
    this.localRow = new Int32Array(plan.order.length);
    this.top = plan.factorSize;
  }

  eliminate(front: Front): void {
    const update = this.top;
    const size = triangleSize(front.updateTiles);
    this.open(front, update);
    this.addMatrix(front);
    for (let k = front.children.length - 1; k >= 0; k--) this.addUpdate(front.children[k], front, update);
    this.workspace.kernel.factorFront(front.offset, update, front.pivotTiles, front.updateTiles);
    this.checkPivots(front);
    if (this.top !== update) this.heap.copyWithin(this.top, update, update + size);
    this.top += size;
  }

  private open({ first, count, below, offset, pivotTiles, updateTiles }: Front, update: number): void {
    const { heap, localRow } = this;
    const pivots = 4 * pivotTiles;
    heap.fill(0, offset, offset + panelOffset(pivotTiles + updateTiles, pivotTiles));
    heap.fill(0, update, update + triangleSize(updateTiles));
    for (let k = 0; k < count; k++) localRow[first + k] = BLOCK * k;
    for (let k = 0; k < below.length; k++) localRow[below[k]] = pivots + BLOCK * k;
    for (let padding = BLOCK * count; padding < pivots; padding++)
      heap[offset + rowOffset(padding, pivotTiles) + 4 * padding] = 1;
  }

  private addMatrix({ first, count, offset, pivotTiles }: Front): void {
    const { heap, localRow } = this;
    const { order, placeOf } = this.plan;
    const { graph, values } = this.matrix;
    for (let place = first; place < first + count; place++) {
      const column = localRow[place];
      for (let slot = graph.start[order[place]]; slot < graph.start[order[place] + 1]; slot++) {
        const other = placeOf[graph.neighbours[slot]];
        if (other < place) continue;
        for (let i = 0; i < BLOCK; i++) {
          const to = offset + rowOffset(localRow[other] + i, pivotTiles) + 4 * column;
          const columns = other === place ? i + 1 : BLOCK;
          for (let j = 0; j < columns; j++) heap[to + 4 * j] = values[BLOCK * (BLOCK * slot + j) + i];
        }
      }
    }
  }

  /** Takes a child's update off the stack. */
  private addUpdate({ below, updateTiles }: Front, { offset, pivotTiles }: Front, update: number): void {
    const { heap, localRow, plan } = this;
    const rows = plan.factorSize + plan.stackSize;
    for (let k = 0; k < below.length; k++)
      for (let i = 0; i < BLOCK; i++) heap[rows + BLOCK * k + i] = localRow[below[k]] + i;
    this.top -= triangleSize(updateTiles);
    this.workspace.kernel.addUpdate(this.top, rows, BLOCK * below.length, offset, update, pivotTiles);
  }

  private checkPivots({ first, count, offset, pivotTiles }: Front): void {
    for (let row = 0; row < BLOCK * count; row++) {
      const block = this.plan.order[first + Math.floor(row / BLOCK)];
      const pivot = this.heap[offset + rowOffset(row, pivotTiles) + 4 * row] ** 2;
      if (!(pivot > SMALLEST_PIVOT_SHARE * this.matrix.diagonal(block, row % BLOCK))) {
        throw new SingularMatrixError(block);
      }
    }
  }
}

export function factorInto(workspace: Workspace, matrix: BlockMatrix, plan: EliminationPlan): void {
  const factorization = new Factorization(matrix, plan, workspace);
  for (const front of plan.fronts) factorization.eliminate(front);
}

import type { BlockMatrix } from './block-matrix';
import { factorInto } from './factorize';
import { substitute } from './substitute';
import { heapSizeOf, planElimination, type EliminationPlan } from './symbolic';
import { bestKernel, returnWorkspace, takeWorkspace, type KernelName, type Workspace } from './workspace';

export interface CholeskyOptions {
  /** The plan of an earlier matrix with the same graph. */
  plan?: EliminationPlan;
  kernel?: KernelName;
}

/** A factorised symmetric, positive definite matrix. */
export class Cholesky {
  readonly plan: EliminationPlan;
  readonly kernel: KernelName;
  readonly bytes: number;
  private workspace: Workspace | undefined;

  constructor(matrix: BlockMatrix, { plan, kernel }: CholeskyOptions = {}) {
    this.plan = plan ?? planElimination(matrix.graph);
    const workspace = takeWorkspace(heapSizeOf(this.plan), kernel ?? bestKernel());
    factorInto(workspace, matrix, this.plan);
    this.workspace = workspace;
    this.kernel = workspace.name;
    this.bytes = workspace.heap.byteLength;
  }

  get released(): boolean {
    return this.workspace === undefined;
  }

  solve(rightSide: Float64Array): Float64Array {
    if (!this.workspace) throw new Error('The factor has been released');
    return substitute(this.workspace, this.plan, rightSide);
  }

  /** Hands the memory on to the next factorisation. */
  release(): void {
    if (this.workspace) returnWorkspace(this.workspace);
    this.workspace = undefined;
  }
}

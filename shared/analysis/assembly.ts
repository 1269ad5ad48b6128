import { cross, dot, subtract, unitVector, type Point } from '../geometry/point';
import { BlockMatrix, graphOfCliques } from '../solver/block-matrix';
import type { Cell, Cells } from './cells';
import { addOuter, zeroRows } from './dense';
import type { Joint } from './joints';
import type { Spring } from './springs';

function uncoupledHalves({ size, stiffness }: Cell['matrices']): Float64Array[] {
  const half = size / 2;
  return [0, half].map((first) =>
    new Float64Array(half * half).map((_, k) => stiffness[(first + Math.floor(k / half)) * size + first + (k % half)]),
  );
}

/** Builds the stiffness matrix. The bending unknowns of a rigid joint all follow its first node. */
export class Assembly {
  private readonly leaderOf: Int32Array;
  private readonly arms = new Map<number, Point>();
  private readonly scratch = new Map<number, Float64Array>();

  constructor(
    private readonly cells: Cells,
    rigidJoints: readonly Joint[],
  ) {
    this.leaderOf = new Int32Array(cells.blockCount).map((_, block) => block);
    for (const { nodes, corners } of rigidJoints) {
      for (let k = 1; k < nodes.length; k++) {
        this.leaderOf[nodes[k]] = nodes[0];
        this.arms.set(nodes[k], subtract(corners[k], corners[0]));
      }
    }
  }

  /** The matrix of the elements alone, with room for the springs. */
  elementMatrix(springs: readonly Spring[]): BlockMatrix {
    const { all, inPlane, blockCount } = this.cells;
    const isSplit = (cell: Cell): boolean => inPlane && !cell.matrices.coupled;
    const cliques: (readonly number[])[] = [];
    all.forEach((cell) => {
      if (!isSplit(cell)) cliques.push(this.leadersOf(cell.blocks));
      else cliques.push(this.leadersOf(cell.nodes), cell.blocks.slice(cell.nodes.length));
    });
    for (const { owner, blocks } of springs) if (owner?.kind !== 'plate') cliques.push(this.leadersOf(blocks));
    const matrix = new BlockMatrix(graphOfCliques(blockCount, cliques, this.places()));
    const halves = new Map<Cell['matrices'], Float64Array[]>();
    all.forEach((cell) => {
      const { blocks, nodes, matrices } = cell;
      if (!isSplit(cell)) return this.add(matrix, blocks, matrices.stiffness);
      const own = halves.get(matrices) ?? uncoupledHalves(matrices);
      halves.set(matrices, own);
      this.add(matrix, nodes, own[0]);
      this.add(matrix, blocks.slice(nodes.length), own[1]);
    });
    for (const follower of this.arms.keys()) matrix.add([follower], [1, 0, 0, 0, 1, 0, 0, 0, 1]);
    return matrix;
  }

  addSpring(matrix: BlockMatrix, { blocks, row }: Spring, stiffness: number): void {
    const outer = this.scratch.get(row.length)?.fill(0) ?? new Float64Array(row.length ** 2);
    this.scratch.set(row.length, outer);
    addOuter(outer, row, row, stiffness);
    this.add(matrix, blocks, outer);
  }

  /** Moves the forces on followers to their leaders. */
  gather(forces: Float64Array): Float64Array {
    const gathered = forces.slice();
    for (const [follower, { x, y }] of this.arms) {
      const [from, to] = [3 * follower, 3 * this.leaderOf[follower]];
      gathered[to] += forces[from];
      gathered[to + 1] += forces[from + 1] + x * forces[from];
      gathered[to + 2] += forces[from + 2] + y * forces[from];
      gathered.fill(0, from, from + 3);
    }
    return gathered;
  }

  /** Fills in the followers' unknowns. */
  scatter(unknowns: Float64Array): Float64Array {
    for (const [follower, { x, y }] of this.arms) {
      const [w, slopeX, slopeY] = unknowns.subarray(3 * this.leaderOf[follower]);
      unknowns.set([w + x * slopeX + y * slopeY, slopeX, slopeY], 3 * follower);
    }
    return unknowns;
  }

  /** Along the rows of the mesh, across them, and from bending to in-plane, which a level slab hardly couples. */
  private places(): Float64Array[] {
    const { mesh, blockCount } = this.cells;
    const along = unitVector(mesh.structure.angle);
    const [x, y, layer] = zeroRows(3, blockCount);
    for (let block = 0; block < blockCount; block++) {
      x[block] = dot(along, mesh.nodes[block % mesh.nodes.length]);
      y[block] = cross(along, mesh.nodes[block % mesh.nodes.length]);
    }
    return this.cells.inPlane ? [x, y, layer.fill(1, mesh.nodes.length)] : [x, y];
  }

  private leadersOf(blocks: readonly number[]): readonly number[] {
    for (let k = 0; k < blocks.length; k++)
      if (this.leaderOf[blocks[k]] !== blocks[k]) return blocks.map((block) => this.leaderOf[block]);
    return blocks;
  }

  private add(target: BlockMatrix, blocks: readonly number[], matrix: Float64Array): void {
    const leaders = this.leadersOf(blocks);
    if (leaders === blocks) return target.add(blocks, matrix);
    const size = 3 * blocks.length;
    const moved = matrix.slice();
    // Once for the columns and once for the rows.
    for (const [along, across] of [
      [1, size],
      [size, 1],
    ]) {
      blocks.forEach((block, k) => {
        const arm = this.arms.get(block);
        for (let i = 0; arm && i < size; i++) {
          const w = i * across + 3 * k * along;
          moved[w + along] += arm.x * moved[w];
          moved[w + 2 * along] += arm.y * moved[w];
        }
      });
    }
    target.add(leaders, moved);
  }
}

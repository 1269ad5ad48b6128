/** Unknowns come in blocks of three, and all symbolic work is done on the blocks. */
export const BLOCK = 3;

/** Which blocks are coupled: the neighbours of block i, itself among them, lie from start[i] to start[i + 1]. */
export interface Graph {
  size: number;
  start: Int32Array;
  neighbours: Int32Array;
  /** Where each block lies along each of some axes. It lets a large graph be ordered better. */
  places?: readonly Float64Array[];
}

/** The graph in which the blocks of each clique are all coupled to each other. */
export function graphOfCliques(size: number, cliques: readonly ArrayLike<number>[], places?: Graph['places']): Graph {
  const memberStart = new Int32Array(size + 1);
  let bound = size;
  for (const clique of cliques) {
    for (let k = 0; k < clique.length; k++) memberStart[clique[k] + 1]++;
    bound += clique.length ** 2;
  }
  for (let block = 0; block < size; block++) memberStart[block + 1] += memberStart[block];
  const memberships = new Int32Array(memberStart[size]);
  const next = memberStart.slice();
  cliques.forEach((clique, index) => {
    for (let k = 0; k < clique.length; k++) memberships[next[clique[k]]++] = index;
  });

  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(bound);
  const seenBy = new Int32Array(size).fill(-1);
  let count = 0;
  for (let block = 0; block < size; block++) {
    seenBy[block] = neighbours[count++] = block;
    for (let m = memberStart[block]; m < memberStart[block + 1]; m++) {
      const clique = cliques[memberships[m]];
      for (let k = 0; k < clique.length; k++) {
        if (seenBy[clique[k]] === block) continue;
        seenBy[clique[k]] = block;
        neighbours[count++] = clique[k];
      }
    }
    start[block + 1] = count;
  }
  return { size, start, neighbours: neighbours.slice(0, count), places };
}

/** A symmetric sparse matrix of 3 × 3 blocks, both triangles stored. Each row's first block is its diagonal. */
export class BlockMatrix {
  constructor(
    readonly graph: Graph,
    readonly values: Float64Array = new Float64Array(BLOCK * BLOCK * graph.neighbours.length),
  ) {}

  copy(): BlockMatrix {
    return new BlockMatrix(this.graph, this.values.slice());
  }

  /** Adds a dense, row-major matrix whose rows and columns belong to the given blocks. */
  add(blocks: ArrayLike<number>, dense: ArrayLike<number>): void {
    const { start, neighbours } = this.graph;
    const { values } = this;
    const width = BLOCK * blocks.length;
    for (let a = 0; a < blocks.length; a++) {
      for (let b = 0; b < blocks.length; b++) {
        let slot = start[blocks[a]];
        const end = start[blocks[a] + 1];
        while (slot < end && neighbours[slot] !== blocks[b]) slot++;
        if (slot === end) throw new Error('The blocks are not coupled in the graph');
        for (let i = 0; i < BLOCK; i++) {
          const from = (BLOCK * a + i) * width + BLOCK * b;
          const to = BLOCK * (BLOCK * slot + i);
          values[to] += dense[from];
          values[to + 1] += dense[from + 1];
          values[to + 2] += dense[from + 2];
        }
      }
    }
  }

  diagonal(block: number, component: number): number {
    return this.values[BLOCK * BLOCK * this.graph.start[block] + (BLOCK + 1) * component];
  }
}

import { BLOCK, type Graph } from './block-matrix';
import { dissectionOrder } from './dissection';
import { panelOffset, tilesFor, triangleSize } from './front-layout';

/** Blocks that are eliminated together. Block numbers here are places in the elimination order. */
export interface Front {
  first: number;
  count: number;
  /** The later blocks that these are coupled to, ascending. */
  below: Int32Array;
  /** Their updates are the top of the stack when this front's turn comes. */
  children: Front[];
  pivotTiles: number;
  updateTiles: number;
  /** Where its columns of the factor start. */
  offset: number;
}

/** All of a factorisation that depends only on which blocks are coupled. */
export interface EliminationPlan {
  order: Int32Array;
  placeOf: Int32Array;
  fronts: Front[];
  factorSize: number;
  stackSize: number;
  largestFront: number;
}

/** The factor, then the stack of updates, then room for one number a row of any front. */
export const heapSizeOf = ({ factorSize, stackSize, largestFront }: EliminationPlan): number =>
  factorSize + stackSize + largestFront;

function invert(order: Int32Array): Int32Array {
  const placeOf = new Int32Array(order.length);
  order.forEach((block, place) => (placeOf[block] = place));
  return placeOf;
}

function eliminationTree({ size, start, neighbours }: Graph, order: Int32Array): Int32Array {
  const placeOf = invert(order);
  const parent = new Int32Array(size).fill(-1);
  const ancestor = new Int32Array(size).fill(-1);
  for (let place = 0; place < size; place++) {
    for (let k = start[order[place]]; k < start[order[place] + 1]; k++) {
      for (let node = placeOf[neighbours[k]]; node >= 0 && node < place;) {
        const next = ancestor[node];
        ancestor[node] = place;
        if (next < 0) parent[node] = place;
        node = next;
      }
    }
  }
  return parent;
}

/** Reorders so that every subtree is contiguous. Children keep their order. */
function postorder(parent: Int32Array, order: Int32Array): Int32Array {
  const subtree = new Int32Array(parent.length).fill(1);
  parent.forEach((above, node) => {
    if (above >= 0) subtree[above] += subtree[node];
  });
  const nextFree = new Int32Array(parent.length);
  const reordered = new Int32Array(parent.length);
  let nextRoot = parent.length - 1;
  for (let node = parent.length - 1; node >= 0; node--) {
    const above = parent[node];
    const place = above < 0 ? nextRoot : nextFree[above];
    if (above < 0) nextRoot -= subtree[node];
    else nextFree[above] -= subtree[node];
    nextFree[node] = place - 1;
    reordered[place] = order[node];
  }
  return reordered;
}

/** Small fronts cost more to handle than their zeros would cost to multiply. */
function worthMerging(count: number, below: number, zeros: number): boolean {
  const share = zeros / (count * (below + (count + 1) / 2));
  return zeros === 0 || (count <= 4 && share < 0.5) || (count <= 16 && share < 0.15) || share < 0.03;
}

type FrontShape = Pick<Front, 'first' | 'count' | 'below'> & { children: number; zeros: number };

function findFronts({ size, start, neighbours }: Graph, order: Int32Array, placeOf: Int32Array): FrontShape[] {
  const shapes: FrontShape[] = [];
  const waiting: FrontShape[] = [];
  const seenBy = new Int32Array(size).fill(-1);
  const gathered = new Int32Array(size);
  for (let place = 0; place < size; place++) {
    let found = 0;
    let children = 0;
    // Only the child that came just before can join, as a front's blocks must be adjacent.
    let last: FrontShape | undefined;
    seenBy[place] = place;
    for (; waiting.length > 0 && waiting[waiting.length - 1].below[0] === place; children++) {
      const child = waiting.pop() as FrontShape;
      last ??= child;
      for (let k = 0; k < child.below.length; k++) {
        const row = child.below[k];
        if (seenBy[row] !== place) gathered[found++] = row;
        seenBy[row] = place;
      }
    }
    for (let k = start[order[place]]; k < start[order[place] + 1]; k++) {
      const row = placeOf[neighbours[k]];
      if (row > place && seenBy[row] !== place) gathered[found++] = row;
    }

    const addsNoRows = last?.below.length === found + 1;
    const below = last && addsNoRows ? last.below.subarray(1) : gathered.slice(0, found).sort();
    const zeros = last ? last.zeros + last.count * (found + 1 - last.below.length) : 0;
    if (last && (addsNoRows || worthMerging(last.count + 1, found, zeros))) {
      last.count++;
      last.below = below;
      last.zeros = zeros;
      last.children += children - 1;
    } else {
      shapes.push({ first: place, count: 1, below, children, zeros: 0 });
    }
    if (found > 0) waiting.push(shapes[shapes.length - 1]);
  }
  return shapes;
}

export function planElimination(graph: Graph): EliminationPlan {
  const dissected = dissectionOrder(graph);
  const order = postorder(eliminationTree(graph, dissected), dissected);
  const placeOf = invert(order);
  const plan: EliminationPlan = { order, placeOf, fronts: [], factorSize: 0, stackSize: 0, largestFront: 0 };
  const waiting: Front[] = [];
  let stack = 0;
  for (const { first, count, below, children } of findFronts(graph, order, placeOf)) {
    const pivotTiles = tilesFor(BLOCK * count);
    const updateTiles = tilesFor(BLOCK * below.length);
    const ownChildren = waiting.splice(waiting.length - children);
    const front = { first, count, below, children: ownChildren, pivotTiles, updateTiles, offset: plan.factorSize };
    plan.fronts.push(front);
    plan.factorSize += panelOffset(pivotTiles + updateTiles, pivotTiles);
    plan.largestFront = Math.max(plan.largestFront, 4 * (pivotTiles + updateTiles));
    stack += triangleSize(updateTiles);
    plan.stackSize = Math.max(plan.stackSize, stack);
    for (const child of ownChildren) stack -= triangleSize(child.updateTiles);
    if (below.length > 0) waiting.push(front);
  }
  return plan;
}

// Approximate minimum degree, after the method of Amestoy, Davis and Duff (SIAM J. Matrix Anal. Appl. 17, 1996).
// An eliminated node becomes an element: the clique of the nodes that it touched. Nodes whose neighbours are
// the same merge and are eliminated together.

import type { Graph } from './block-matrix';

/** Nodes in doubly linked lists, one list for each degree. */
class DegreeLists {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private lowest = 0;

  constructor(size: number) {
    this.head = new Int32Array(size + 1).fill(-1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  insert(node: number, degree: number): void {
    const first = this.head[degree];
    this.next[node] = first;
    this.previous[node] = -1;
    if (first >= 0) this.previous[first] = node;
    this.head[degree] = node;
    if (degree < this.lowest) this.lowest = degree;
  }

  remove(node: number, degree: number): void {
    const after = this.next[node];
    const before = this.previous[node];
    if (after >= 0) this.previous[after] = before;
    if (before >= 0) this.next[before] = after;
    else this.head[degree] = after;
  }

  takeLowest(): number {
    while (this.head[this.lowest] < 0) this.lowest++;
    const node = this.head[this.lowest];
    this.remove(node, this.lowest);
    return node;
  }
}

class QuotientGraph {
  /** A node's list holds its elements, then its neighbours. An element's list holds its nodes. */
  private lists: Int32Array;
  private used: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** How many nodes this one stands for; 0 once it is merged or eliminated. */
  private readonly weight: Int32Array;
  /** A node's approximate degree, or an element's weight, which is -1 once it is absorbed. */
  private readonly degree: Int32Array;
  /** The pivot whose clique last held this node, or last touched this element. */
  private readonly touchedBy: Int32Array;
  /** An element's weight outside the current clique. */
  private readonly outside: Int32Array;
  private readonly nextMerged: Int32Array;
  private readonly lastMerged: Int32Array;
  private readonly hash: Int32Array;
  private readonly hashHead: Int32Array;
  private readonly hashNext: Int32Array;
  private readonly listedBy: Int32Array;
  private comparisons = 0;
  private readonly byDegree: DegreeLists;
  private readonly order: Int32Array;
  private ordered = 0;
  /** 1 for a node that is kept for the end. */
  private readonly isHeld: Int32Array;

  constructor(
    { size, start, neighbours }: Graph,
    private readonly held: readonly number[],
  ) {
    const perNode = (value: number): Int32Array => new Int32Array(size).fill(value);
    this.lists = new Int32Array(2 * neighbours.length + size);
    this.lists.set(neighbours);
    this.used = neighbours.length;
    // Each row of the graph begins with the node itself.
    this.start = start.slice(0, size).map((first) => first + 1);
    this.length = this.start.map((first, node) => start[node + 1] - first);
    this.degree = this.length.slice();
    this.elementCount = perNode(0);
    this.weight = perNode(1);
    this.touchedBy = perNode(-1);
    this.outside = perNode(0);
    this.nextMerged = perNode(-1);
    this.lastMerged = perNode(0).map((_, node) => node);
    this.hash = perNode(0);
    this.hashHead = perNode(-1);
    this.hashNext = perNode(-1);
    this.listedBy = perNode(0);
    this.order = perNode(0);
    this.byDegree = new DegreeLists(size);
    this.isHeld = perNode(0);
    for (const node of held) this.isHeld[node] = 1;
    for (let node = 0; node < size; node++) if (!this.isHeld[node]) this.byDegree.insert(node, this.degree[node]);
  }

  eliminateAll(): Int32Array {
    while (this.ordered < this.order.length - this.held.length) {
      const pivot = this.byDegree.takeLowest();
      this.emit(pivot);
      this.formClique(pivot);
      this.measureElements(pivot);
      this.updateNodes(pivot);
      this.mergeTwins(pivot);
      this.requeue(pivot);
    }
    this.order.set(this.held, this.ordered);
    return this.order;
  }

  private emit(node: number): void {
    for (let member = node; member >= 0; member = this.nextMerged[member]) this.order[this.ordered++] = member;
    this.weight[node] = 0;
  }

  private formClique(pivot: number): void {
    if (this.used + this.order.length > this.lists.length) {
      const grown = new Int32Array(2 * this.lists.length);
      grown.set(this.lists);
      this.lists = grown;
    }
    const { lists, start, length, degree } = this;
    const first = this.used;
    const firstNeighbour = start[pivot] + this.elementCount[pivot];
    for (let k = start[pivot]; k < firstNeighbour; k++) {
      const element = lists[k];
      if (degree[element] < 0) continue;
      this.gather(pivot, start[element], start[element] + length[element]);
      degree[element] = -1;
    }
    this.gather(pivot, firstNeighbour, start[pivot] + length[pivot]);
    start[pivot] = first;
    length[pivot] = this.used - first;
  }

  private gather(pivot: number, from: number, to: number): void {
    const { lists, weight, touchedBy } = this;
    for (let k = from; k < to; k++) {
      const node = lists[k];
      if (weight[node] === 0 || touchedBy[node] === pivot) continue;
      touchedBy[node] = pivot;
      lists[this.used++] = node;
      if (!this.isHeld[node]) this.byDegree.remove(node, this.degree[node]);
    }
  }

  private measureElements(pivot: number): void {
    const { lists, start, weight, degree, touchedBy, outside } = this;
    for (let c = start[pivot]; c < this.used; c++) {
      const node = lists[c];
      for (let k = start[node], end = k + this.elementCount[node]; k < end; k++) {
        const element = lists[k];
        if (touchedBy[element] !== pivot) {
          touchedBy[element] = pivot;
          outside[element] = degree[element];
        }
        outside[element] -= weight[node];
      }
    }
  }

  /** Prunes each clique node's list, adds the new element to it, and bounds its degree outside the clique. */
  private updateNodes(pivot: number): void {
    const { lists, start, length, elementCount, weight, degree, touchedBy, outside } = this;
    for (let c = start[pivot]; c < this.used; c++) {
      const node = lists[c];
      const first = start[node];
      let kept = first;
      let external = 0;
      let hash = 0;
      for (let k = first; k < first + elementCount[node]; k++) {
        const element = lists[k];
        if (degree[element] < 0 || outside[element] === 0) {
          degree[element] = -1;
          continue;
        }
        external += outside[element];
        hash += lists[kept++] = element;
      }
      const firstNeighbour = kept;
      for (let k = first + elementCount[node]; k < first + length[node]; k++) {
        const other = lists[k];
        if (weight[other] === 0 || touchedBy[other] === pivot) continue;
        external += weight[other];
        hash += lists[kept++] = other;
      }
      if (kept === first && !this.isHeld[node]) {
        this.emit(node);
        continue;
      }
      // There is room: the pivot, or an element that it absorbed, has just left this list.
      lists[kept] = lists[firstNeighbour];
      lists[firstNeighbour] = pivot;
      elementCount[node] = firstNeighbour - first + 1;
      length[node] = kept - first + 1;
      degree[node] = Math.min(degree[node], external);
      if (this.isHeld[node]) continue;
      const bucket = (this.hash[node] = hash % this.order.length);
      this.hashNext[node] = this.hashHead[bucket];
      this.hashHead[bucket] = node;
    }
  }

  private mergeTwins(pivot: number): void {
    const { lists, weight, hashNext, hashHead } = this;
    for (let c = this.start[pivot]; c < this.used; c++) {
      if (weight[lists[c]] === 0 || this.isHeld[lists[c]]) continue;
      const bucket = this.hash[lists[c]];
      for (let node = hashHead[bucket]; node >= 0; node = hashNext[node]) {
        for (let other = hashNext[node]; other >= 0 && weight[node] > 0; other = hashNext[other]) {
          if (weight[other] === 0 || !this.sameLists(node, other)) continue;
          weight[node] += weight[other];
          weight[other] = 0;
          this.nextMerged[this.lastMerged[node]] = other;
          this.lastMerged[node] = this.lastMerged[other];
        }
      }
      hashHead[bucket] = -1;
    }
  }

  private sameLists(a: number, b: number): boolean {
    const { lists, start, length, listedBy } = this;
    if (length[a] !== length[b]) return false;
    const stamp = ++this.comparisons;
    for (let k = 0; k < length[a]; k++) listedBy[lists[start[a] + k]] = stamp;
    for (let k = 0; k < length[b]; k++) if (listedBy[lists[start[b] + k]] !== stamp) return false;
    return true;
  }

  private requeue(pivot: number): void {
    const { lists, weight, degree } = this;
    const first = this.start[pivot];
    let kept = first;
    let cliqueWeight = 0;
    for (let c = first; c < this.used; c++) {
      if (weight[lists[c]] === 0) continue;
      cliqueWeight += weight[lists[c]];
      lists[kept++] = lists[c];
    }
    this.used = kept;
    this.length[pivot] = kept - first;
    degree[pivot] = cliqueWeight;
    const remaining = this.order.length - this.ordered;
    for (let c = first; c < kept; c++) {
      const node = lists[c];
      degree[node] = Math.min(degree[node] + cliqueWeight, remaining) - weight[node];
      if (!this.isHeld[node]) this.byDegree.insert(node, degree[node]);
    }
  }
}

/** An elimination order that keeps the Cholesky factor sparse, and ends with the `held` nodes as they are listed. */
export function minimumDegreeOrder(graph: Graph, held: readonly number[] = []): Int32Array {
  return new QuotientGraph(graph, held).eliminateAll();
}

// Keeps what the elements and the free-standing lines use, numbered row by row.

import type { Point } from '../geometry/point';
import type { Mesh, MeshRequest, NodePair } from './mesh';
import { pairTriangles } from './pair-triangles';
import type { Triangulation } from './triangulation';

function inRows(used: Uint8Array, { xy }: Triangulation, tolerance: number): number[] {
  const kept: number[] = [];
  const rows = new Int32Array(used.length);
  for (let vertex = 0; vertex < used.length; vertex++) {
    rows[vertex] = Math.round(xy[2 * vertex + 1] / tolerance);
    if (used[vertex]) kept.push(vertex);
  }
  return kept.sort((a, b) => rows[a] - rows[b] || Math.sign(xy[2 * a] - xy[2 * b]));
}

/** Starting from the lowest node makes equal rectangles identical, so they can share one stiffness matrix. */
function renumber(corners: number[], nodeOf: Int32Array): void {
  let lowest = Infinity;
  for (let k = 0; k < corners.length; k++) lowest = Math.min(lowest, (corners[k] = nodeOf[corners[k]]));
  while (corners[0] !== lowest) {
    const first = corners[0];
    for (let k = 1; k < corners.length; k++) corners[k - 1] = corners[k];
    corners[corners.length - 1] = first;
  }
}

/** A counting sort, which keeps the order of equals. */
function byFirstNode(elements: readonly number[][], nodeCount: number): number[] {
  const next = new Int32Array(nodeCount + 1);
  for (let k = 0; k < elements.length; k++) next[elements[k][0] + 1]++;
  for (let node = 0; node < nodeCount; node++) next[node + 1] += next[node];
  const order = elements.map(() => 0);
  for (let k = 0; k < elements.length; k++) order[next[elements[k][0]]++] = k;
  return order;
}

export function numberMesh(
  triangulation: Triangulation,
  lines: NodePair[][],
  points: number[],
  request: MeshRequest,
): Mesh {
  const { elements, labels } = pairTriangles(triangulation);
  const all: readonly Point[] = triangulation.points;
  const [used, onLine] = [new Uint8Array(all.length), new Uint8Array(all.length)];
  const sideKey = (a: number, b: number): number => Math.min(a, b) * all.length + Math.max(a, b);
  for (const vertex of lines.flat(2)) onLine[vertex] = 1;
  const sides = new Set<number>();
  elements.forEach((corners) => {
    for (let k = 0; k < corners.length; k++) {
      used[corners[k]] = 1;
      if (onLine[corners[k]]) sides.add(sideKey(corners[k], corners[(k + 1) % corners.length]));
    }
  });
  for (const [a, b] of lines.filter((_, line) => request.lines[line].standsAlone).flat()) {
    used[a] = used[b] = 1;
    sides.add(sideKey(a, b));
  }

  const kept = inRows(used, triangulation, request.tolerance);
  const nodeOf = new Int32Array(all.length).fill(-1);
  kept.forEach((vertex, node) => (nodeOf[vertex] = node));
  elements.forEach((corners) => renumber(corners, nodeOf));
  const order = byFirstNode(elements, kept.length);
  return {
    nodes: kept.map((vertex) => all[vertex]),
    elements: order.map((k) => elements[k]),
    labels: order.map((k) => labels[k]),
    lines: lines.map((pieces) =>
      pieces.filter(([a, b]) => sides.has(sideKey(a, b))).map(([a, b]) => [nodeOf[a], nodeOf[b]]),
    ),
    points: points.map((vertex) => nodeOf[vertex]),
  };
}

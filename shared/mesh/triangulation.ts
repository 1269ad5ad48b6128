import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { boxAround } from '../geometry/box-index';
import { meanPoint, type Point } from '../geometry/point';
import { MeshError } from './mesh';
import type { GraphEdge } from './planar-graph';

/** Half-edge h runs from corners[h] to corners[nextSide(h)], clockwise round triangle ⌊h / 3⌋. */
export interface Triangulation {
  points: readonly Point[];
  /** The same, as x and y in turn. */
  xy: Float64Array;
  corners: Uint32Array;
  twins: Int32Array;
  isFixed: (halfEdge: number) => boolean;
  /** Negative for a triangle outside the area. */
  labels: Int32Array;
}

export const nextSide = (halfEdge: number): number => (halfEdge % 3 === 2 ? halfEdge - 2 : halfEdge + 1);

export function trianglePoints({ points, corners }: Triangulation, triangle: number): [Point, Point, Point] {
  return [points[corners[3 * triangle]], points[corners[3 * triangle + 1]], points[corners[3 * triangle + 2]]];
}

export function twiceAreaOf({ xy, corners }: Triangulation, triangle: number): number {
  const a = 2 * corners[3 * triangle];
  const b = 2 * corners[3 * triangle + 1];
  const c = 2 * corners[3 * triangle + 2];
  return Math.abs((xy[b] - xy[a]) * (xy[c + 1] - xy[a + 1]) - (xy[b + 1] - xy[a + 1]) * (xy[c] - xy[a]));
}

/** Each face between fixed edges is labelled from its largest triangle, which merging has moved least. */
function labelFaces(triangulation: Triangulation, labelAt: (point: Point) => number): void {
  const { twins, isFixed, labels } = triangulation;
  const seen = new Uint8Array(labels.length);
  for (let seed = 0; seed < labels.length; seed++) {
    if (seen[seed]) continue;
    seen[seed] = 1;
    const face = [seed];
    let largest = seed;
    let outside = false;
    for (let k = 0; k < face.length; k++) {
      const triangle = face[k];
      if (twiceAreaOf(triangulation, triangle) > twiceAreaOf(triangulation, largest)) largest = triangle;
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        outside ||= twins[side] < 0;
        const neighbour = Math.floor(twins[side] / 3);
        if (twins[side] < 0 || seen[neighbour] || isFixed(side)) continue;
        seen[neighbour] = 1;
        face.push(neighbour);
      }
    }
    const label = outside ? -1 : labelAt(meanPoint(trianglePoints(triangulation, largest)));
    face.forEach((triangle) => (labels[triangle] = label));
  }
}

/** The constrained Delaunay triangulation of the points. */
export function triangulate(
  vertices: readonly Point[],
  edges: readonly GraphEdge[],
  labelAt: (point: Point) => number,
): Triangulation {
  // A frame keeps rows of points in line off the hull, where they would make triangles of no area.
  const { minX, minY, maxX, maxY } = boxAround(vertices);
  const margin = maxX - minX + maxY - minY;
  const frame = [minX - margin, maxX + margin].flatMap((x) => [minY - margin, maxY + margin].map((y) => ({ x, y })));
  const points = [...vertices, ...frame];
  const xy = new Float64Array(2 * points.length);
  points.forEach(({ x, y }, k) => {
    xy[2 * k] = x;
    xy[2 * k + 1] = y;
  });
  const delaunay = new Delaunator(xy);
  const constraints = new Constrainautor(delaunay);
  for (const { a, b } of edges) {
    try {
      constraints.constrainOne(a, b);
    } catch {
      throw new MeshError(points[a]);
    }
  }
  const triangulation: Triangulation = {
    points,
    xy,
    corners: delaunay.triangles,
    twins: delaunay.halfedges,
    isFixed: (halfEdge) => constraints.isConstrained(halfEdge),
    labels: new Int32Array(delaunay.triangles.length / 3),
  };
  labelFaces(triangulation, labelAt);
  return triangulation;
}

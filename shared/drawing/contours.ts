// Outlines of the areas above each level. They follow the contours and the slab's edge, not the elements, so a fine mesh costs little to draw.

import { BoxIndex, boxAround } from '../geometry/box-index';
import { between, cross, direction, subtract, type Point } from '../geometry/point';
import type { Field } from './picture';

const vertexOf = ({ xs, ys }: Field, vertex: number): Point => ({ x: xs[vertex], y: ys[vertex] });
const following = (corner: number): number => corner - (corner % 3) + ((corner + 1) % 3);

/** The corners whose next side belongs to one triangle only. */
function outerCorners({ triangles, values }: Field): number[] {
  const sideOf = (from: number, to: number): number => triangles[from] * values.length + triangles[to];
  const sides = new Set(triangles.map((_, corner) => sideOf(corner, following(corner))));
  return [...triangles.keys()].filter((corner) => !sides.has(sideOf(following(corner), corner)));
}

function withoutStraightVertices(ring: readonly Point[]): Point[] {
  return ring.filter((point, k) => {
    const [before, after] = [ring.at(k - 1) as Point, ring[(k + 1) % ring.length]];
    return !(Math.abs(cross(direction(before, point), direction(point, after))) < 1e-6);
  });
}

function ringsAbove(field: Field, level: number, outer: readonly number[]): Point[][] {
  const { triangles, values } = field;
  const count = values.length;
  const isAbove = (vertex: number): boolean => values[vertex] >= level;
  // A place on a ring is a vertex, or the crossing between two.
  const crossing = (a: number, b: number): number => count + Math.min(a, b) * count + Math.max(a, b);
  const pointOf = (place: number): Point => {
    if (place < count) return vertexOf(field, place);
    const [a, b] = [Math.floor(place / count) - 1, place % count];
    return between(vertexOf(field, a), vertexOf(field, b), (level - values[a]) / (values[b] - values[a]));
  };
  const next = new Map<number, number[]>();
  const link = (from: number, to: number): void => void next.set(from, [...(next.get(from) ?? []), to]);

  for (let first = 0; first < triangles.length; first += 3) {
    let [leaves, returns] = [-1, -1];
    for (let corner = first; corner < first + 3; corner++) {
      const [a, b] = [triangles[corner], triangles[following(corner)]];
      if (isAbove(a) && !isAbove(b)) leaves = crossing(a, b);
      else if (!isAbove(a) && isAbove(b)) returns = crossing(a, b);
    }
    if (leaves >= 0) link(leaves, returns);
  }
  for (const corner of outer) {
    const [a, b] = [triangles[corner], triangles[following(corner)]];
    if (isAbove(a) || isAbove(b)) link(isAbove(a) ? a : crossing(a, b), isAbove(b) ? b : crossing(a, b));
  }

  const rings: Point[][] = [];
  for (const [start, ways] of next) {
    while (ways.length > 0) {
      const ring: Point[] = [];
      for (let place = ways.pop(); place !== undefined; place = place === start ? undefined : next.get(place)?.pop())
        ring.push(pointOf(place));
      rings.push(withoutStraightVertices(ring));
    }
  }
  return rings;
}

/** The whole field, then the area at or above each level. Painted in turn, they leave the bands. */
export function contourAreas(field: Field, levels: readonly number[]): Point[][][] {
  const outer = outerCorners(field);
  return [-Infinity, ...levels].map((level) => ringsAbove(field, level, outer));
}

/** Gives the field's value at any point, or nothing off it. */
export function fieldReader(field: Field): (point: Point) => number | undefined {
  const { triangles, values } = field;
  const cornersOf = (triangle: number): Point[] => [0, 1, 2].map((k) => vertexOf(field, triangles[3 * triangle + k]));
  if (triangles.length === 0) return () => undefined;
  const bounds = boxAround(values.map((_, vertex) => vertexOf(field, vertex)));
  const area = (bounds.maxX - bounds.minX) * (bounds.maxY - bounds.minY);
  const index = new BoxIndex(bounds, 4 * Math.sqrt(area / triangles.length));
  for (let triangle = 0; 3 * triangle < triangles.length; triangle++) index.add(boxAround(cornersOf(triangle)));
  return (point) => {
    for (const triangle of index.search(boxAround([point]))) {
      const rays = cornersOf(triangle).map((corner) => subtract(corner, point));
      const weights = [0, 1, 2].map((k) => cross(rays[(k + 1) % 3], rays[(k + 2) % 3]));
      const whole = weights[0] + weights[1] + weights[2];
      if (weights.every((weight) => weight >= -1e-9 * whole))
        return weights.reduce((total, weight, k) => total + (weight * values[triangles[3 * triangle + k]]) / whole, 0);
    }
    return undefined;
  };
}

// The geometry of punching: sections round a loaded area, cut short by free edges and shaded by openings.

import { lengthOf, maxBy, minBy, rangeOf, sum } from '../geometry/numbers';
import {
  advance,
  angleOf,
  between,
  cross,
  direction,
  distance,
  dot,
  leftOf,
  scale,
  subtract,
  turn,
  unitVector,
  type Point,
} from '../geometry/point';
import { convexHull, edgesOf, extentAlong, perimeterOf, signedArea, type Polygon } from '../geometry/polygon';
import {
  distanceToBoundary,
  intersection,
  regionArea,
  regionContains,
  regionEdges,
  type Region,
} from '../geometry/region';
import { crossingFraction, distanceToSegment, segmentLength, splitSegment, type Segment } from '../geometry/segment';

export interface PunchingGeometry {
  /** The convex outline of the section as it would be far from any edge. */
  ring: Polygon;
  centre: Point;
  slab: Region;
  /** Openings that are near enough to cast a shadow. */
  openings: readonly Polygon[];
}

export interface CriticalSection {
  /** The slab inside the section. */
  inside: Polygon;
  /** The parts of the section that carry shear. */
  segments: Segment[];
  length: number;
  /** 4 inside the slab, 3 at an edge and 2 at a corner. */
  sides: number;
  /** The length that openings take away. */
  shaded: number;
}

const ON_EDGE = 1e-3;
const FAR = 1e4;
/** Edges whose directions differ by less than 30° are one edge. */
const SAME_WAY = Math.cos(Math.PI / 6);

function shadowOf(opening: Polygon, centre: Point): { middle: Point; half: number } {
  const rays = opening.map((vertex) => subtract(vertex, centre));
  let angle = angleOf(rays[0]);
  const range = rangeOf(rays.map((ray, k) => (angle += k === 0 ? 0 : turn(rays[k - 1], ray))));
  return { middle: unitVector((range.from + range.to) / 2), half: lengthOf(range) / 2 };
}

function outOfShadow(segments: readonly Segment[], { centre, openings }: PunchingGeometry): Segment[] {
  if (openings.length === 0) return [...segments];
  const shadows = openings.map((opening) => shadowOf(opening, centre));
  const tangents = shadows.flatMap(({ middle, half }) =>
    [-half, half].map((side): Segment => [centre, advance(centre, unitVector(angleOf(middle) + side), FAR)]),
  );
  return segments
    .flatMap((segment) => splitSegment(segment, tangents))
    .filter(([a, b]) =>
      shadows.every(({ middle, half }) => Math.abs(turn(middle, subtract(between(a, b, 0.5), centre))) >= half),
    );
}

/** A closed section turns through 360°, one at an edge through about 180°, and one at a corner through about 90°. */
function sidesOf(edges: readonly Segment[], isSection: readonly boolean[]): number {
  if (isSection.every(Boolean)) return 4;
  const turning = sum(edges.keys(), (k) => {
    const next = (k + 1) % edges.length;
    return isSection[k] && isSection[next] ? turn(direction(...edges[k]), direction(...edges[next])) : 0;
  });
  return turning > 0.75 * Math.PI ? 3 : 2;
}

function sectionWithin(outline: Polygon, geometry: PunchingGeometry): CriticalSection | undefined {
  const { ring, slab, centre } = geometry;
  const size = Math.max(...outline.map((vertex) => distance(vertex, centre)));
  const isClear = distanceToBoundary(slab, centre) > size + ON_EDGE && regionContains(slab, centre);
  const pieces = isClear ? [outline] : intersection([outline], slab).filter((piece) => signedArea(piece) > 0);
  const inside = pieces.length > 1 ? maxBy(pieces, (piece) => regionArea(intersection([piece], [ring]))) : pieces.at(0);
  if (!inside) return undefined;
  const edges = edgesOf(inside).filter((edge) => segmentLength(edge) > 1e-6);
  const isSection = edges.map(([a, b]) => isClear || distanceToBoundary(slab, between(a, b, 0.5)) > ON_EDGE);
  const whole = edges.filter((_, k) => isSection[k]);
  const segments = outOfShadow(whole, geometry);
  const length = sum(segments, segmentLength);
  return { inside, segments, length, sides: sidesOf(edges, isSection), shaded: sum(whole, segmentLength) - length };
}

/** How far the slab goes from a point in a direction. */
function roomTowards(slab: Region, from: Point, way: Point): number {
  const ray: Segment = [from, advance(from, way, FAR)];
  const leaving = regionEdges(slab).filter(([a, b]) => cross(way, subtract(b, a)) > 0);
  return FAR * Math.min(1, ...leaving.flatMap((edge) => crossingFraction(ray, edge) ?? []));
}

/** Moves that take the ring out over each free edge near it. A column in the middle of a pad is at no edge. */
function sweepsOf({ ring, centre, slab }: PunchingGeometry): Point[] {
  const near = regionEdges(slab)
    .map((edge) => ({
      gap: distanceToSegment(edge, centre),
      outward: scale(leftOf(direction(...edge)), -1),
      start: edge[0],
    }))
    .filter(
      ({ gap, outward, start }) =>
        gap < perimeterOf(ring) / 2 &&
        dot(subtract(start, centre), outward) > -lengthOf(extentAlong(ring, outward)) / 2,
    )
    .sort((a, b) => a.gap - b.gap);
  const chosen: typeof near = [];
  for (const edge of near) {
    const isNew = chosen.every(({ outward }) => dot(outward, edge.outward) < SAME_WAY);
    if (isNew && edge.gap < 0.6 * roomTowards(slab, centre, scale(edge.outward, -1))) chosen.push(edge);
  }
  const size = Math.max(...ring.map((vertex) => distance(vertex, centre)));
  return chosen.slice(0, 4).map(({ gap, outward }) => scale(outward, 2 * (gap + size)));
}

const swept = (outline: Polygon, move: Point): Polygon =>
  convexHull([...outline, ...outline.map((vertex) => advance(vertex, move, 1))]);

/** The section that follows the ring and, if one that runs out to free edges is shorter, the shortest of those. */
export function criticalSections(geometry: PunchingGeometry): CriticalSection[] {
  const plain = sectionWithin(geometry.ring, geometry);
  if (!plain) return [];
  const sweeps = sweepsOf(geometry);
  const outlines = sweeps.flatMap((move, k) => {
    const once = swept(geometry.ring, move);
    return [
      once,
      ...sweeps
        .slice(k + 1)
        .filter((other) => Math.abs(turn(move, other)) < 0.9 * Math.PI)
        .map((other) => swept(once, other)),
    ];
  });
  const open = outlines.flatMap((outline) => sectionWithin(outline, geometry) ?? []).filter(({ length }) => length > 0);
  const shortest = minBy(open, ({ length }) => length);
  return shortest && shortest.length < plain.length - 1e-4 ? [shortest, plain] : [plain];
}

// Closed outlines and columns from traces, in metres.

import { arcInterior } from '../../geometry/arc';
import { lengthOf, maxBy, middleOf } from '../../geometry/numbers';
import { add, angleOf, distance, leftOf, scale, subtract, unitVector, type Point } from '../../geometry/point';
import { edgesOf, extentAlong, signedArea } from '../../geometry/polygon';
import { segmentLength } from '../../geometry/segment';
import type { Footprint } from '../../model/footprint';
import { TOLERANCE } from '../../model/model';
import type { Trace } from './read';

/** With arcs as chords. */
export function pointsOf({ vertices }: Trace): Point[] {
  return vertices.flatMap((vertex, k) =>
    vertex.isVia
      ? arcInterior(vertices[k - 1], vertex, vertices[(k + 1) % vertices.length])
      : [{ x: vertex.x, y: vertex.y }],
  );
}

const meets = (a: Point, b: Point): boolean => distance(a, b) <= TOLERANCE;

/** Joins open traces end to end. Those that come back to their start are closed. */
export function joinTraces(traces: readonly Trace[]): Trace[] {
  const loose = traces.filter(({ isClosed }) => !isClosed);
  const joined = traces.filter(({ isClosed }) => isClosed);
  for (let trace = loose.shift(); trace; trace = loose.shift()) {
    let { vertices } = trace;
    const isRing = (): boolean => vertices.length > 3 && meets(vertices[0], vertices[vertices.length - 1]);
    for (let ends = 0; ends < 2 && !isRing();) {
      const tip = vertices[vertices.length - 1];
      const index = loose.findIndex(
        (other) => meets(other.vertices[0], tip) || meets(other.vertices.at(-1) as Point, tip),
      );
      if (index < 0) [vertices, ends] = [vertices.toReversed(), ends + 1];
      else {
        const [{ vertices: next }] = loose.splice(index, 1);
        vertices = [...vertices, ...(meets(next[0], tip) ? next : next.toReversed()).slice(1)];
      }
    }
    joined.push({ layer: trace.layer, isClosed: isRing(), vertices: isRing() ? vertices.slice(0, -1) : vertices });
  }
  return joined;
}

/** The rectangle or circle that a closed trace is, if it is one. */
export function footprintOfTrace(trace: Trace): Footprint | undefined {
  const ring = pointsOf(trace);
  const [start, end] = maxBy(edgesOf(ring), segmentLength) ?? [ring[0], ring[0]];
  const turned = angleOf(subtract(end, start));
  const angle = turned - (Math.PI / 2) * Math.round(turned / (Math.PI / 2));
  const along = unitVector(angle);
  const [x, y] = [along, leftOf(along)].map((axis) => extentAlong(ring, axis));
  const centre = add(scale(along, middleOf(x)), scale(leftOf(along), middleOf(y)));
  const [width, depth] = [lengthOf(x), lengthOf(y)];
  if (Math.abs(signedArea(ring)) > 0.98 * width * depth) return { centre, width, depth, angle, round: false };
  const radii = ring.map((point) => distance(point, centre));
  const diameter = 2 * Math.max(...radii);
  return ring.length >= 8 && 2 * Math.min(...radii) > 0.97 * diameter
    ? { centre, width: diameter, depth: diameter, angle: 0, round: true }
    : undefined;
}

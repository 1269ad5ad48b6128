// Walls and beams are drawn by their two faces, or by one centreline. Either way the model needs the centreline.

import { lengthOf, minBy, overlapOf, pairs, type Interval } from '../../geometry/numbers';
import {
  add,
  advance,
  cross,
  direction,
  distance,
  dot,
  leftOf,
  scale,
  subtract,
  type Point,
} from '../../geometry/point';
import { edgesOf, extentAlong } from '../../geometry/polygon';
import { distanceToSegment, segmentLength, type Segment } from '../../geometry/segment';
import type { Footprint } from '../../model/footprint';
import { TOLERANCE } from '../../model/model';
import { pointsOf } from './outlines';
import type { Trace } from './read';

export interface Centreline {
  segment: Segment;
  /** Where two faces gave it. */
  width?: number;
}

const [NARROWEST, WIDEST] = [0.07, 1.2];
const isParallel = (a: Segment, b: Segment): boolean => Math.abs(cross(direction(...a), direction(...b))) < 0.01;

/** The line between two faces, where they lie side by side. */
function lineBetween(a: Segment, b: Segment): Required<Centreline> | undefined {
  const along = direction(...a);
  const gap = dot(subtract(b[0], a[0]), leftOf(along));
  const [first, second] = [extentAlong(a, along), extentAlong(b, along)];
  if (
    !isParallel(a, b) ||
    Math.abs(gap) < NARROWEST ||
    Math.abs(gap) > WIDEST ||
    overlapOf(first, second) <= Math.abs(gap)
  )
    return undefined;
  const level = scale(leftOf(along), dot(a[0], leftOf(along)) + gap / 2);
  const at = (station: number): Point => add(level, scale(along, station));
  return { segment: [at(Math.max(first.from, second.from)), at(Math.min(first.to, second.to))], width: Math.abs(gap) };
}

function fromFaces(segments: readonly Segment[]): Centreline[] {
  const found = segments
    .flatMap((a, k) =>
      segments.slice(k + 1).flatMap((b) => {
        const line = lineBetween(a, b);
        return line ? [{ ...line, faces: [a, b] }] : [];
      }),
    )
    .sort((a, b) => a.width - b.width);
  // Of two members side by side, the space between is no member: each length of a face serves once.
  const paired: typeof found = [];
  for (const line of found) {
    const along = direction(...line.segment);
    const overlaps = (other: typeof line): boolean =>
      other.faces.some((face) => line.faces.includes(face)) &&
      overlapOf(extentAlong(line.segment, along), extentAlong(other.segment, along)) > TOLERANCE;
    if (!paired.some(overlaps)) paired.push(line);
  }
  const isPartOfPair = (segment: Segment): boolean =>
    paired.some(
      ({ faces, segment: middle, width }) =>
        faces.includes(segment) || segment.every((end) => distanceToSegment(middle, end) <= 1.6 * width),
    );
  return [
    ...paired.map(({ segment, width }) => ({ segment, width })),
    ...segments.filter((segment) => !isPartOfPair(segment)).map((segment) => ({ segment })),
  ];
}

/** Lines drawn to the face of a column, or of another member, go on to its centre. */
function extended(line: Centreline, others: readonly Centreline[], columns: readonly Footprint[]): Centreline {
  const reach = (end: Point, along: Point): Point => {
    const toColumns = columns.flatMap(({ centre, width, depth }) => {
      const room = Math.hypot(width, depth) / 2 + TOLERANCE;
      return distance(centre, end) <= room ? [dot(subtract(centre, end), along)] : [];
    });
    const toLines = others.flatMap(({ segment, width = 0 }) => {
      if (isParallel(segment, line.segment)) return [];
      const running = direction(...segment);
      const ahead = cross(subtract(segment[0], end), running) / cross(along, running);
      const room = (width + (line.width ?? 0)) / 2 + TOLERANCE;
      return Math.abs(ahead) <= width / 2 + TOLERANCE && distanceToSegment(segment, advance(end, along, ahead)) <= room
        ? [ahead]
        : [];
    });
    return advance(end, along, minBy(toColumns.length > 0 ? toColumns : toLines, Math.abs) ?? 0);
  };
  const [start, end] = line.segment;
  return { ...line, segment: [reach(start, direction(end, start)), reach(end, direction(start, end))] };
}

/** Pieces of one straight member become one, so that it is designed as continuous. */
function merged(lines: readonly Centreline[]): Centreline[] {
  const whole: Centreline[] = [];
  for (let line of lines) {
    const along = direction(...line.segment);
    const spanOf = ({ segment }: Centreline): Interval => extentAlong(segment, along);
    const continues = (other: Centreline): boolean =>
      isParallel(other.segment, line.segment) &&
      Math.abs((other.width ?? 0) - (line.width ?? 0)) < TOLERANCE &&
      Math.abs(cross(along, subtract(other.segment[0], line.segment[0]))) < TOLERANCE &&
      overlapOf(spanOf(other), spanOf(line)) > -TOLERANCE;
    for (let index = whole.findIndex(continues); index >= 0; index = whole.findIndex(continues)) {
      const span = extentAlong([...line.segment, ...whole.splice(index, 1)[0].segment], along);
      const start = advance(line.segment[0], along, span.from - dot(line.segment[0], along));
      line = { ...line, segment: [start, advance(start, along, lengthOf(span))] };
    }
    whole.push(line);
  }
  return whole;
}

export function centrelinesOf(traces: readonly Trace[], columns: readonly Footprint[]): Centreline[] {
  const segments = traces
    .flatMap((trace): Segment[] => (trace.isClosed ? edgesOf(pointsOf(trace)) : pairs(pointsOf(trace))))
    .filter((segment) => segmentLength(segment) > 2 * TOLERANCE);
  const lines = fromFaces(segments);
  return merged(
    lines.map((line) => extended(line, lines, columns)).filter(({ segment }) => segmentLength(segment) > 2 * TOLERANCE),
  );
}

import { boxAround } from '../geometry/box-index';
import type { Interval } from '../geometry/numbers';
import { advance, between, leftOf, type Point } from '../geometry/point';
import { convexHull } from '../geometry/polygon';
import type { Cell } from './cells';
import type { Floor } from './floor';
import type { Joint } from './joints';

/** A line across the floor. Along it, positions run to the left of the normal. */
export interface CutLine extends Interval {
  origin: Point;
  normal: Point;
  /** What lies exactly on the line counts as behind it (1) or ahead of it (-1). */
  side: 1 | -1;
}

/** Where the line crosses a side of a plate. */
export interface Crossing {
  /** The side's number in the topology. */
  side: number;
  /** How far along that side, from 0 to 1, and how far along the line. */
  fraction: number;
  position: number;
}

/** The stretch of the line in one element or joint. In a beam it has no length. */
export interface Chord extends Interval {
  item: Cell | Joint;
  /** For each node, its distance ahead of the line. */
  levels: number[];
  crossings: Crossing[];
}

const NUDGE = 1e-6;

export function levelOf({ origin, normal, side }: CutLine, point: Point): number {
  return (point.x - origin.x) * normal.x + (point.y - origin.y) * normal.y - side * NUDGE;
}

export function positionOf({ origin, normal }: CutLine, point: Point): number {
  return (point.y - origin.y) * normal.x - (point.x - origin.x) * normal.y;
}

export const pointOn = ({ origin, normal }: CutLine, position: number): Point =>
  advance(origin, leftOf(normal), position);

function crossingsOf(
  line: CutLine,
  corners: readonly Point[],
  levels: readonly number[],
  firstSide: number,
): Crossing[] {
  const crossings: Crossing[] = [];
  for (let i = 0; i < corners.length; i++) {
    const j = (i + 1) % corners.length;
    if (levels[i] < 0 === levels[j] < 0) continue;
    const fraction = levels[i] / (levels[i] - levels[j]);
    crossings.push({
      side: firstSide + i,
      fraction,
      position: positionOf(line, between(corners[i], corners[j], fraction)),
    });
  }
  return crossings;
}

function chordIn(line: CutLine, item: Cell | Joint): Chord | undefined {
  let behind = 0;
  for (const corner of item.corners) if (levelOf(line, corner) < 0) behind++;
  if (behind === 0 || behind === item.corners.length) return undefined;
  const levels = item.corners.map((corner) => levelOf(line, corner));
  const outline = 'kind' in item ? item.corners : convexHull(item.corners);
  const outlineLevels = outline === item.corners ? levels : outline.map((corner) => levelOf(line, corner));
  const crossings = crossingsOf(line, outline, outlineLevels, 'kind' in item ? 4 * item.id : 0);
  let from = Infinity;
  let to = -Infinity;
  for (const { position } of crossings) {
    from = Math.min(from, position);
    to = Math.max(to, position);
  }
  if (to < line.from - 10 * NUDGE || from > line.to + 10 * NUDGE) return undefined;
  return { item, levels, from, to, crossings: 'kind' in item && item.kind === 'plate' ? crossings : [] };
}

/** The elements and joints that have nodes on both sides of the line. */
export function traceCut(floor: Floor, line: CutLine): Chord[] {
  const box = boxAround([pointOn(line, line.from), pointOn(line, line.to)], 20 * NUDGE);
  const items = [
    ...floor.mesh.elementsIn(box).map((element) => floor.cells.plates[element]),
    ...floor.topology.beamsIn(box),
  ];
  const joints = new Set<Joint | undefined>();
  for (const { nodes } of items) for (const node of nodes) joints.add(floor.jointAtNode[node]);
  return [...items, ...joints].map((item) => item && chordIn(line, item)).filter((chord) => chord !== undefined);
}

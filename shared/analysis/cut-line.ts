import { boxAround } from '../geometry/box-index';
import type { Interval } from '../geometry/numbers';
import { advance, leftOf, type Point } from '../geometry/point';
import { convexHull } from '../geometry/polygon';
import type { Cell } from './cells';
import type { Floor } from './floor';
import type { Joint } from './joints';

/** Places in a list of forces. Moments are about each element's axis, and `T` is about the line's origin. */
export const FORCE = { M: 0, V: 1, T: 2, N: 3 } as const;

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

/** How far below the reference plane the moments of an element or joint are taken. */
export const axisOf = (item: Cell | Joint, { topology }: Floor): number =>
  'kind' in item ? item.axis : topology.cellsAtNode[item.nodes[0]][0].axis;

/** A convex shape is crossed twice, or not at all. */
function crossingsOf(line: CutLine, corners: readonly Point[], firstSide: number): Crossing[] | undefined {
  let first: Crossing | undefined;
  for (let i = 0; i < corners.length; i++) {
    const next = corners[(i + 1) % corners.length];
    const before = levelOf(line, corners[i]);
    const after = levelOf(line, next);
    if (before < 0 === after < 0) continue;
    const fraction = before / (before - after);
    const position = (1 - fraction) * positionOf(line, corners[i]) + fraction * positionOf(line, next);
    const crossing = { side: firstSide + i, fraction, position };
    if (first) return [first, crossing];
    first = crossing;
  }
  return undefined;
}

function addChord(chords: Chord[], line: CutLine, item: Cell | Joint): void {
  const isCell = 'kind' in item;
  const crossings = crossingsOf(line, isCell ? item.corners : convexHull(item.corners), isCell ? 4 * item.id : 0);
  if (!crossings) return;
  const from = Math.min(crossings[0].position, crossings[1].position);
  const to = Math.max(crossings[0].position, crossings[1].position);
  if (to < line.from - 10 * NUDGE || from > line.to + 10 * NUDGE) return;
  chords.push({ item, from, to, crossings: isCell && item.kind === 'plate' ? crossings : [] });
}

/** The elements and joints that have nodes on both sides of the line. */
export function traceCut(floor: Floor, line: CutLine): Chord[] {
  const box = boxAround([pointOn(line, line.from), pointOn(line, line.to)], 20 * NUDGE);
  const chords: Chord[] = [];
  const joints: Joint[] = [];
  const visit = (cell: Cell): void => {
    addChord(chords, line, cell);
    for (let k = 0; k < cell.nodes.length; k++) {
      const joint = floor.jointAtNode[cell.nodes[k]];
      if (joint && !joints.includes(joint)) joints.push(joint);
    }
  };
  for (const element of floor.mesh.elementsIn(box)) visit(floor.cells.plates[element]);
  for (const beam of floor.topology.beamsIn(box)) visit(beam);
  for (const joint of joints) addChord(chords, line, joint);
  return chords;
}

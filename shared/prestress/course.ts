// A tendon's course through the floor: its path in plan and its profile together.

import { distinct, divide, middleOf, pairs, partsOf } from '../geometry/numbers';
import { advance, turn, type Point } from '../geometry/point';
import { legsOf } from '../geometry/legs';
import { onArc, type Arc } from './profile';

export interface CoursePoint {
  station: number;
  at: Point;
  along: Point;
  level: number;
  slope: number;
  /** The angle turned since the start, in plan and in profile together. */
  angle: number;
}

/** Points in order. At a kink, two share a station: one on each side of it. */
export function courseOf(path: readonly Point[], arcs: readonly Arc[], step: number): CoursePoint[] {
  const legs = legsOf(path);
  const breaks = distinct([0, ...[...legs, ...arcs].map(({ to }) => to)], 1e-6);
  const course: CoursePoint[] = [];
  for (const [from, to] of pairs(breaks)) {
    const holds = (own: { to: number }): boolean => own.to > middleOf({ from, to });
    const [leg, arc] = [legs.find(holds) ?? legs[legs.length - 1], arcs.find(holds) ?? arcs[arcs.length - 1]];
    for (const station of divide({ from, to }, 2 * partsOf(to - from, 2 * step))) {
      const { level, slope } = onArc(arc, station);
      const last = course.at(-1);
      const turned = last ? Math.hypot(turn(last.along, leg.along), Math.atan(slope) - Math.atan(last.slope)) : 0;
      if (last && station === from && turned < 1e-9) continue;
      const at = advance(leg.start, leg.along, station - leg.from);
      course.push({ station, at, along: leg.along, level, slope, angle: (last?.angle ?? 0) + turned });
    }
  }
  return course;
}

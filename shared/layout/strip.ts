import type { Leg } from '../geometry/legs';
import { lengthOf, type Interval } from '../geometry/numbers';
import { advance, dot, leftOf, subtract, type Point } from '../geometry/point';
import type { Polygon } from '../geometry/polygon';
import type { Axis } from '../model/model';

export { legsOf, placeAt, type Leg } from '../geometry/legs';

/** A band along a path, whose bars run along it. */
export interface Band {
  legs: Leg[];
  /** Its edges, measured to the left of the path. */
  across: Interval;
}

export interface Strip extends Band {
  name: string;
  type: 'column' | 'middle';
  direction: Axis;
}

export const bandLength = ({ legs }: Band): number => legs[legs.length - 1].to;

/** A point's station on a leg, and its distance to the left of it. */
export function locate({ start, along, from }: Leg, point: Point): { station: number; offset: number } {
  const relative = subtract(point, start);
  return { station: from + dot(relative, along), offset: dot(relative, leftOf(along)) };
}

/** One anticlockwise rectangle for each leg between two stations. */
export function outlinesOf({ legs, across }: Band, stations: Interval = { from: 0, to: Infinity }): Polygon[] {
  return legs.flatMap((leg) => {
    const own = { from: Math.max(leg.from, stations.from), to: Math.min(leg.to, stations.to) };
    const corner = (station: number, offset: number): Point =>
      advance(advance(leg.start, leg.along, station - leg.from), leftOf(leg.along), offset);
    if (lengthOf(own) <= 0) return [];
    return [
      [
        corner(own.from, across.from),
        corner(own.to, across.from),
        corner(own.to, across.to),
        corner(own.from, across.to),
      ],
    ];
  });
}

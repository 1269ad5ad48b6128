import { pairs, type Interval } from './numbers';
import { advance, direction, distance, type Point } from './point';

/** A straight part of a route. Its interval is the stations that it covers. */
export interface Leg extends Interval {
  start: Point;
  along: Point;
}

export function legsOf(path: readonly Point[]): Leg[] {
  let to = 0;
  return pairs(path).map(([start, end]) => ({
    start,
    along: direction(start, end),
    from: to,
    to: (to += distance(start, end)),
  }));
}

/** At a bend, `side` picks the leg after it (1) or before it (-1). */
export function placeAt({ legs }: { legs: readonly Leg[] }, station: number, side = 1): { at: Point; along: Point } {
  const leg = legs.find(({ to }) => station + side * 1e-7 < to) ?? legs[legs.length - 1];
  return { at: advance(leg.start, leg.along, station - leg.from), along: leg.along };
}

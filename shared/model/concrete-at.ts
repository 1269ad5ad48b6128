import { maxBy, pairs, type Interval } from '../geometry/numbers';
import { cross, direction, type Point } from '../geometry/point';
import { regionTouches } from '../geometry/region';
import { distanceToSegment } from '../geometry/segment';
import { beamProfile } from './beam-profile';
import { TOLERANCE, type Structure } from './model';

const ALONG_A_BEAM = 0.2;

/** The levels of the soffit and the top, for something that runs one way. A beam counts only if it runs that way too. */
export function concreteAt({ zones, beams }: Structure, at: Point, along: Point): Interval | undefined {
  const slabs = zones.filter(({ region }) => regionTouches(region, at, TOLERANCE));
  const webs = beams.flatMap((beam) => {
    const { web, path } = beam;
    // With no slab to carry it across, it must lie on the beam's own line.
    const reach = slabs.length > 0 ? (web?.width ?? 0) / 2 : TOLERANCE;
    const isIn = pairs(path).some(
      (leg) => distanceToSegment(leg, at) <= reach && Math.abs(cross(direction(...leg), along)) < ALONG_A_BEAM,
    );
    if (!web || !isIn) return [];
    const { top } = beamProfile(beam, zones, at, along);
    return [{ from: top - web.depth, to: top }];
  });
  // A capital is part of its column, so the soffit over it is that of the slab round it.
  const around = slabs.map((zone) =>
    zone.kind === 'capital'
      ? (maxBy(
          zones.filter(({ kind, outline }) => kind !== 'capital' && regionTouches([outline], at, TOLERANCE)),
          ({ thickness }) => thickness,
        ) ?? zone)
      : zone,
  );
  return maxBy(
    [...webs, ...around.map(({ top, thickness }) => ({ from: top - thickness, to: top }))],
    ({ from }) => -from,
  );
}

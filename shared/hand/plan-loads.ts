// The model's loads as plain shapes in plan, which hand methods add up over any convex window.

import { pairs } from '../geometry/numbers';
import { between, direction, distance, leftOf, ORIGIN, scale, type Point } from '../geometry/point';
import { areaAndCentroid, clipSegmentToConvex, clipToConvex, type Polygon } from '../geometry/polygon';
import { clipSegment, intersection, regionTouches, type Region } from '../geometry/region';
import { beamProfile } from '../model/beam-profile';
import { TOLERANCE, type Combination, type LoadCase, type Model } from '../model/model';
import { meanThickness, propertiesOf } from '../model/section-properties';
import { isFromTendons } from '../prestress/tendon';

export interface PlanLoad {
  /** A point, a line, or a ring whose signed area counts. */
  shape: readonly Point[];
  load: number;
  /** Presses down the side that it points to. */
  moment: Point;
  /** Self weight, or a pressure on the whole floor. */
  isUniform: boolean;
}

/** A force, and its moments about the origin of the plan: Σ F x and Σ F y, with applied moments. */
export interface Resultant {
  force: number;
  moment: Point;
}

function loadsOf({ selfWeight, areaLoads, lineLoads, pointLoads }: LoadCase, { structure }: Model): PlanLoad[] {
  const { area, zones, beams } = structure;
  const over = (region: Region, load: number, isUniform: boolean): PlanLoad[] =>
    region.map((shape) => ({ shape, load, moment: ORIGIN, isUniform }));
  const beamWeights = beams.flatMap((beam) =>
    pairs(beam.path).map((shape): PlanLoad => {
      const { whole, shared } = beamProfile(beam, zones, between(shape[0], shape[1], 0.37), direction(...shape));
      return {
        shape,
        load: beam.material.unitWeight * propertiesOf([...whole, ...shared]).area,
        moment: ORIGIN,
        isUniform: true,
      };
    }),
  );
  return [
    ...(selfWeight
      ? [
          ...zones.flatMap((zone) => over(zone.region, zone.material.unitWeight * meanThickness(zone), true)),
          ...beamWeights,
        ]
      : []),
    ...areaLoads.flatMap(({ outline, pressure }) =>
      over(outline ? intersection([outline], area) : area, pressure, !outline),
    ),
    ...lineLoads.flatMap(({ path, load, moment }) =>
      pairs(path)
        .flatMap((segment) => clipSegment(segment, area, TOLERANCE))
        .map((shape) => ({ shape, load, moment: scale(leftOf(direction(...shape)), -moment), isUniform: false })),
    ),
    ...pointLoads
      .filter(({ at }) => regionTouches(area, at, TOLERANCE))
      .map(({ at, load, mx, my }) => ({ shape: [at], load, moment: { x: my, y: -mx }, isUniform: false })),
  ];
}

/** The share of a point or line on the edge of a window that falls to each side is a half. */
function partIn({ shape }: PlanLoad, window: Polygon | undefined): { size: number; at: Point } {
  if (shape.length > 2) {
    const { area, centroid } = areaAndCentroid(window ? clipToConvex(shape, window) : shape);
    return { size: area, at: centroid };
  }
  const line = [shape[0], shape[shape.length - 1]] as const;
  const [outer, inner] = [1e-7, -1e-7].map((margin) =>
    window ? clipSegmentToConvex(line, window, margin) : { from: 0, to: 1 },
  );
  if (!outer) return { size: 0, at: ORIGIN };
  const size = (inner ? 1 : 0.5) * (outer.to - outer.from) * (shape.length === 1 ? 1 : distance(...line));
  return { size, at: between(...line, (outer.from + outer.to) / 2) };
}

export function resultantOf(loads: readonly PlanLoad[], window?: Polygon): Resultant {
  const total = { force: 0, moment: { x: 0, y: 0 } };
  for (const own of loads) {
    const { size, at } = partIn(own, window);
    total.force += size * own.load;
    total.moment.x += size * (own.load * at.x + own.moment.x);
    total.moment.y += size * (own.load * at.y + own.moment.y);
  }
  return total;
}

/** A case or a combination. */
export type HandLoading = Pick<Combination, 'name' | 'factors'> & { use?: Combination['use'] };

export class PlanLoads {
  private readonly byCase: Map<string, PlanLoad[]>;
  readonly loadings: HandLoading[];

  constructor(model: Model) {
    this.byCase = new Map(model.cases.map((loadCase) => [loadCase.name, loadsOf(loadCase, model)]));
    const all: HandLoading[] = [
      ...model.cases.map(({ name }) => ({ name, factors: [{ loadCase: name, factor: 1 }] })),
      ...model.combinations,
    ];
    // No hand method here covers temperature or prestress.
    const beyond = new Set(
      model.cases.filter((own) => own.temperatures.length > 0 || isFromTendons(own)).map(({ name }) => name),
    );
    this.loadings = all.filter(({ factors }) => !factors.some(({ loadCase }) => beyond.has(loadCase)));
  }

  of({ factors }: Pick<HandLoading, 'factors'>): PlanLoad[] {
    return factors.flatMap(({ loadCase, factor }) =>
      (this.byCase.get(loadCase) ?? []).map((own) => ({
        ...own,
        load: factor * own.load,
        moment: scale(own.moment, factor),
      })),
    );
  }

  ofCase(loadCase: string): PlanLoad[] {
    return this.byCase.get(loadCase) ?? [];
  }
}

// Studs or links on rails that run square from each face of the column.

import type { BarSize } from '../../codes/bars';
import { divide, partsOf } from '../../geometry/numbers';
import { add, distance, rotate, type Point } from '../../geometry/point';
import { convexHull, regularPolygon, type Polygon } from '../../geometry/polygon';
import { regionContains } from '../../geometry/region';
import type { Segment } from '../../geometry/segment';
import type { Bearing } from '../../layout/bearings';
import { squared, type Footprint } from '../../model/footprint';
import { formatNumber } from '../../units/convert';
import { evaluate } from '../../working/evaluate';
import type { Worked } from '../../working/explain';
import { barsFrom, roundSpacing, sizeText, sizeWithUnit } from '../bar-choice';
import { strengthsOf } from '../../model/strengths';
import type { DesignContext } from '../context';
import { footprintOf } from './loaded-areas';
import { checkPerimeter, worstOf, type PerimeterCheck } from './perimeter';

/** All the studs or link legs round one column. */
export interface Rails {
  bar: BarSize;
  count: number;
  /** The effective depth, and the thickness less the covers. */
  height: number;
  overall: number;
  /** Each rail's first and last stud. */
  lines: Segment[];
}

export interface PunchingSteel {
  text?: string;
  rails?: Rails;
  failures: string[];
  remark?: string;
  worked: Worked[];
}

/** The outer rails stand this far in from the column's corners. */
const RAIL_INSET = 0.025;
const CLOSEST_LINES = 0.05;
const LARGEST_STUD = 0.0201;
const MOST_LINES = 24;

/** The place on each rail that is `reach` from its face. */
function railPoints(footprint: Footprint, widestGap: number, reach: number): Point[] {
  const { centre, width, depth, angle } = squared(footprint);
  const along = (side: number): number[] => {
    const half = side / 2 - Math.min(RAIL_INSET, side / 4);
    return divide({ from: -half, to: half }, partsOf(2 * half, widestGap));
  };
  return [1, -1]
    .flatMap((sign) => [
      ...along(depth).map((y) => ({ x: sign * (width / 2 + reach), y })),
      ...along(width).map((x) => ({ x, y: sign * (depth / 2 + reach) })),
    ])
    .map((point) => add(centre, rotate(point, angle)));
}

/** The octagon that clears the ends of the rails by a margin. */
function ringRound(ends: readonly Point[], angle: number, margin: number): Polygon {
  return convexHull(ends.flatMap((end) => regularPolygon(end, margin / Math.cos(Math.PI / 8), 8, angle + Math.PI / 8)));
}

export function reinforce(check: PerimeterCheck, sites: readonly Bearing[], context: DesignContext): PunchingSteel {
  const { code, system, settings, model } = context;
  const { area, d, zone, section } = check;
  if (settings.punchingSteel === 'none')
    return {
      failures: ['The stress is more than the concrete can carry, and Punching reinforcement is none'],
      worked: [],
    };
  const kind = settings.punchingSteel;
  const footprint = footprintOf(area.sites[0]);
  const inputs = {
    ...strengthsOf(zone.material),
    vu: check.outcome.get('vu'),
    vc: check.outcome.get('vc'),
    b0: section.length,
    d,
  };

  const options = barsFrom(settings.link, context)
    .filter((bar, k) => k === 0 || bar.diameter < LARGEST_STUD)
    .map((bar) => {
      const outcome = evaluate(code.punching.steel[kind], system, { ...inputs, db: bar.diameter });
      const first = roundSpacing(outcome.get('s0Max'), system, 5);
      // A rail that runs into an opening or off the edge cannot be built.
      const isBuilt = railPoints(footprint, outcome.get('gMax'), first + d).map((point) =>
        regionContains(model.structure.area, point),
      );
      const rails = isBuilt.filter(Boolean).length;
      const wanted = roundSpacing(Math.min(outcome.get('sMax'), (rails * bar.area) / outcome.get('Avs')), system, 5);
      return { bar, outcome, first, rails, isBuilt, spacing: wanted };
    });
  const possible = options.filter(({ outcome, spacing }) => outcome.failures.length === 0 && spacing >= CLOSEST_LINES);
  const chosen = possible.find(({ spacing }) => spacing >= 0.4 * d) ?? possible.at(-1);
  if (!chosen) {
    const { outcome } = options[0];
    return {
      failures:
        outcome.failures.length > 0 ? outcome.failures : [`The ${kind} needed would be too close together to build`],
      worked: [{ outcome }],
    };
  }

  const { bar, outcome, first, rails, isBuilt, spacing } = chosen;
  const neighbours = sites.filter((site) => site.kind === area.sites[0].kind && site !== area.sites[0]);
  const room = Math.min(...neighbours.map(({ at }) => distance(at, area.centre) / 2));
  for (let lines = 2; lines <= MOST_LINES; lines++) {
    const reach = first + (lines - 1) * spacing;
    if (reach + Math.min(footprint.width, footprint.depth) / 2 > room) break;
    const ends = railPoints(footprint, outcome.get('gMax'), reach);
    const outer = checkPerimeter(
      { ...area, ringAt: (margin) => ringRound(ends, footprint.angle, margin) },
      code.punching.outerSection,
      context,
    );
    if ('unchecked' in outer)
      return { failures: [`The slab beyond the ${kind} cannot be checked. ${outer.unchecked}`], worked: [{ outcome }] };
    const worst = 'checks' in outer ? worstOf(outer.checks) : undefined;
    if (worst && worst.ratio > 1) continue;
    return {
      text: `${rails} rails of ${lines} ${bar.name} ${kind} @ ${sizeText(spacing, system)}, first at ${sizeText(first, system)}`,
      rails: {
        bar,
        count: rails * lines,
        height: d,
        overall: d + area.axis - context.cover.top - context.cover.bottom,
        lines: railPoints(footprint, outcome.get('gMax'), first)
          .map((start, k): Segment => [start, ends[k]])
          .filter((_, k) => isBuilt[k]),
      },
      failures: [],
      remark: `Passes only with the ${kind} shown${worst ? `; beyond them the ratio is ${formatNumber(worst.ratio, 2)}` : ''}`,
      worked: [
        { outcome },
        ...(worst
          ? [
              {
                outcome: worst.outcome,
                about: `${worst.combination}, with the last line ${sizeWithUnit(reach, system)} from the face`,
              },
            ]
          : []),
      ],
    };
  }
  return {
    failures: [`The ${kind} would have to reach too far before the concrete alone is enough: thicken the slab`],
    worked: [{ outcome }],
  };
}

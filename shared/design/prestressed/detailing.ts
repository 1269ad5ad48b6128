// The limits of ACI 318-14 on how tendons are placed in a slab. They are applied under every code.

import { ACI } from '../../codes/aci318/common';
import { groupBy, maxBy, middleOf, minBy, pairs, sum } from '../../geometry/numbers';
import { advance, dot, leftOf } from '../../geometry/point';
import { clipSegmentToConvex } from '../../geometry/polygon';
import { regionContains } from '../../geometry/region';
import { placeAt } from '../../layout/strip';
import { outlineOf } from '../../model/footprint';
import type { Axis } from '../../model/model';
import type { Quantity } from '../../units/quantities';
import { INCH } from '../../units/unit';
import { judge, type Checked } from '../../working/check';
import type { DesignContext } from '../context';
import type { PrestressedStrip, WholeSection } from './sections';

export const TENDON_CHECKS = ['precompression', 'spacing', 'through column'] as const;

export interface TendonCheckRow extends Checked {
  check: (typeof TENDON_CHECKS)[number];
  name: string;
  direction: Axis;
  value: number;
  limit: number;
  quantity: Quantity;
}

const LEAST_PRECOMPRESSION = { SI: 0.9e6, US: 125 * 6894.757 };
const WIDEST = { SI: 1.5, US: 60 * INCH };
const FEWEST_THROUGH = 2;

const midspans = ({ sections }: PrestressedStrip): WholeSection[] =>
  [...groupBy(sections, ({ station }) => station.span)].flatMap(
    ([span, own]) => minBy(own, ({ station }) => Math.abs(station.at - middleOf(span.clear))) ?? [],
  );

function atLeast(row: Omit<TendonCheckRow, keyof Checked>, failure: string, clause: string): TendonCheckRow {
  const verdict = judge(row.value < row.limit ? [failure] : [], [`${ACI.source} ${clause}`]);
  return { ...row, ...verdict, ratio: row.value > 0 ? row.limit / row.value : undefined, worked: [] };
}

function precompression(survey: PrestressedStrip, { system }: DesignContext): TendonCheckRow[] {
  const { name, direction } = survey.strip;
  const stresses = midspans(survey).map(({ tendons, area }) => sum(tendons, (own) => own.area * own.stress) / area);
  const row = {
    check: 'precompression',
    name,
    direction,
    value: Math.min(...stresses),
    limit: LEAST_PRECOMPRESSION[system],
    quantity: 'stress',
  } as const;
  return stresses.length > 0
    ? [atLeast(row, 'A span has too little precompression for a two-way slab', '8.6.2.1')]
    : [];
}

/** The widest stretch of slab with no tendon, in the direction that does best. */
function spacing(surveys: readonly PrestressedStrip[], { system, model }: DesignContext): TendonCheckRow[] {
  const gaps = surveys.flatMap((survey) =>
    midspans(survey).flatMap(({ tendons, slabs, station, at }) => {
      const { strip } = survey;
      const across = leftOf(placeAt(strip, station.at).along);
      const limit = Math.min(WIDEST[system], ...slabs.map(({ zone }) => 8 * zone.thickness));
      return pairs([strip.across.from, ...tendons.map(({ offset }) => offset).sort((a, b) => a - b), strip.across.to])
        .filter(([from, to]) =>
          [0.25, 0.5, 0.75].every((share) =>
            regionContains(model.structure.area, advance(at, across, from + share * (to - from))),
          ),
        )
        .map(([from, to]) => ({
          name: strip.name,
          direction: strip.direction,
          value: to - from,
          limit,
          ratio: (to - from) / limit,
        }));
    }),
  );
  const worst = [...groupBy(gaps, ({ direction }) => direction).values()].flatMap(
    (own) => maxBy(own, ({ ratio }) => ratio) ?? [],
  );
  const best = minBy(worst, ({ ratio }) => ratio);
  const failures = best && best.ratio > 1 + 1e-9 ? ['The tendons are too far apart in every direction'] : [];
  return best
    ? [{ ...best, check: 'spacing', quantity: 'size', worked: [], ...judge(failures, [`${ACI.source} 8.7.2.3`]) }]
    : [];
}

function throughColumns(direction: Axis, { model, plan }: DesignContext): TendonCheckRow[] {
  const along = model.tendons.filter(
    ({ course }) => Math.abs(dot(course[0].along, plan.vector(direction))) > Math.SQRT1_2,
  );
  return model.structure.columns
    .filter(({ below }) => below > 0)
    .map(({ name, footprint }) => {
      const core = outlineOf(footprint);
      const through = along.filter(({ course }) =>
        course.some(({ at }, k) => k > 0 && clipSegmentToConvex([course[k - 1].at, at], core)),
      );
      const row = {
        check: 'through column',
        name,
        direction,
        value: sum(through, ({ strands }) => strands),
        limit: FEWEST_THROUGH,
        quantity: 'number',
      } as const;
      return atLeast(row, 'Too few strands pass over the column to hold the slab if it punches', '8.7.5.6.1');
    });
}

export function checkDetailing(all: readonly PrestressedStrip[], context: DesignContext): TendonCheckRow[] {
  // Tendons that are only in beams do not make the slab a prestressed one.
  const surveys = all.filter(({ sections }) => sections.every(({ hasBeams }) => !hasBeams));
  const directions = [...new Set(surveys.map(({ strip }) => strip.direction))];
  const twoWay = context.isOnColumns
    ? [
        ...surveys.flatMap((survey) => precompression(survey, context)),
        ...directions.flatMap((direction) => throughColumns(direction, context)),
      ]
    : [];
  return [...spacing(surveys, context), ...twoWay];
}

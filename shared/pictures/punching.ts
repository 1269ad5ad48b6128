import type { PunchingRow } from '../design/punching/punching';
import type { Plan, Role, Shape } from '../drawing/picture';
import { boxAround } from '../geometry/box-index';
import type { Run } from '../results/run';
import { ratioText } from '../working/check';
import { keyOf, planOf, withStructure } from './geometry';

const NEAR_THE_LIMIT = 0.9;

function roleOf({ status, ratio = 0 }: PunchingRow): Role {
  if (status !== 'OK') return status === 'FAIL' ? 'fail' : 'unchecked';
  return ratio > 1 ? 'reinforced' : ratio > NEAR_THE_LIMIT ? 'near' : 'pass';
}

function shapeOf(row: PunchingRow): Shape {
  const { name, at, site, check, ratio, status, note, reinforcement } = row;
  const lines = check ? check.section.segments : [[at]];
  const figure = ratio === undefined ? undefined : ratioText(ratio);
  const text = status === 'NOT CHECKED' ? '?' : figure;
  return {
    role: roleOf(row),
    lines,
    where: site?.where,
    tip: [`${name}: ${status}`, figure && `ratio ${figure}`, reinforcement !== 'none' && reinforcement, note]
      .filter(Boolean)
      .join('. '),
    label: text ? { text, at: { x: at.x, y: Math.max(at.y, boxAround(lines.flat()).maxY) } } : undefined,
  };
}

export function punchingPlan(run: Run): Plan {
  const shapes = run.punching().map(shapeOf);
  return planOf(run.model, 'Punching ratios', withStructure(run.model, [], shapes), {
    key: keyOf(shapes, {
      fail: 'Fails',
      unchecked: 'Not checked',
      reinforced: 'Over 1: passes with studs or links',
      near: `${NEAR_THE_LIMIT} to 1`,
      pass: `Under ${NEAR_THE_LIMIT}`,
    }),
    note:
      shapes.length > 0
        ? 'Shear stress over the strength of the concrete alone, on the section that governs.'
        : 'There is no column, pile or point load to check.',
  });
}

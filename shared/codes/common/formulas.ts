// Pieces of formulas that several codes have in common.

import { pairs } from '../../geometry/numbers';
import type { Check, Formula } from '../../working/calculation';

export const check = (label: string, condition: Formula, clause: string, failure: string): Check => ({
  label,
  condition,
  clause,
  failure,
});

/** Straight lines between the points of a table, and level beyond its ends. */
export function interpolated(of: string, points: readonly (readonly [number, number])[]): string {
  const tidy = (value: number): number => Number(value.toPrecision(10));
  return pairs(points).reduceRight(
    (beyond, [[x1, y1], [x2, y2]], k) => {
      const from = k === 0 ? `max(${of}, ${x1})` : of;
      return `if(${of} <= ${x2}, ${y1} ${y2 < y1 ? '-' : '+'} ${tidy(Math.abs(y2 - y1))} * (${from} - ${x1}) / ${tidy(x2 - x1)}, ${beyond})`;
    },
    String(points[points.length - 1][1]),
  );
}

/** A value for a cantilever, a simple span, an end span and an inner span. */
export const byEnds = (cantilever: number, simple: number, end: number, inner: number): string =>
  `if(ends < 0, ${cantilever}, if(ends < 1, ${simple}, ${end === inner ? end : `if(ends < 2, ${end}, ${inner})`}))`;

export const slabShearCheck = (clause: string): Check =>
  check('Shear strength', 'Vu <= Vr', clause, 'The shear is more than the concrete can carry: thicken the slab');

export const webCheck = (clause: string): Check =>
  check(
    'Size of the section',
    'Vu <= Vmax',
    clause,
    'The shear is more than the section can carry with any stirrups: enlarge it',
  );

export const torsionCheck = (condition: string, clause: string): Check =>
  check(
    'Size of the section',
    condition,
    clause,
    'Shear and torsion together are more than the section can carry: enlarge it',
  );

export const ceilingCheck = (clause: string, condition = 'vu <= vMax'): Check =>
  check(
    'Upper limit on the stress',
    condition,
    clause,
    'The stress is above the limit for reinforced slabs: thicken the slab or enlarge the column',
  );

export const faceCheck = (clause: string): Check =>
  check(
    'Crushing at the face',
    'v0 <= vMax',
    clause,
    "The concrete would crush at the column's face: thicken the slab or enlarge the column",
  );

export const railDepthCheck = (condition: Formula, clause: string): Check =>
  check(
    'Depth to anchor the reinforcement',
    condition,
    clause,
    'The slab is too thin for this punching reinforcement: thicken it',
  );

export const quarterOfShorterSpan = (across: number, along: number): number => Math.min(across, along) / 4;

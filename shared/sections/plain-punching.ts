// Punching at one column in a slab of one depth, for the hand methods and the section calculation.

import type { Strengths } from '../codes/design-code';
import type { PunchingResult, PunchingRules } from '../codes/punching-rules';
import { maxBy } from '../geometry/numbers';
import type { Polygon } from '../geometry/polygon';
import type { Region } from '../geometry/region';
import { outlineOf, type Footprint } from '../model/footprint';
import type { UnitSystem } from '../units/quantities';
import type { Outcome } from '../working/evaluate';
import { criticalSections, type CriticalSection } from './critical-section';
import { ringRound } from './punching-ring';
import {
  faceSection,
  punchingSeverity,
  punchingStress,
  sectionConstants,
  type PunchingForces,
} from './punching-stress';

export interface PlainSlab {
  footprint: Footprint;
  slab: Region;
  openings: readonly Polygon[];
  d: number;
  rhoX: number;
  rhoY: number;
  strengths: Strengths;
  /** In the column's own axes. */
  forcesIn: (section: CriticalSection) => PunchingForces;
}

export interface PlainCheck extends PunchingForces {
  section: CriticalSection;
  outcome: Outcome<PunchingResult>;
}

/** The worst of the sections at some distances, in effective depths. */
export function plainPunching(
  rules: PunchingRules,
  system: UnitSystem,
  { footprint, slab, openings, d, rhoX, rhoY, strengths, forcesIn }: PlainSlab,
  offsets: readonly number[] = [rules.offset],
): PlainCheck | undefined {
  const { centre } = footprint;
  const face = faceSection(rules.section, { ring: outlineOf(footprint), centre, slab, openings });
  const checks = offsets.flatMap((reach) =>
    criticalSections({ ring: ringRound(footprint, rules.shape, reach * d), centre, slab, openings })
      .filter(({ length }) => length > 1e-3)
      .map((section) => {
        const forces = forcesIn(section);
        const constants = { ...sectionConstants(section, footprint, d), reach, u0: (face ?? section).length };
        const actions = { ...forces, ...strengths, rhoX, rhoY, V0: (face ? forcesIn(face) : forces).Vu, kMoment: 1 };
        return { ...forces, section, outcome: punchingStress(rules.section, system, constants, actions) };
      }),
  );
  return maxBy(checks, ({ outcome }) => punchingSeverity(outcome));
}

export const plainFailures = (outcome: Outcome<'ratio'>): string[] => [
  ...outcome.failures,
  ...(outcome.get('ratio') > 1 ? ['The stress is more than the concrete alone can carry'] : []),
];

import { FORCE } from '../../analysis/cut';
import { arrangementsOf, combine, type Arrangement } from '../../analysis/loading';
import type { DesignContext } from '../context';
import { DESIGN_M, type BeamSectionForces } from './survey';

/** Forces that act together on a section. Moments hold the secondary effects of prestress; shear and torsion, all of it. */
export interface BeamAction {
  combination: string;
  arrangement: Arrangement;
  values: Float64Array;
  /** How much the slope of the tendons has taken off the shear. */
  Vp: number;
}

export function beamActions(section: BeamSectionForces, { combinations, analysis }: DesignContext): BeamAction[] {
  const effects = [DESIGN_M, FORCE.V, FORCE.T].map(
    (place) =>
      (state: number): number =>
        section.values[state][place],
  );
  return combinations.flatMap((loading) =>
    arrangementsOf(loading, effects).map((arrangement) => {
      const values = combine(arrangement, section.values);
      const whole = combine(analysis.withPrestress(arrangement, 'final'), section.values);
      const Vp = Math.max(0, Math.abs(values[FORCE.V]) - Math.abs(whole[FORCE.V]));
      for (const place of [FORCE.V, FORCE.T]) values[place] = whole[place];
      return { combination: loading.name, arrangement, values, Vp };
    }),
  );
}

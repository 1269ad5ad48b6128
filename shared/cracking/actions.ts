// The forces on each section, which follows the bars, from the elements' means, which are in x and y.

import { resolve } from '../analysis/probe';
import { STRAIN_COUNT, STRETCH } from '../analysis/strains';
import type { CrackingSection } from './section';

/** Places in each section's actions. `twisting` is what Mxy adds to the moment on either face. */
export const ACTION = { M: 0, N: 1, Mxy: 2, twisting: 3 } as const;
export const ACTION_COUNT = 4;

/** Less than this mean stress is not counted. */
const LEAST_AXIAL = 2e4;

export function readAxialForces(
  actions: Float64Array,
  sections: readonly CrackingSection[],
  means: Float64Array,
): void {
  sections.forEach(({ cell, along, flange, kind: { shape } }, s) => {
    const inPlate = (id: number): number => resolve(means, STRAIN_COUNT * id + STRETCH, along, along);
    const N = flange
      ? flange.reduce((total, { id, width }) => total + width * inPlate(id), means[STRAIN_COUNT * cell.id + STRETCH])
      : inPlate(cell.id);
    actions[ACTION_COUNT * s + ACTION.N] = Math.abs(N) < LEAST_AXIAL * shape.b * shape.h ? 0 : N;
  });
}

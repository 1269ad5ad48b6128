// Strains that an element takes up with no stress: from temperature, or as it cracks, creeps and shrinks.

import type { Cells } from './cells';
import { addScaled, dotProduct } from './dense';
import { readBlocks } from './nodal';

/** For each element: the curvatures κx, κy and κxy, then the stretches. A beam has only the first of each. */
export const STRAIN_COUNT = 6;
export const STRETCH = 3;

/** Adds the forces that would impose the strains to each element's own. */
export function addStrainForces(forces: Float64Array, { all }: Cells, strains: Float64Array): void {
  for (const { id, start, matrices } of all) {
    const { resultants, extent } = matrices;
    for (let k = 0; k < resultants.length; k++) {
      const strain = strains[STRAIN_COUNT * id + k];
      if (strain !== 0) addScaled(forces, resultants[k], extent * strain, start);
    }
  }
}

const own = new Float64Array(24);

/** Each element's means of Mx, My, Mxy, Nx, Ny and Nxy. */
export function meanResultants({ all }: Cells, unknowns: Float64Array, strains?: Float64Array): Float64Array {
  const means = new Float64Array(STRAIN_COUNT * all.length);
  for (const { id, blocks, matrices } of all) {
    const { resultants, moduli } = matrices;
    readBlocks(own, blocks, unknowns);
    for (let k = 0; k < resultants.length; k++) {
      let mean = dotProduct(resultants[k], own);
      const first = STRAIN_COUNT * id + (k < STRETCH ? 0 : STRETCH);
      const row = moduli[k < STRETCH ? 0 : 1][k % STRETCH];
      if (strains && row) for (let j = 0; j < row.length; j++) mean -= row[j] * strains[first + j];
      means[STRAIN_COUNT * id + k] = mean;
    }
  }
  return means;
}

// Strains that an element takes up with no stress: from temperature, or as it cracks, creeps and shrinks.

import type { Cells } from './cells';
import { addThreeProducts, addThreeRows } from './dense';
import { readBlocks } from './nodal';

/** For each element: the curvatures κx, κy and κxy, then the stretches. A beam has only the first of each. */
export const STRAIN_COUNT = 6;
export const STRETCH = 3;

/** Adds the forces that would impose the strains to each element's own. */
export function addStrainForces(forces: Float64Array, { all }: Cells, strains: Float64Array): void {
  for (const { id, start, matrices } of all) {
    const { resultants, extent } = matrices;
    for (let k = 0; k < resultants.length; k += 3)
      addThreeRows(forces, start, resultants, k, strains, STRAIN_COUNT * id + k, extent);
  }
}

function subtractHeld(means: Float64Array, at: number, moduli: readonly number[][], strains: Float64Array): void {
  for (let k = 0; k < moduli.length; k++) {
    const row = moduli[k];
    let held = 0;
    for (let j = 0; j < row.length; j++) held += row[j] * strains[at + j];
    means[at + k] -= held;
  }
}

const own = new Float64Array(24);

/** Each element's means of Mx, My, Mxy, Nx, Ny and Nxy. */
export function meanResultants({ all }: Cells, unknowns: Float64Array, strains?: Float64Array): Float64Array {
  const means = new Float64Array(STRAIN_COUNT * all.length);
  for (const { id, blocks, matrices } of all) {
    const { resultants, moduli } = matrices;
    readBlocks(own, blocks, unknowns);
    for (let k = 0; k < resultants.length; k += 3) {
      const at = STRAIN_COUNT * id + k;
      addThreeProducts(means, at, resultants, k, own);
      if (strains) subtractHeld(means, at, moduli[k < STRETCH ? 0 : 1], strains);
    }
  }
  return means;
}

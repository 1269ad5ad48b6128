// Between the elements' means and strains, which are in x and y, and the sections, which follow the bars.

import type { Cell, Cells, PlateCell } from '../analysis/cells';
import { addScaled, dotProduct } from '../analysis/dense';
import { readBlocks } from '../analysis/nodal';
import { addStrainForces, meanResultants, STRAIN_COUNT, STRETCH } from '../analysis/strains';
import { leftOf, type Point } from '../geometry/point';
import type { CrackingSection } from './section';

/** Places in each section's actions. `twisting` is what Mxy adds to the moment on either face. */
export const ACTION = { M: 0, N: 1, Mxy: 2, twisting: 3 } as const;
export const ACTION_COUNT = 4;

const resolved = (means: Float64Array, at: number, a: Point, b: Point): number =>
  means[at] * a.x * b.x + means[at + 1] * a.y * b.y + means[at + 2] * (a.x * b.y + a.y * b.x);

/** Less than this mean stress is not counted. */
const LEAST_AXIAL = 2e4;

export function readAxialForces(
  actions: Float64Array,
  sections: readonly CrackingSection[],
  means: Float64Array,
): void {
  sections.forEach(({ cell, along, flange, kind: { shape } }, s) => {
    const inPlate = (id: number): number => resolved(means, STRAIN_COUNT * id + STRETCH, along, along);
    const N = flange
      ? flange.reduce((total, { id, width }) => total + width * inPlate(id), means[STRAIN_COUNT * cell.id + STRETCH])
      : inPlate(cell.id);
    actions[ACTION_COUNT * s + ACTION.N] = Math.abs(N) < LEAST_AXIAL * shape.b * shape.h ? 0 : N;
  });
}

const tensor = new Float64Array(3);
const moments = new Float64Array(3);
const own = new Float64Array(24);

/** Leaves an element's means about the slab's axis in `moments`. */
function readMeans({ id, offset, axis }: Cell, means: Float64Array): void {
  for (let k = 0; k < 3; k++)
    moments[k] = means[STRAIN_COUNT * id + k] + (offset - axis) * means[STRAIN_COUNT * id + STRETCH + k];
}

/** Curvatures put on the sections, each turning about the slab's axis. There are two for each: its own, and its half of the twist. */
export class Imposed {
  /** Each element's mean strains, those of temperature included. */
  readonly strains: Float64Array;

  constructor(
    private readonly cells: Cells,
    private readonly sections: readonly CrackingSection[],
    private readonly curvatures: Float64Array,
    private readonly thermal: Float64Array,
  ) {
    const strains = (this.strains = thermal.slice());
    for (let s = 0; s < sections.length; s++) {
      const { cell, direction, point } = sections[s];
      if (direction === 'Y') continue;
      this.readCurvatures(s);
      for (let k = 0; k < 3; k++) {
        const strain = (point?.share ?? 1) * tensor[k];
        strains[STRAIN_COUNT * cell.id + k] += strain;
        strains[STRAIN_COUNT * cell.id + STRETCH + k] += (cell.offset - cell.axis) * strain;
      }
    }
  }

  /** Each element's forces for the curvature that differs from its mean. */
  unevenForces(): Float64Array {
    const forces = new Float64Array(this.cells.forceCount);
    for (let s = 0; s < this.sections.length; s++) {
      const { cell, direction, point } = this.sections[s];
      if (!point || direction === 'Y') continue;
      this.readCurvatures(s);
      for (let k = 0; k < 3; k++)
        addScaled(forces, point.rows[k], point.share * cell.matrices.extent * tensor[k], cell.start);
    }
    return forces;
  }

  elementForces(): Float64Array {
    const forces = this.unevenForces();
    addStrainForces(forces, this.cells, this.strains);
    return forces;
  }

  readMoments(actions: Float64Array, unknowns: Float64Array): void {
    const { cells, sections } = this;
    const means = meanResultants(cells, unknowns, this.strains);
    for (let s = 0; s < sections.length; s++) {
      const { cell, along, flange, direction } = sections[s];
      const at = ACTION_COUNT * s;
      if (direction === 'Y') continue;
      readMeans(cell, means);
      if (flange) {
        actions[at] = moments[0];
        for (const { id, width } of flange) {
          readMeans(cells.plates[id], means);
          actions[at] += width * resolved(moments, 0, along, along);
        }
        continue;
      }
      this.addUnevenMoments(s, unknowns);
      actions[at] = resolved(moments, 0, along, along);
      actions[at + ACTION_COUNT] = moments[0] + moments[1] - actions[at];
      actions[at + ACTION.Mxy] = actions[at + ACTION_COUNT + ACTION.Mxy] = resolved(moments, 0, along, leftOf(along));
    }
  }

  private addUnevenMoments(s: number, unknowns: Float64Array): void {
    const { point, cell } = this.sections[s];
    if (!point) return;
    const { id, blocks, offset, axis, section } = cell as PlateCell;
    readBlocks(own, blocks, unknowns);
    this.readCurvatures(s);
    for (let j = 0; j < 3; j++) tensor[j] -= this.strains[STRAIN_COUNT * id + j] - this.thermal[STRAIN_COUNT * id + j];
    for (let k = 0; k < 3; k++) {
      const bending = section.bending[k];
      const membrane = section.membrane[k];
      let uneven = dotProduct(point.rows[k], own);
      for (let j = 0; j < 3; j++) uneven -= (bending[j] + (offset - axis) ** 2 * membrane[j]) * tensor[j];
      moments[k] += uneven;
    }
  }

  /** Leaves κx, κy and κxy in `tensor`: of a beam, or of a plate's section along X and the one after it. */
  private readCurvatures(s: number): void {
    const { along, direction } = this.sections[s];
    const { curvatures } = this;
    const first = curvatures[2 * s];
    if (!direction) return void tensor.fill(0).fill(first, 0, 1);
    const second = curvatures[2 * s + 2];
    const twist = curvatures[2 * s + 1] + curvatures[2 * s + 3];
    const { x, y } = along;
    tensor[0] = x * x * first + y * y * second - x * y * twist;
    tensor[1] = y * y * first + x * x * second + x * y * twist;
    tensor[2] = 2 * x * y * (first - second) + (x * x - y * y) * twist;
  }
}

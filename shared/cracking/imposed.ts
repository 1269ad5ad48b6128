// Curvatures put on the sections, as strains of the elements, and the moments that they leave.

import type { Cells, PlateCell } from '../analysis/cells';
import { addThreeProducts, addThreeRows } from '../analysis/dense';
import { readBlocks } from '../analysis/nodal';
import { resolve } from '../analysis/probe';
import { addStrainForces, meanResultants, STRAIN_COUNT, STRETCH } from '../analysis/strains';
import { ACTION, ACTION_COUNT } from './actions';
import type { CrackingSection } from './section';

/** A beam's section, or a plate's two. Each round reads every one, so it holds all that the round needs. */
interface Place {
  /** Its section, or the first of the two. */
  s: number;
  /** Where its element's strains start, and its forces. */
  strains: number;
  forces: number;
  /** From the element's centroid to the slab's axis. */
  arm: number;
  cos: number;
  sin: number;
  /** Of its element, and then as an area or length. */
  share: number;
  extent: number;
  flange: CrackingSection['flange'];
  point?: { rows: readonly Float64Array[]; blocks: readonly number[]; moduli: number[] };
}

function placeOf({ cell, along, point, flange }: CrackingSection, s: number): Place {
  const [arm, share] = [cell.offset - cell.axis, point?.share ?? 1];
  const moduli = ({ section }: PlateCell): number[] =>
    section.bending.flatMap((row, k) => row.map((value, j) => value + arm ** 2 * section.membrane[k][j]));
  return {
    s,
    strains: STRAIN_COUNT * cell.id,
    forces: cell.start,
    arm,
    cos: along.x,
    sin: along.y,
    share,
    extent: share * cell.matrices.extent,
    flange,
    point: point && { rows: point.rows, blocks: cell.blocks, moduli: moduli(cell as PlateCell) },
  };
}

const known = new WeakMap<readonly CrackingSection[], Place[]>();

function placesOf(sections: readonly CrackingSection[]): Place[] {
  let places = known.get(sections);
  places ??= sections.flatMap((section, s) => (section.direction === 'Y' ? [] : placeOf(section, s)));
  known.set(sections, places);
  return places;
}

const tensor = new Float64Array(3);
const moments = new Float64Array(3);
const own = new Float64Array(24);

/** Leaves an element's means about the slab's axis in `moments`. */
function readMeans(means: Float64Array, at: number, arm: number): void {
  for (let k = 0; k < 3; k++) moments[k] = means[at + k] + arm * means[at + STRETCH + k];
}

/** Each curvature turns about the slab's axis. There are two for each section: its own, and its half of the twist. */
export class Imposed {
  /** Each element's mean strains, those of temperature included. */
  readonly strains: Float64Array;
  private readonly places: readonly Place[];

  constructor(
    private readonly cells: Cells,
    sections: readonly CrackingSection[],
    private readonly curvatures: Float64Array,
    private readonly thermal: Float64Array,
  ) {
    this.strains = thermal.slice();
    this.places = placesOf(sections);
    for (const place of this.places) this.addStrains(place);
  }

  /** Each element's forces for the curvature that differs from its mean. */
  unevenForces(): Float64Array {
    const forces = new Float64Array(this.cells.forceCount);
    for (const place of this.places) {
      if (!place.point) continue;
      this.readCurvatures(place);
      addThreeRows(forces, place.forces, place.point.rows, 0, tensor, 0, place.extent);
    }
    return forces;
  }

  elementForces(): Float64Array {
    const forces = this.unevenForces();
    addStrainForces(forces, this.cells, this.strains);
    return forces;
  }

  readMoments(actions: Float64Array, unknowns: Float64Array): void {
    const means = meanResultants(this.cells, unknowns, this.strains);
    for (const place of this.places) {
      const { cos, sin } = place;
      const at = ACTION_COUNT * place.s;
      readMeans(means, place.strains, place.arm);
      if (place.flange) {
        actions[at] = moments[0];
        actions[at] += this.flangeMoment(place, means);
        continue;
      }
      this.addUnevenMoments(place, unknowns);
      const Mxy = (moments[1] - moments[0]) * cos * sin + moments[2] * (cos * cos - sin * sin);
      actions[at] = moments[0] * cos * cos + moments[1] * sin * sin + 2 * moments[2] * cos * sin;
      actions[at + ACTION_COUNT] = moments[0] + moments[1] - actions[at];
      actions[at + ACTION.Mxy] = actions[at + ACTION_COUNT + ACTION.Mxy] = Mxy;
    }
  }

  private addStrains(place: Place): void {
    this.readCurvatures(place);
    for (let k = 0; k < 3; k++) {
      this.strains[place.strains + k] += place.share * tensor[k];
      this.strains[place.strains + STRETCH + k] += place.arm * place.share * tensor[k];
    }
  }

  private flangeMoment({ flange = [], cos, sin }: Place, means: Float64Array): number {
    const along = { x: cos, y: sin };
    let total = 0;
    for (const { id, width } of flange) {
      const { offset, axis } = this.cells.plates[id];
      readMeans(means, STRAIN_COUNT * id, offset - axis);
      total += width * resolve(moments, 0, along, along);
    }
    return total;
  }

  private addUnevenMoments(place: Place, unknowns: Float64Array): void {
    if (!place.point) return;
    const { rows, blocks, moduli } = place.point;
    readBlocks(own, blocks, unknowns);
    this.readCurvatures(place);
    for (let j = 0; j < 3; j++) tensor[j] -= this.strains[place.strains + j] - this.thermal[place.strains + j];
    addThreeProducts(moments, 0, rows, 0, own);
    for (let k = 0; k < 3; k++)
      moments[k] -= moduli[3 * k] * tensor[0] + moduli[3 * k + 1] * tensor[1] + moduli[3 * k + 2] * tensor[2];
  }

  /** Leaves κx, κy and κxy in `tensor`. */
  private readCurvatures({ s, cos, sin, flange }: Place): void {
    const { curvatures } = this;
    const first = curvatures[2 * s];
    if (flange) return void tensor.fill(0).fill(first, 0, 1);
    const second = curvatures[2 * s + 2];
    const twist = curvatures[2 * s + 1] + curvatures[2 * s + 3];
    tensor[0] = cos * cos * first + sin * sin * second - cos * sin * twist;
    tensor[1] = sin * sin * first + cos * cos * second + cos * sin * twist;
    tensor[2] = 2 * cos * sin * (first - second) + (cos * cos - sin * sin) * twist;
  }
}

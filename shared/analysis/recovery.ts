// Smooth fields from the elements' mean moments: a quadratic is fitted round each node, and shears are its slopes.
// A patch never crosses a change of section, a column's face, a beam or a line of support, where moments jump or kink.

import { DisjointSets } from '../geometry/disjoint-sets';
import { areaAndCentroid } from '../geometry/polygon';
import type { Cells, PlateCell } from './cells';
import { appendFitWeights } from './patch-fit';
import type { Topology } from './topology';

/** Places in a list of field values. */
export const FIELD = { Mx: 0, My: 1, Mxy: 2, Vx: 3, Vy: 4, Nx: 5, Ny: 6, Nxy: 7 } as const;
export const FIELD_COUNT = 8;

/** Two rings of elements round an inner node hold 16. At an edge it takes a third ring. */
const FEWEST_SAMPLES = 13;

function isSamePatch(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (Math.abs(a[k] - b[k]) > 1e-12) return false;
  return true;
}

export class Recovery {
  /** For each corner, its fan: the corners at the same node that no jump separates from it. */
  readonly fanOf: Int32Array;
  private readonly patchStart: number[] = [0];
  private readonly patchCells: Int32Array;
  private readonly weights: Float64Array;
  private readonly weightStart: readonly number[];

  constructor(cells: Cells, topology: Topology) {
    const { plates } = cells;
    const sets = joinCorners(cells, topology);
    this.fanOf = new Int32Array(4 * plates.length).fill(-1);
    const fans: { first: number; cells: number[] }[] = [];
    for (const { id, nodes } of plates) {
      for (let corner = 4 * id; corner < 4 * id + nodes.length; corner++) {
        const first = sets.find(corner);
        if (first === corner) this.fanOf[corner] = fans.push({ first, cells: [] }) - 1;
        fans[(this.fanOf[corner] = this.fanOf[first])].cells.push(id);
      }
    }

    const centroids = plates.map(({ corners }) => areaAndCentroid(corners).centroid);
    const seenBy = new Int32Array(plates.length).fill(-1);
    const patchCells: number[] = [];
    const weights: number[] = [];
    const weightStart: number[] = (this.weightStart = []);
    let last: number[] = [];
    fans.forEach(({ first, cells: own }, fan) => {
      const patch = [...own];
      for (const cell of own) seenBy[cell] = fan;
      for (let ring = 2, done = 0; ring === 2 || (ring === 3 && patch.length < FEWEST_SAMPLES); ring++) {
        for (const end = patch.length; done < end; done++) {
          for (let k = 0; k < plates[patch[done]].nodes.length; k++) {
            for (const cell of fans[this.fanOf[4 * patch[done] + k]].cells) {
              if (seenBy[cell] !== fan) patch.push(cell);
              seenBy[cell] = fan;
            }
          }
        }
      }
      const origin = plates[first >> 2].corners[first & 3];
      const samples: number[] = [];
      for (const cell of patch)
        samples.push(centroids[cell].x - origin.x, centroids[cell].y - origin.y, plates[cell].matrices.area);
      // On a regular mesh most patches are like the one before, and share its weights.
      if (!isSamePatch(samples, last)) appendFitWeights((last = samples), weights);
      weightStart.push(weights.length - samples.length);
      this.patchStart.push(patchCells.push(...patch));
    });
    this.patchCells = Int32Array.from(patchCells);
    this.weights = Float64Array.from(weights);
  }

  /** The fields at each fan, from each plate's means of Mx, My, Mxy, Nx, Ny and Nxy. */
  fields(means: Float64Array): Float64Array {
    const { patchStart, patchCells, weights, weightStart } = this;
    const fields = new Float64Array(FIELD_COUNT * (patchStart.length - 1));
    for (let fan = 0, to = 0; to < fields.length; fan++, to += FIELD_COUNT) {
      for (let k = patchStart[fan], w = weightStart[fan]; k < patchStart[fan + 1]; k++, w += 3) {
        const from = 6 * patchCells[k];
        for (let i = 0; i < 3; i++) {
          fields[to + FIELD.Mx + i] += weights[w] * means[from + i];
          fields[to + FIELD.Nx + i] += weights[w] * means[from + 3 + i];
        }
        fields[to + FIELD.Vx] += weights[w + 1] * means[from] + weights[w + 2] * means[from + 2];
        fields[to + FIELD.Vy] += weights[w + 1] * means[from + 2] + weights[w + 2] * means[from + 1];
      }
    }
    return fields;
  }

  /** Where the fields at a corner start. */
  placeOf(corner: number): number {
    return FIELD_COUNT * this.fanOf[corner];
  }

  /** Adds the fields at a corner of a plate, times a weight. */
  addAt(target: Float64Array, fields: Float64Array, corner: number, weight: number): void {
    const from = this.placeOf(corner);
    for (let i = 0; i < FIELD_COUNT; i++) target[i] += weight * fields[from + i];
  }
}

export const nextCorner = ({ id, nodes }: PlateCell, side: number): number =>
  4 * id + (((side & 3) + 1) % nodes.length);

function joinCorners({ plates, mesh }: Cells, { twins, lineSides }: Topology): DisjointSets {
  const kinds = new Map(plates.map(({ section, offset }) => [section, offset]));
  const kindOf = new Map([...kinds].map(([section, offset]) => [section, JSON.stringify([section, offset])]));
  const sets = new DisjointSets(twins.length);
  twins.forEach((twin, side) => {
    if (twin < side || lineSides.has(side)) return;
    const [own, other] = [plates[side >> 2], plates[twin >> 2]];
    const isAlike = own.section === other.section || kindOf.get(own.section) === kindOf.get(other.section);
    if (!isAlike || mesh.columnOf[own.id] !== mesh.columnOf[other.id]) return;
    sets.join(side, nextCorner(other, twin));
    sets.join(nextCorner(own, side), twin);
  });
  return sets;
}

// Smooth fields from the elements' mean moments: a quadratic is fitted round each fan, and shears are its slopes.

import { areaAndCentroid } from '../geometry/polygon';
import type { Cells, PlateCell } from './cells';
import { findFans, type Fans } from './fans';
import { appendFitWeights } from './patch-fit';
import type { Topology } from './topology';

/** Places in a list of field values. */
export const FIELD = { Mx: 0, My: 1, Mxy: 2, Vx: 3, Vy: 4, Nx: 5, Ny: 6, Nxy: 7 } as const;
export const FIELD_COUNT = 8;

/** Two rings of elements round an inner node hold 16. At an edge it takes a third ring. */
const FEWEST_SAMPLES = 13;
const MOST_SHARED_FITS = 2000;

/** A fan's patch is fitted when it is first read, as a probe needs only a few. */
export class Recovery {
  readonly fanOf: Int32Array;
  private readonly plates: readonly PlateCell[];
  private readonly fans: Fans;
  /** For each fan: where its plates start and end in `patches`, and where their weights start. */
  private readonly places: Int32Array;
  private readonly patches: number[] = [];
  private readonly weights: number[] = [];
  /** For each plate: x, y and area, once they are known, and the last fan whose patch took it. */
  private readonly centroids: Float64Array;
  private readonly seenBy: Int32Array;
  /** On a regular mesh most patches are like an earlier one, and share its weights. */
  private readonly fitted = new Map<number, { samples: number[]; start: number }>();
  private readonly samples: number[] = [];

  constructor(cells: Cells, topology: Topology) {
    this.plates = cells.plates;
    this.fans = findFans(cells, topology);
    this.fanOf = this.fans.fanOf;
    this.places = new Int32Array(3 * this.fans.count);
    this.centroids = new Float64Array(3 * cells.plates.length);
    this.seenBy = new Int32Array(cells.plates.length).fill(-1);
  }

  /** The fields at each fan, from each plate's means of Mx, My, Mxy, Nx, Ny and Nxy. */
  fields(means: Float64Array): Float64Array {
    const fields = new Float64Array(FIELD_COUNT * this.fans.count);
    for (let fan = 0; fan < this.fans.count; fan++) this.read(fan, means, fields, FIELD_COUNT * fan);
    return fields;
  }

  /** The same at one corner of a plate. */
  fieldsAt(corner: number, means: Float64Array): Float64Array {
    const fields = new Float64Array(FIELD_COUNT);
    this.read(this.fanOf[corner], means, fields, 0);
    return fields;
  }

  /** Where the fields at a corner start. */
  placeOf(corner: number): number {
    return FIELD_COUNT * this.fanOf[corner];
  }

  private read(fan: number, means: Float64Array, fields: Float64Array, to: number): void {
    const { places, patches, weights } = this;
    if (places[3 * fan + 1] === 0) this.fit(fan);
    for (let k = places[3 * fan], w = places[3 * fan + 2]; k < places[3 * fan + 1]; k++, w += 3) {
      const from = 6 * patches[k];
      for (let i = 0; i < 3; i++) {
        fields[to + FIELD.Mx + i] += weights[w] * means[from + i];
        fields[to + FIELD.Nx + i] += weights[w] * means[from + 3 + i];
      }
      fields[to + FIELD.Vx] += weights[w + 1] * means[from] + weights[w + 2] * means[from + 2];
      fields[to + FIELD.Vy] += weights[w + 1] * means[from + 2] + weights[w + 2] * means[from + 1];
    }
  }

  private fit(fan: number): void {
    const { patches, places, fanOf } = this;
    const first = patches.length;
    this.take(fan, fan);
    for (let ring = 2, done = first; ring === 2 || (ring === 3 && patches.length - first < FEWEST_SAMPLES); ring++) {
      for (const end = patches.length; done < end; done++) {
        for (let corner = 4 * patches[done]; corner < 4 * patches[done] + 4; corner++)
          if (fanOf[corner] >= 0) this.take(fanOf[corner], fan);
      }
    }
    places[3 * fan] = first;
    places[3 * fan + 1] = patches.length;
    places[3 * fan + 2] = this.weightsFor(fan, first);
  }

  /** Adds the plates of one fan to the patch of another. */
  private take(from: number, fan: number): void {
    const { start, corners } = this.fans;
    for (let k = start[from]; k < start[from + 1]; k++) {
      const plate = corners[k] >> 2;
      if (this.seenBy[plate] === fan) continue;
      if (this.seenBy[plate] < 0) this.measure(this.plates[plate]);
      this.seenBy[plate] = fan;
      this.patches.push(plate);
    }
  }

  private measure({ id, corners, matrices }: PlateCell): void {
    const { centroid } = areaAndCentroid(corners);
    this.centroids[3 * id] = centroid.x;
    this.centroids[3 * id + 1] = centroid.y;
    this.centroids[3 * id + 2] = matrices.area;
  }

  /** Where the weights of the newest patch start. */
  private weightsFor(fan: number, first: number): number {
    const { patches, centroids, samples, fitted, weights } = this;
    const corner = this.fans.corners[this.fans.start[fan]];
    const origin = this.plates[corner >> 2].corners[corner & 3];
    const count = 3 * (patches.length - first);
    let hash = count;
    for (let k = 0; k < count; k++) {
      const part = k % 3;
      const from = part === 0 ? origin.x : part === 1 ? origin.y : 0;
      // Rounded, so that a fit is the same whichever patch came before it.
      const whole = Math.round(1e11 * (centroids[3 * patches[first + (k - part) / 3] + part] - from));
      samples[k] = whole / 1e11;
      hash = (Math.imul(hash, 31) + (whole | 0)) & 0x3fffffff;
    }
    const known = fitted.get(hash);
    if (known?.samples.length === count && known.samples.every((value, k) => value === samples[k])) return known.start;
    const fit = { samples: samples.slice(0, count), start: weights.length };
    appendFitWeights(fit.samples, weights);
    if (fitted.size < MOST_SHARED_FITS) fitted.set(hash, fit);
    return fit.start;
  }
}

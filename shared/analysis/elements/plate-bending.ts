// Katili's discrete Kirchhoff-Mindlin elements, DKMQ and DKMT (Int. J. Numer. Meth. Engng 36, 1993).
// With no shear flexibility they become the thin-plate DKQ and DKT, so they cannot lock.

import { sum } from '../../geometry/numbers';
import { direction, distance, type Point } from '../../geometry/point';
import { addScaled, zeroRows } from '../dense';
import type { PlateSection } from '../plate-section';
import { mappingAt, shapeOf, type Natural } from './shape';

export interface Side {
  along: Point;
  length: number;
  /** Shear's share of the side's flexibility: 0 for a thin plate, and towards 1 for a thick one. */
  shearShare: number;
  /** The mean shear strain that the corners' unknowns would give if the slope varied linearly. */
  mismatch: Float64Array;
}

function quadraticForm(matrix: readonly number[][], vector: readonly number[]): number {
  return sum(vector.keys(), (i) => vector[i] * sum(vector.keys(), (j) => matrix[i][j] * vector[j]));
}

export function sidesOf(corners: readonly Point[], { bending, shear }: PlateSection, size: number): Side[] {
  return corners.map((from, i) => {
    const j = (i + 1) % corners.length;
    const along = direction(from, corners[j]);
    const length = distance(from, corners[j]);
    const { x, y } = along;
    const ratio = shear
      ? (12 * quadraticForm(bending, [x * x, y * y, 2 * x * y])) / (quadraticForm(shear, [x, y]) * length ** 2)
      : 0;
    const mismatch = new Float64Array(size);
    mismatch.set([-1 / length, -x / 2, -y / 2], 3 * i);
    mismatch.set([1 / length, -x / 2, -y / 2], 3 * j);
    return { along, length, shearShare: ratio / (1 + ratio), mismatch };
  });
}

/** Rows for the curvatures κx, κy and κxy, sagging positive. */
export function curvatureRows(corners: readonly Point[], sides: readonly Side[], at: Natural): Float64Array[] {
  const shape = shapeOf(corners);
  const { toPlan } = mappingAt(corners, at);
  const [alongX, alongY, twist] = zeroRows(3, sides[0].mismatch.length);
  shape
    .linearSlopes(at)
    .map(toPlan)
    .forEach(({ x, y }, i) => {
      alongX[3 * i + 1] = twist[3 * i + 2] = -x;
      alongY[3 * i + 2] = twist[3 * i + 1] = -y;
    });
  shape
    .bubbleSlopes(at)
    .map(toPlan)
    .forEach(({ x, y }, k) => {
      const { along, shearShare, mismatch } = sides[k];
      const midSlope = 1.5 * (1 - shearShare);
      addScaled(alongX, mismatch, -midSlope * x * along.x);
      addScaled(alongY, mismatch, -midSlope * y * along.y);
      addScaled(twist, mismatch, -midSlope * (y * along.x + x * along.y));
    });
  return [alongX, alongY, twist];
}

/** Rows for the shear strains γx and γy. */
export function shearRows(corners: readonly Point[], sides: readonly Side[], at: Natural): Float64Array[] {
  const [alongX, alongY] = zeroRows(2, sides[0].mismatch.length);
  shapeOf(corners)
    .sideFields(at)
    .map(mappingAt(corners, at).toPlan)
    .forEach(({ x, y }, k) => {
      const { length, shearShare, mismatch } = sides[k];
      addScaled(alongX, mismatch, shearShare * length * x);
      addScaled(alongY, mismatch, shearShare * length * y);
    });
  return [alongX, alongY];
}

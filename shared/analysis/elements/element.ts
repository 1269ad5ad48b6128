// Each node has three bending unknowns: the deflection w (down) and the slopes of the normal along x and y, which
// equal ∂w/∂x and ∂w/∂y where there is no shear strain. A floor that acts in plane adds three more: u, v and a turn
// about z, all on the reference plane. An element lists the bending unknowns of all its nodes first.

import type { Point } from '../../geometry/point';

export interface ElementMatrices {
  /** The number of unknowns. */
  size: number;
  stiffness: Float64Array;
  /** Whether bending and in-plane unknowns act on each other. */
  coupled: boolean;
  /** Its area or length. */
  extent: number;
  /**
   * Rows for the means of Mx, My and Mxy, then of Nx, Ny and Nxy where the floor acts in plane. A beam's M and N
   * stand for Mx and Nx, and its other rows are zeros.
   */
  resultants: Float64Array[];
  /** The same means from curvatures, and from stretches. */
  moduli: readonly number[][][];
}

/**
 * How the deflection at a place follows from the bending unknowns. Each side bows by the difference of its end
 * slopes, so any quadratic surface is exact. Loads use the same weights, which keeps reciprocity.
 */
export function deflectionWeights(
  corners: readonly Point[],
  linear: readonly number[],
  bubble: readonly number[],
): number[] {
  const weights: number[] = [];
  for (let i = 0; i < corners.length; i++) weights.push(linear[i], 0, 0);
  for (let i = 0; i < bubble.length; i++) {
    const j = (i + 1) % corners.length;
    const bowX = (bubble[i] * (corners[j].x - corners[i].x)) / 8;
    const bowY = (bubble[i] * (corners[j].y - corners[i].y)) / 8;
    weights[3 * i + 1] += bowX;
    weights[3 * i + 2] += bowY;
    weights[3 * j + 1] -= bowX;
    weights[3 * j + 2] -= bowY;
  }
  return weights;
}

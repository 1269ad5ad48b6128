import { nextSide, type Triangulation } from './triangulation';

/** A quadrilateral's corners may be this far from square. Beyond it, two triangles are the more accurate. */
const WORST_SKEW = (48 * Math.PI) / 180;

/** The corners of the two triangles that share a side, anticlockwise. */
function quadAcross({ corners, twins }: Triangulation, side: number, quad: number[]): number[] {
  quad[0] = corners[side];
  quad[1] = corners[nextSide(nextSide(side))];
  quad[2] = corners[twins[side]];
  quad[3] = corners[nextSide(nextSide(twins[side]))];
  return quad;
}

/** In hundred-thousandths of a radian, so that rounding error does not order like ones. */
function skewOf(quad: readonly number[], xy: ArrayLike<number>): number {
  let worst = 0;
  for (let k = 0; k < 4; k++) {
    const at = 2 * quad[k];
    const next = 2 * quad[(k + 1) & 3];
    const last = 2 * quad[(k + 3) & 3];
    const ax = xy[next] - xy[at];
    const ay = xy[next + 1] - xy[at + 1];
    const bx = xy[last] - xy[at];
    const by = xy[last + 1] - xy[at + 1];
    const sine = ax * by - ay * bx;
    if (sine <= 0) return 314159;
    worst = Math.max(worst, Math.abs(ax * bx + ay * by) / sine);
  }
  return Math.round(1e5 * Math.atan(worst));
}

/** The sides that could be taken out, the squarest result first. */
function removableSides(triangulation: Triangulation): Float64Array {
  const { xy, twins, isFixed, labels } = triangulation;
  const keys = new Float64Array(twins.length);
  const quad = [0, 0, 0, 0];
  let count = 0;
  for (let side = 0; side < twins.length; side++) {
    if (twins[side] < side || labels[(side / 3) | 0] < 0 || isFixed(side)) continue;
    const skew = skewOf(quadAcross(triangulation, side, quad), xy);
    if (skew < 1e5 * WORST_SKEW) keys[count++] = skew * twins.length + side;
  }
  return keys.subarray(0, count).sort();
}

/** Joins neighbouring triangles into quadrilaterals, the squarest first. Elements come out anticlockwise. */
export function pairTriangles(triangulation: Triangulation): { elements: number[][]; labels: number[] } {
  const { corners, twins, labels: ofTriangle } = triangulation;
  const used = new Uint8Array(ofTriangle.length);
  const elements: number[][] = [];
  const labels: number[] = [];
  const keys = removableSides(triangulation);
  for (let k = 0; k < keys.length; k++) {
    const side = (keys[k] % twins.length) | 0;
    const first = (side / 3) | 0;
    const second = (twins[side] / 3) | 0;
    if (used[first] || used[second]) continue;
    used[first] = used[second] = 1;
    elements.push(quadAcross(triangulation, side, [0, 0, 0, 0]));
    labels.push(ofTriangle[first]);
  }
  for (let triangle = 0; triangle < used.length; triangle++) {
    if (ofTriangle[triangle] < 0 || used[triangle]) continue;
    elements.push([corners[3 * triangle], corners[3 * triangle + 2], corners[3 * triangle + 1]]);
    labels.push(ofTriangle[triangle]);
  }
  return { elements, labels };
}

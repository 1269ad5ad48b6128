import { cross, dot, subtract, type Point } from '../geometry/point';
import { nextSide, type Triangulation } from './triangulation';

/** A quadrilateral's corners may be this far from square. Beyond it, two triangles are the more accurate. */
const WORST_SKEW = (48 * Math.PI) / 180;

function skewOf(corners: readonly number[], points: readonly Point[]): number {
  let worst = 0;
  for (let k = 0; k < 4; k++) {
    const at = points[corners[k]];
    const next = subtract(points[corners[(k + 1) % 4]], at);
    const last = subtract(points[corners[(k + 3) % 4]], at);
    const sine = cross(next, last);
    if (sine <= 0) return Math.PI;
    worst = Math.max(worst, Math.abs(dot(next, last)) / sine);
  }
  return Math.atan(worst);
}

/** Joins neighbouring triangles into quadrilaterals, the squarest first. Elements come out anticlockwise. */
export function pairTriangles(triangulation: Triangulation): { corners: number[]; label: number }[] {
  const { points, corners, twins, isFixed, labels } = triangulation;
  const triangleOf = (side: number): number => Math.floor(side / 3);
  const opposite = (side: number): number => corners[nextSide(nextSide(side))];
  const candidates: { side: number; quad: number[]; skew: number }[] = [];
  for (let side = 0; side < twins.length; side++) {
    if (twins[side] < side || labels[triangleOf(side)] < 0 || isFixed(side)) continue;
    const quad = [corners[side], opposite(side), corners[twins[side]], opposite(twins[side])];
    const skew = skewOf(quad, points);
    if (skew < WORST_SKEW) candidates.push({ side, quad, skew: Math.round(skew * 1e5) });
  }

  const used = new Uint8Array(labels.length);
  const elements: { corners: number[]; label: number }[] = [];
  for (const { side, quad } of candidates.sort((a, b) => a.skew - b.skew)) {
    const [first, second] = [triangleOf(side), triangleOf(twins[side])];
    if (used[first] || used[second]) continue;
    used[first] = used[second] = 1;
    elements.push({ corners: quad, label: labels[first] });
  }
  labels.forEach((label, triangle) => {
    if (label >= 0 && !used[triangle])
      elements.push({ corners: [0, 2, 1].map((k) => corners[3 * triangle + k]), label });
  });
  return elements;
}

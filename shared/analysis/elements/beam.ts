// A straight Timoshenko beam whose centroid may lie off the reference plane.

import { sum } from '../../geometry/numbers';
import { direction, distance, leftOf, type Point } from '../../geometry/point';
import type { Release } from '../../model/model';
import type { BeamSection } from '../beam-section';
import { addEnergy, addOuter, combineRows, zeroRows } from '../dense';
import { deflectionWeights, type ElementMatrices } from './element';

const freesMoment = (release: Release): boolean => release === 'moment' || release === 'both';
const freesTorsion = (release: Release): boolean => release === 'torsion' || release === 'both';

/** End moments from end rotations. `uniform` is the flexibility under equal end moments, `opposed` under opposite ones. */
function endStiffness(uniform: number, opposed: number, [startFree, endFree]: boolean[]): number[][] {
  const propped = 1 / (uniform + opposed);
  if (startFree || endFree)
    return [
      [startFree ? 0 : propped, 0],
      [0, endFree ? 0 : propped],
    ];
  const [near, far] = [(1 / uniform + 1 / opposed) / 4, (1 / uniform - 1 / opposed) / 4];
  return [
    [near, far],
    [far, near],
  ];
}

/** A hinged end does not turn with its node, so the beam bows by the other end's slope alone. */
export function beamDeflectionWeights(
  corners: readonly Point[],
  releases: readonly Release[],
  along: number,
): number[] {
  const [linear, bow] = [[1 - along, along], 4 * along * (1 - along)];
  const [startFree, endFree] = releases.map(freesMoment);
  if (startFree === endFree) return deflectionWeights(corners, linear, [startFree ? 0 : bow]);
  const share = ((startFree ? -1.5 : 1.5) * bow) / 8;
  const weights = [linear[0] + share, 0, 0, linear[1] - share, 0, 0];
  weights.splice(startFree ? 4 : 1, 2, share * (corners[1].x - corners[0].x), share * (corners[1].y - corners[0].y));
  return weights;
}

export function beamMatrices(
  [start, end]: readonly Point[],
  section: BeamSection,
  offset: number,
  releases: readonly Release[],
  inPlane: boolean,
): ElementMatrices {
  const length = distance(start, end);
  const along = direction(start, end);
  const across = leftOf(along);
  const size = inPlane ? 12 : 6;
  const row = (...terms: [number, readonly number[]][]): Float64Array =>
    combineRows(
      [terms.map(([factor]) => factor)],
      terms.map(([, entries]) => Float64Array.from({ length: size }, (_, k) => entries[k] ?? 0)),
    )[0];
  const padding = (blocks: number): number[] => Array<number>(3 * blocks).fill(0);
  const slope = (node: number, { x, y }: Point): number[] => [...padding(node), 0, x, y];
  const chord = [-1 / length, 0, 0, 1 / length];

  const stiffness = new Float64Array(size * size);
  const hinged = releases.map(freesMoment);
  const rotations = [row([1, slope(0, along)], [-1, chord]), row([1, chord], [-1, slope(1, along)])];
  const opposed = length / (12 * section.compositeBending) + 1 / (section.shear * length);
  const bending =
    section.bending > 0
      ? endStiffness(length / (4 * section.bending), opposed, hinged)
      : [
          [0, 0],
          [0, 0],
        ];
  addEnergy(stiffness, rotations, bending, 1);
  const twist = row([1, slope(1, across)], [-1, slope(0, across)]);
  if (!releases.some(freesTorsion)) addOuter(stiffness, twist, twist, section.torsion / length);
  const [moment] = combineRows([[0.5, 0.5]], combineRows(bending, rotations));
  const rigidity = (sum(bending.flat(), (entry) => entry) * length) / 4;
  const matrices = {
    size,
    stiffness,
    coupled: offset !== 0,
    extent: length,
    resultants: [moment, ...zeroRows(2, size)],
    moduli: [[[rigidity]]],
  };
  if (!inPlane) return matrices;

  const separation = (way: Point): Float64Array => {
    const movement = (node: number): number[] => [...padding(2 + node), way.x, way.y];
    return row([1, movement(1)], [-1, movement(0)], [-offset, slope(1, way)], [offset, slope(0, way)]);
  };
  // Under a slab, the web's axial force is most of the moment, so a hinge must free it too.
  const axial = section.inSlab && hinged.includes(true) ? 0 : section.axial;
  const stretch = separation(along);
  addOuter(stiffness, stretch, stretch, axial / length);
  const swing = [...separation(across)];
  const turn = (node: number): number[] => [...padding(2 + node), 0, 0, 1];
  const sideways = [row([1, turn(0)], [-1 / length, swing]), row([1 / length, swing], [-1, turn(1)])];
  addEnergy(stiffness, sideways, endStiffness(length / 4, length / 12, [false, false]), section.lateral);
  const resultants = [...matrices.resultants, stretch.map((entry) => (axial / length) * entry), ...zeroRows(2, size)];
  return { ...matrices, resultants, moduli: [[[rigidity]], [[axial]]] };
}

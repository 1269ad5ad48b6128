import { sum } from '../../geometry/numbers';
import type { Point } from '../../geometry/point';
import { addEnergy, addOuter, addScaled, combineRows, zeroRows } from '../dense';
import type { PlateSection } from '../plate-section';
import { deflectionWeights, type ElementMatrices } from './element';
import { drillingRows, membraneRows } from './membrane';
import { curvatureRows, shearRows, sidesOf, type Side } from './plate-bending';
import { mappingAt, shapeOf, type Natural } from './shape';

const DRILLING_SHARE = 1e-3;

export interface PlateMatrices extends ElementMatrices {
  area: number;
  /** Gauss points: the area that each stands for, and its deflection weights. */
  samples: { area: number; weights: Float64Array }[];
  /** Nodal forces of a unit pressure. */
  pressureForces: Float64Array;
  shearShares: number[];
}

/** Rows for the curvatures and the stretches at a point, and for the moments and forces that they give. */
function rowsAt(
  corners: readonly Point[],
  sides: readonly Side[],
  at: Natural,
  section: PlateSection,
  offset: number,
  inPlane: boolean,
): Record<'strains' | 'stresses', Float64Array[]> {
  const [bent, stretched] = [curvatureRows(corners, sides, at), inPlane ? membraneRows(corners, at, offset) : []];
  return {
    strains: [...bent, ...stretched],
    stresses: [...combineRows(section.bending, bent), ...(inPlane ? combineRows(section.membrane, stretched) : [])],
  };
}

/** As `resultants`, at each Gauss point. */
export function gaussResultants(
  corners: readonly Point[],
  section: PlateSection,
  offset: number,
  inPlane: boolean,
): Float64Array[][] {
  const sides = sidesOf(corners, section, (inPlane ? 6 : 3) * corners.length);
  return shapeOf(corners).gauss.map(({ at }) => rowsAt(corners, sides, at, section, offset, inPlane).stresses);
}

export function plateMatrices(
  corners: readonly Point[],
  section: PlateSection,
  offset: number,
  inPlane: boolean,
): PlateMatrices {
  const shape = shapeOf(corners);
  const size = (inPlane ? 6 : 3) * corners.length;
  const sides = sidesOf(corners, section, size);
  const samples = shape.gauss.map(({ at, weight }) => ({
    area: weight * mappingAt(corners, at).determinant,
    weights: Float64Array.from(deflectionWeights(corners, shape.linear(at), shape.bubble(at))),
  }));
  const area = sum(samples, (sample) => sample.area);
  const stiffness = new Float64Array(size * size);
  const resultants = zeroRows(inPlane ? 6 : 3, size);
  const pressureForces = new Float64Array(3 * corners.length);

  shape.gauss.forEach(({ at }, point) => {
    const own = samples[point].area;
    const { strains, stresses } = rowsAt(corners, sides, at, section, offset, inPlane);
    stresses.forEach((stress, k) => {
      addOuter(stiffness, strains[k], stress, own);
      addScaled(resultants[k], stress, own / area);
    });
    if (section.shear) addEnergy(stiffness, shearRows(corners, sides, at), section.shear, own);
    addScaled(pressureForces, samples[point].weights, own);
  });
  if (inPlane) {
    for (const row of drillingRows(corners))
      addOuter(stiffness, row, row, DRILLING_SHARE * section.membrane[2][2] * area);
  }

  const shearShares = sides.map(({ shearShare }) => shearShare);
  return {
    size,
    stiffness,
    coupled: offset !== 0,
    extent: area,
    moduli: [section.bending, section.membrane],
    area,
    resultants,
    samples,
    pressureForces,
    shearShares,
  };
}

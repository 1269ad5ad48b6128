import { between, distance, meanPoint, type Point } from '../../geometry/point';
import { areaAndCentroid, clipByLevel, signedArea } from '../../geometry/polygon';
import { nearestFraction } from '../../geometry/segment';
import type { Cell } from '../cells';
import { beamDeflectionWeights } from '../elements/beam';
import { deflectionWeights } from '../elements/element';
import { naturalOf, shapeOf } from '../elements/shape';

/** A load on one element: at a point, along a line or over a polygon, as `shape` has one, two or more vertices. */
export interface LoadPiece {
  cell: Cell;
  shape: readonly Point[];
  /** For each unit of length or area, if it has any. `moment` presses down the side that it points to. */
  load: number;
  moment: Point;
  /** In the reference plane. */
  push?: Point;
}

const isSamePoint = (a?: Point, b?: Point): boolean => a?.x === b?.x && a?.y === b?.y;

export const isSamePiece = (a: LoadPiece, b: LoadPiece): boolean =>
  a.cell === b.cell &&
  a.load === b.load &&
  isSamePoint(a.moment, b.moment) &&
  isSamePoint(a.push, b.push) &&
  a.shape.length === b.shape.length &&
  a.shape.every((point, k) => isSamePoint(point, b.shape[k]));

/** A tendon's tension, pointing along it: `force` in plan and `lift` upward, `height` above the reference plane. */
export interface Pull {
  at: Point;
  force: Point;
  lift: number;
  height: number;
}

/** The part of a tendon that lies in one element. */
export interface TendonPiece {
  cell: Cell;
  from: Pull;
  to: Pull;
  factor: number;
}

/** The count, length or area of a shape, and its centroid. */
export function measureOf(shape: readonly Point[]): { size: number; centroid: Point } {
  if (shape.length > 2) {
    const { area, centroid } = areaAndCentroid(shape);
    return { size: area, centroid };
  }
  if (shape.length === 0) return { size: 0, centroid: { x: 0, y: 0 } };
  return { size: shape.length === 1 ? 1 : distance(shape[0], shape[1]), centroid: meanPoint(shape) };
}

/** The part of a shape where a linear `level` is negative. */
export function partBelow(shape: readonly Point[], level: (point: Point) => number): readonly Point[] {
  if (shape.length > 2) {
    const part = clipByLevel(shape, level);
    return part.length > 2 ? part : [];
  }
  const levels = shape.map(level);
  if (levels.every((own) => own < 0)) return shape;
  if (levels.every((own) => own >= 0)) return [];
  return [shape[levels[0] < 0 ? 0 : 1], between(shape[0], shape[1], levels[0] / (levels[0] - levels[1]))];
}

/** Points and weights that integrate a quadratic over the shape exactly. */
export function quadrature(shape: readonly Point[]): { at: Point; weight: number }[] {
  if (shape.length === 1) return [{ at: shape[0], weight: 1 }];
  if (shape.length === 2) {
    return [-1, 1].map((side) => ({
      at: between(shape[0], shape[1], 0.5 + side / Math.sqrt(12)),
      weight: distance(shape[0], shape[1]) / 2,
    }));
  }
  return shape.slice(2).flatMap((third, index) => {
    const triangle = [shape[0], shape[index + 1], third];
    const weight = signedArea(triangle) / 3;
    return triangle.map((corner, k) => ({ at: between(corner, triangle[(k + 1) % 3], 0.5), weight }));
  });
}

/** How the corners' values, and the bending unknowns, give a value and the deflection at a point of an element. */
export function interpolation(cell: Cell, at: Point): { linear: number[]; deflection: number[] } {
  const { corners } = cell;
  if (cell.kind === 'beam') {
    const along = nearestFraction([corners[0], corners[1]], at);
    return { linear: [1 - along, along], deflection: beamDeflectionWeights(corners, cell.releases, along) };
  }
  const shape = shapeOf(corners);
  const natural = naturalOf(corners, at);
  const linear = shape.linear(natural);
  return { linear, deflection: deflectionWeights(corners, linear, shape.bubble(natural)) };
}

import { subtract, type Point } from '../../geometry/point';

/** A place in the parent element. */
export type Natural = readonly [number, number];
type Pairs = (readonly [number, number])[];

/** A parent element. Side k runs from corner k to the next. */
export interface Shape {
  centre: Natural;
  gauss: readonly { at: Natural; weight: number }[];
  /** The corner functions, and their derivatives. */
  linear: (at: Natural) => number[];
  linearSlopes: (at: Natural) => Pairs;
  /** Quadratics that are 1 at the middle of one side, and their derivatives. */
  bubble: (at: Natural) => number[];
  bubbleSlopes: (at: Natural) => Pairs;
  /** Vector fields whose integral is 1 along one side and 0 along the others. */
  sideFields: (at: Natural) => Pairs;
}

const G = 1 / Math.sqrt(3);
const CORNERS: Pairs = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

const QUADRILATERAL: Shape = {
  centre: [0, 0],
  gauss: CORNERS.map(([r, s]) => ({ at: [G * r, G * s], weight: 1 })),
  linear: ([r, s]) => [
    ((1 - r) * (1 - s)) / 4,
    ((1 + r) * (1 - s)) / 4,
    ((1 + r) * (1 + s)) / 4,
    ((1 - r) * (1 + s)) / 4,
  ],
  linearSlopes: ([r, s]) => CORNERS.map(([a, b]) => [(a * (1 + b * s)) / 4, (b * (1 + a * r)) / 4]),
  bubble: ([r, s]) => [
    ((1 - r * r) * (1 - s)) / 2,
    ((1 + r) * (1 - s * s)) / 2,
    ((1 - r * r) * (1 + s)) / 2,
    ((1 - r) * (1 - s * s)) / 2,
  ],
  bubbleSlopes: ([r, s]) => [
    [-r * (1 - s), (r * r - 1) / 2],
    [(1 - s * s) / 2, -s * (1 + r)],
    [-r * (1 + s), (1 - r * r) / 2],
    [(s * s - 1) / 2, -s * (1 - r)],
  ],
  sideFields: ([r, s]) => [
    [(1 - s) / 4, 0],
    [0, (1 + r) / 4],
    [-(1 + s) / 4, 0],
    [0, (r - 1) / 4],
  ],
};

const TRIANGLE: Shape = {
  centre: [1 / 3, 1 / 3],
  gauss: (
    [
      [1 / 6, 1 / 6],
      [2 / 3, 1 / 6],
      [1 / 6, 2 / 3],
    ] as const
  ).map((at) => ({ at, weight: 1 / 6 })),
  linear: ([r, s]) => [1 - r - s, r, s],
  linearSlopes: () => [
    [-1, -1],
    [1, 0],
    [0, 1],
  ],
  bubble: ([r, s]) => [4 * r * (1 - r - s), 4 * r * s, 4 * s * (1 - r - s)],
  bubbleSlopes: ([r, s]) => [
    [4 * (1 - 2 * r - s), -4 * r],
    [4 * s, 4 * r],
    [-4 * s, 4 * (1 - r - 2 * s)],
  ],
  sideFields: ([r, s]) => [
    [1 - s, r],
    [-s, r],
    [-s, r - 1],
  ],
};

export const shapeOf = (corners: readonly Point[]): Shape => (corners.length === 4 ? QUADRILATERAL : TRIANGLE);

export interface Mapping {
  /** Area in plan for each unit of area in the parent. */
  determinant: number;
  /** Turns derivatives in the parent into a gradient in plan. */
  toPlan: (slopes: readonly [number, number]) => Point;
}

function tangents(corners: readonly Point[], at: Natural): [number, number, number, number] {
  let [xr, yr, xs, ys] = [0, 0, 0, 0];
  shapeOf(corners)
    .linearSlopes(at)
    .forEach(([dr, ds], k) => {
      const [x, y] = [corners[k].x - corners[0].x, corners[k].y - corners[0].y];
      xr += dr * x;
      yr += dr * y;
      xs += ds * x;
      ys += ds * y;
    });
  return [xr, yr, xs, ys];
}

export function mappingAt(corners: readonly Point[], at: Natural): Mapping {
  const [xr, yr, xs, ys] = tangents(corners, at);
  const determinant = xr * ys - xs * yr;
  return {
    determinant,
    toPlan: ([dr, ds]) => ({ x: (ys * dr - yr * ds) / determinant, y: (xr * ds - xs * dr) / determinant }),
  };
}

/** Inverts the mapping by Newton's method. It is p + q u + t v + w u v, with u and v from 0 to 1. */
export function naturalOf(corners: readonly Point[], point: Point): Natural {
  const isQuadrilateral = corners.length === 4;
  const p = corners[0];
  const q = subtract(corners[1], p);
  const t = subtract(corners[corners.length - 1], p);
  const wx = isQuadrilateral ? corners[2].x - p.x - q.x - t.x : 0;
  const wy = isQuadrilateral ? corners[2].y - p.y - q.y - t.y : 0;
  let u = 0.5;
  let v = 0.5;
  for (let step = 0; step < 12; step++) {
    const dx = point.x - p.x - q.x * u - t.x * v - wx * u * v;
    const dy = point.y - p.y - q.y * u - t.y * v - wy * u * v;
    if (Math.abs(dx) + Math.abs(dy) < 1e-12) break;
    const determinant = (q.x + wx * v) * (t.y + wy * u) - (t.x + wx * u) * (q.y + wy * v);
    const du = ((t.y + wy * u) * dx - (t.x + wx * u) * dy) / determinant;
    v += ((q.x + wx * v) * dy - (q.y + wy * v) * dx) / determinant;
    u += du;
  }
  return isQuadrilateral ? [2 * u - 1, 2 * v - 1] : [u, v];
}

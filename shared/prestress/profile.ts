// A tendon's level along its length, as arcs of parabolas.

export const PROFILE_SHAPES = ['parabola', 'reverse parabola', 'harped', 'straight'] as const;

/** `level` and `slope` are at `from`. Levels are positive up. */
export interface Arc {
  from: number;
  to: number;
  level: number;
  slope: number;
  curvature: number;
}

/** `inner` is the level at mid-length or, if `isLow`, that of the lowest point, wherever that falls. */
export interface ProfileSpan {
  shape: (typeof PROFILE_SHAPES)[number];
  from: number;
  length: number;
  start: number;
  end: number;
  inner: number;
  isLow: boolean;
  /** The length of each reversed curve, as a share of the span. */
  inflection: number;
}

export function onArc({ from, level, slope, curvature }: Arc, station: number): { level: number; slope: number } {
  const run = station - from;
  return { level: level + slope * run + (curvature * run ** 2) / 2, slope: slope + curvature * run };
}

const line = (from: number, to: number, level: number, end: number): Arc => ({
  from,
  to,
  level,
  slope: (end - level) / (to - from),
  curvature: 0,
});

/** From one level to another, and flat at one of its two ends. */
function halfParabola(from: number, to: number, level: number, end: number, flat: 'from' | 'to'): Arc {
  const [rise, run] = [end - level, to - from];
  return flat === 'from'
    ? { from, to, level, slope: 0, curvature: (2 * rise) / run ** 2 }
    : { from, to, level, slope: (2 * rise) / run, curvature: (-2 * rise) / run ** 2 };
}

/** Flat at both ends, turning the other way at `turn`. */
function ogee(from: number, turn: number, to: number, level: number, end: number): Arc[] {
  const between = level + ((end - level) * (turn - from)) / (to - from);
  return [halfParabola(from, turn, level, between, 'from'), halfParabola(turn, to, between, end, 'to')];
}

function arcsOf({ shape, from, length, start, end, inner, isLow, inflection }: ProfileSpan): Arc[] {
  const to = from + length;
  if (shape === 'straight') return [line(from, to, start, end)];
  const [before, after] = [start, end].map((level) => Math.sqrt(Math.max(0, level - inner)));
  // One parabola has the same curvature on both sides of its low point.
  const middle = from + length * (isLow && shape !== 'harped' && before + after > 0 ? before / (before + after) : 0.5);
  if (shape === 'harped') return [line(from, middle, start, inner), line(middle, to, inner, end)];
  if (shape === 'reverse parabola') {
    const [first, last] = [middle - from, to - middle].map((side) => Math.min(inflection * length, side / 2));
    return [...ogee(from, from + first, middle, start, inner), ...ogee(middle, to - last, to, inner, end)];
  }
  if (isLow) return [halfParabola(from, middle, start, inner, 'to'), halfParabola(middle, to, inner, end, 'from')];
  const curvature = (4 * (start + end - 2 * inner)) / length ** 2;
  return [{ from, to, level: start, slope: (end - start) / length - (curvature * length) / 2, curvature }];
}

export const profileOf = (spans: readonly ProfileSpan[]): Arc[] =>
  spans.flatMap(arcsOf).filter(({ from, to }) => to - from > 1e-6);

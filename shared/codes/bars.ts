import { minBy } from '../geometry/numbers';
import type { UnitSystem } from '../units/quantities';
import { INCH } from '../units/unit';

export const STEEL_DENSITY = 7850;

export interface BarSize {
  name: string;
  diameter: number;
  area: number;
}

function roundBar(diameter: number): BarSize {
  return { name: `Ø${Math.round(diameter * 1e4) / 10}`, diameter, area: (Math.PI / 4) * diameter ** 2 };
}

/** Diameters are in mm. */
export const roundBars = (...sizes: number[]): BarSize[] => sizes.map((size) => roundBar(size / 1000));

export const inAnyUnits = <T>(value: T): Record<UnitSystem, T> => ({ SI: value, US: value });

export const METRIC_BARS: readonly BarSize[] = roundBars(8, 10, 12, 16, 20, 25, 32, 40);

/** CSA G30.18, by area in square millimetres. */
export const CANADIAN_BARS: readonly BarSize[] = Object.entries({
  '10M': 100,
  '15M': 200,
  '20M': 300,
  '25M': 500,
  '30M': 700,
  '35M': 1000,
}).map(([name, area]) => ({ name, diameter: Math.sqrt((4 * area) / Math.PI) / 1000, area: area / 1e6 }));

/** ASTM A615: number, diameter in inches and area in square inches. */
export const US_BARS: readonly BarSize[] = [
  [3, 0.375, 0.11],
  [4, 0.5, 0.2],
  [5, 0.625, 0.31],
  [6, 0.75, 0.44],
  [7, 0.875, 0.6],
  [8, 1, 0.79],
  [9, 1.128, 1],
  [10, 1.27, 1.27],
  [11, 1.41, 1.56],
].map(([number, diameter, area]) => ({ name: `#${number}`, diameter: diameter * INCH, area: area * INCH ** 2 }));

export const NAMED_BARS = [...US_BARS, ...CANADIAN_BARS];

export const nearestBar = (bars: readonly BarSize[], diameter: number): BarSize =>
  minBy(bars, (bar) => Math.abs(bar.diameter - diameter)) ?? roundBar(diameter);

/** The standard bar with this diameter, or else a round bar of it. */
export function barOf(diameter: number): BarSize {
  return NAMED_BARS.find((bar) => Math.abs(bar.diameter - diameter) < 1e-6) ?? roundBar(diameter);
}

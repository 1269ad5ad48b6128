import { INCH } from '../units/unit';

export const STEEL_DENSITY = 7850;

export interface BarSize {
  name: string;
  diameter: number;
  area: number;
}

export function roundBar(diameter: number): BarSize {
  return { name: `Ø${Math.round(diameter * 1e4) / 10}`, diameter, area: (Math.PI / 4) * diameter ** 2 };
}

export const METRIC_BARS: readonly BarSize[] = [8, 10, 12, 16, 20, 25, 32, 40].map((size) => roundBar(size / 1000));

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

/** The standard bar with this diameter, or else a round bar of it. */
export function barOf(diameter: number): BarSize {
  return US_BARS.find((bar) => Math.abs(bar.diameter - diameter) < 1e-6) ?? roundBar(diameter);
}

import { clamp, rangeOf, type Interval } from '../geometry/numbers';

/** Round values strictly inside an interval, about `count` of them. */
export function roundLevels({ from, to }: Interval, count: number): number[] {
  if (!(to - from > 1e-9 * Math.max(1, Math.abs(from)))) return [];
  const rough = (to - from) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(from / step + 1e-9) + 1;
  return Array.from({ length: Math.ceil(to / step - 1e-9) - first }, (_, k) =>
    Number(((first + k) * step).toPrecision(8)),
  );
}

type Ramp = readonly (readonly number[])[];

const WARM: Ramp = [
  [255, 247, 214],
  [253, 204, 120],
  [240, 128, 60],
  [178, 34, 40],
];
const COOL: Ramp = [
  [230, 242, 250],
  [150, 198, 230],
  [70, 140, 200],
  [24, 76, 150],
];

function colourOn(ramp: Ramp, fraction: number): string {
  const place = clamp(fraction, 0, 1) * (ramp.length - 1);
  const first = Math.min(Math.floor(place), ramp.length - 2);
  return `rgb(${ramp[first].map((part, k) => Math.round(part + (place - first) * (ramp[first + 1][k] - part))).join(',')})`;
}

export interface ColourScale {
  levels: number[];
  /** One more than there are levels. */
  colours: string[];
  range: Interval;
}

/** A peak at a column would take most of the colours, so this share of the values at each end shares the last band. */
const TAIL = 0.005;

/** Positive values are warm and negative ones cool, darker as they grow. */
export function colourScale(values: readonly number[]): ColourScale {
  const sorted = Float64Array.from(values).sort();
  const skipped = Math.floor(TAIL * sorted.length);
  const range = rangeOf(values);
  const trimmed = roundLevels({ from: sorted[skipped], to: sorted[sorted.length - 1 - skipped] }, 11);
  const levels = trimmed.length > 0 ? trimmed : roundLevels(range, 11);
  const negatives = range.to <= 0 && range.from < 0 ? levels.length + 1 : levels.filter((level) => level <= 0).length;
  const colours = Array.from({ length: levels.length + 1 }, (_, band) =>
    band < negatives
      ? colourOn(COOL, (negatives - 1 - band) / Math.max(3, negatives - 1))
      : colourOn(WARM, (band - negatives) / Math.max(3, levels.length - negatives)),
  );
  return { levels, colours, range };
}

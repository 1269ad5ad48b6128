import type { BarSize } from '../../codes/bars';
import { evaluate } from '../../working/evaluate';
import type { Beam } from '../../model/model';
import { barsFrom, CLOSEST_SLAB_SPACING, countOf, roundSpacing, spacedText } from '../bar-choice';
import { strengthsOf } from '../../model/strengths';
import type { DesignContext } from '../context';

/** A way to place the main bars on one face. */
export interface BarArrangement {
  bar: BarSize;
  layers: number;
  /** From the face to the centroid of the bars. */
  axis: number;
  most: number;
  fewest: number;
}

const LARGEST_BEAM_BAR = 0.0361;

export const coverToLinks = ({ settings, cover }: DesignContext): number =>
  settings.beamCover ?? Math.max(cover.top, cover.bottom);

/** In order of preference: one layer of ever larger bars, then two. */
export function barArrangements(beam: Beam, b: number, h: number, context: DesignContext): BarArrangement[] {
  const { code, system, settings } = context;
  const clear = coverToLinks(context) + settings.link.diameter;
  const bars = barsFrom(settings.beamBar, context).filter((bar, k) => k === 0 || bar.diameter < LARGEST_BEAM_BAR);
  return [1, 2].flatMap((layers) =>
    bars.map((bar) => {
      const limits = evaluate(code.slab.spacing, system, {
        ...strengthsOf(beam.material),
        h,
        d: h - clear,
        db: bar.diameter,
        cover: clear,
        twoWay: 0,
      });
      const between = Math.max(0, b - 2 * clear - bar.diameter);
      const axis = beam.axis ?? clear + bar.diameter / 2 + ((layers - 1) * limits.get('sMin')) / 2;
      const most = layers * (1 + Math.floor(between / limits.get('sMin') + 1e-9));
      return {
        bar,
        layers,
        axis,
        most,
        fewest: Math.min(most, Math.max(2, 1 + Math.ceil(between / limits.get('sMax')))),
      };
    }),
  );
}

export interface MainBars {
  bar: BarSize;
  count: number;
  area: number;
  text: string;
  fits: boolean;
}

export interface Links {
  bar: BarSize;
  legs: number;
  spacing: number;
  /** All legs, per length. */
  area: number;
  text: string;
}

export function barsFor(area: number, { bar, layers, most, fewest }: BarArrangement): MainBars {
  const count = Math.max(fewest, countOf(area, bar));
  return {
    bar,
    count,
    area: count * bar.area,
    text: `${count} ${bar.name}${layers > 1 ? ' in 2 layers' : ''}`,
    fits: count <= most,
  };
}

/** `total` is for all legs together, and `outer` for each leg of the closed link. */
export function linksFor(
  total: number,
  outer: number,
  widest: number,
  b: number,
  context: DesignContext,
): Links | undefined {
  const { system, settings } = context;
  const closest = Math.min(CLOSEST_SLAB_SPACING[system], roundSpacing(widest, system));
  const options = barsFrom(settings.link, context)
    .filter((bar, k) => k === 0 || bar.diameter < 0.0161)
    .flatMap((bar) => [2, 4, 6].filter((legs) => legs === 2 || b / (legs - 1) > 0.1).map((legs) => ({ bar, legs })))
    .map(({ bar, legs }) => ({
      bar,
      legs,
      spacing: roundSpacing(Math.min(widest, (legs * bar.area) / total, bar.area / outer), system),
    }));
  const chosen =
    options.find(({ spacing, legs }) => spacing > 0 && spacing >= closest - 1e-9 && b / (legs - 1) <= 0.7) ??
    options.find(({ spacing }) => spacing > 0 && spacing >= closest - 1e-9);
  if (!chosen) return undefined;
  return {
    ...chosen,
    area: (chosen.legs * chosen.bar.area) / chosen.spacing,
    text: `${chosen.legs} legs ${spacedText(chosen.bar, chosen.spacing, system)}`,
  };
}

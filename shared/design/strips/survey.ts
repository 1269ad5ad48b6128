import type { Analysis } from '../../analysis/analysis';
import { distinct, rangeOf } from '../../geometry/numbers';
import { pointBearings } from '../../layout/bearings';
import { lineStops, pointStops, spansBetween, type Span, type Stop } from '../../layout/spans';
import { bothSidesOf, facesOf, layOutStations, sectionBreaks, stationsOf, type Station } from '../../layout/stations';
import type { Band, Strip } from '../../layout/strip';
import { layOutStrips } from '../../layout/strip-layout';
import { ROW_SPREAD, type SupportPlan } from '../../layout/support-lines';
import { TOLERANCE, type Model } from '../../model/model';
import { slabSection, type SlabSection } from './section';

/** A strip with its supports, spans and sections. It needs no design code. */
export interface StripSurvey {
  strip: Strip;
  spans: Span[];
  /** The supports that stand in the strip. */
  stops: Stop[];
  /** Those that load near them goes straight into: not piles, but columns whose punching zone reaches the strip. */
  spanStops: Stop[];
  /** Stations of point loads and of line loads that cross it. */
  loadStations: number[];
  sections: { station: Station; section: SlabSection }[];
}

/** A curved edge has too many vertices to stop at each. */
const MOST_BREAKS = 24;

export function loadStationsOf(band: Band, { cases }: Model): number[] {
  const points = cases.flatMap(({ pointLoads }) => pointLoads.map(({ at }) => at));
  const lines = cases.flatMap(({ lineLoads }) =>
    lineLoads.flatMap(({ path, where }) =>
      path
        .slice(1)
        .map((end, k) => ({ kind: 'load' as const, name: where, where, width: 0, segment: [path[k], end] as const })),
    ),
  );
  return distinct([...stationsOf(band, points), ...lineStops(band, lines).map(({ centre }) => centre)], TOLERANCE);
}

function breaksOf(band: Band, { structure }: Model): number[] {
  const all = sectionBreaks(band, structure.zones);
  return all.length <= MOST_BREAKS ? all : all.filter((_, index) => index % Math.ceil(all.length / MOST_BREAKS) === 0);
}

export function stationsAlong(
  strip: Strip,
  plan: SupportPlan,
): Omit<StripSurvey, 'sections'> & { stations: Station[] } {
  const { model } = plan;
  const candidates = pointStops(strip, plan.points);
  const lines = lineStops(strip, plan.lines);
  const inside = candidates.filter(({ outside }) => outside < 0);
  const nearest = rangeOf(candidates.map(({ outside }) => outside)).from;
  // A strip with no columns of its own spans between those of the rows beside it.
  const beside = candidates.filter(({ outside }) => outside < Math.min(nearest + ROW_SPREAD * plan.span, plan.span));
  const thickest = Math.max(
    ...model.structure.zones.filter(({ kind }) => kind === 'slab').map(({ thickness }) => thickness),
    0,
  );
  const spans = spansBetween([...(inside.length > 0 ? inside : beside), ...lines], strip, plan.span, thickest);
  const piles = pointStops(strip, pointBearings(model.structure)).filter(
    ({ outside, source }) => outside < 0 && !plan.points.some(({ name }) => name === source.name),
  );
  const spanStops = [...candidates.filter(({ outside }) => outside < thickest / 2), ...lines];
  const stops = [...inside, ...lines, ...piles];
  const loadStations = loadStationsOf(strip, model).filter((at) =>
    spanStops.every(({ centre }) => Math.abs(centre - at) > TOLERANCE),
  );
  const marks = [
    ...stops.flatMap((stop) => facesOf(stop)),
    ...[...loadStations, ...breaksOf(strip, model)].flatMap(bothSidesOf),
  ];
  return { strip, spans, stops, spanStops, loadStations, stations: layOutStations(strip, spans, marks) };
}

function surveyStrip(strip: Strip, plan: SupportPlan, analysis: Analysis): StripSurvey {
  const { stations, ...layout } = stationsAlong(strip, plan);
  const sections = stations.flatMap((station) => {
    const section = slabSection(analysis, strip, station);
    return section && !section.mixesBeams ? [{ station, section }] : [];
  });
  return { ...layout, sections };
}

export function surveyStrips(plan: SupportPlan, analysis: Analysis): StripSurvey[] {
  return layOutStrips(plan).map((strip) => surveyStrip(strip, plan, analysis));
}

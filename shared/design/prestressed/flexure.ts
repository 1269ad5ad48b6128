// The bars that a post-tensioned strip needs beside its tendons.

import { FORCE } from '../../analysis/cut';
import { arrangementsOf, combine } from '../../analysis/loading';
import type { BarSize } from '../../codes/bars';
import { groupBy, lengthOf, maxBy, minBy, sum, type Interval } from '../../geometry/numbers';
import type { Span } from '../../layout/spans';
import { outlinesOf, type Strip } from '../../layout/strip';
import { FACES, type Face } from '../../model/model';
import { strengthsOf } from '../../model/strengths';
import { judge, notChecked } from '../../working/check';
import { evaluate } from '../../working/evaluate';
import { barsFrom, CLOSEST_SLAB_SPACING, countOf, sizeText } from '../bar-choice';
import type { DesignContext } from '../context';
import type { SteelLayout } from '../steel-layout';
import { givenBarsAt, givenText } from '../strips/given-bars';
import type { Need } from '../strips/need';
import { zoneExtents, ZONES, type RebarRow } from '../strips/rebar';
import { slabSection } from '../strips/section';
import { SIGN_OF_FACE } from '../wood-armer';
import type { PrestressedStrip, WholeSection } from './sections';
import { asOneTendon } from './crossings';

/** A face whose moment stresses it less than this is taken as not in tension. */
const NEGLIGIBLE_STRESS = 2e4;

/** The greatest tension on a face in service, and the force in the part of the section that it stretches. */
function serviceTension(
  { values, area, inertia, centroid, top, bottom }: WholeSection,
  face: Face,
  { analysis }: DesignContext,
): Record<'ft' | 'Nc', number> {
  const [near, far] = face === 'top' ? [top, bottom] : [bottom, top];
  const all = analysis
    .loadingsFor('service')
    .flatMap((loading) => arrangementsOf(loading, [(state) => values[state][FORCE.M]]))
    .map((arrangement) => {
      const forces = combine(arrangement, values);
      const [ft, other] = [near, far].map(
        (level) => forces[FORCE.N] / area + (forces[FORCE.M] * (centroid - level)) / inertia,
      );
      return ft > 0 ? { ft, Nc: (area * (other > 0 ? ft + other : ft ** 2 / (ft - other))) / 2 } : { ft: 0, Nc: 0 };
    });
  return maxBy(all, ({ Nc }) => Nc) ?? { ft: 0, Nc: 0 };
}

/** Bottom bars lie in the thinnest slab. Top bars may work against the width of a drop alone, if that needs fewer. */
function rectanglesOf(
  { slabs }: WholeSection,
  face: Face,
): { zone: WholeSection['slabs'][number]['zone']; width: number }[] {
  const thinnest = minBy(slabs, ({ zone }) => zone.thickness) ?? slabs[0];
  return (face === 'bottom' ? [thinnest] : slabs.filter((own) => own === thinnest || own.zone.kind !== 'capital')).map(
    ({ zone }) => ({
      zone,
      width: sum(slabs, (other) => (other.zone.thickness >= zone.thickness ? other.width : 0)),
    }),
  );
}

class PrestressedDesigner {
  constructor(
    private readonly survey: PrestressedStrip,
    private readonly steel: SteelLayout,
    private readonly context: DesignContext,
  ) {}

  rows(): RebarRow[] {
    const { strip, spans, sections } = this.survey;
    const { name, direction, type } = strip;
    return [...groupBy(sections, ({ station }) => station.span)].flatMap(([span, own]): RebarRow[] => {
      const place = { name, direction, type, span: span.number };
      if (own.some(({ slabs }) => slabs.some(({ zone }) => zone.ribs || zone.top !== slabs[0].zone.top)))
        return [
          {
            ...place,
            ...notChecked(
              'With tendons, only solid slabs at one level are designed, and this strip has ribs or a step',
            ),
          },
        ];
      return ZONES.flatMap((zone) => {
        const extent = zoneExtents(span, spans, strip)[zone];
        const within = own.filter(({ station }) => station.at > extent.from - 1e-6 && station.at < extent.to + 1e-6);
        const bands = { top: zone === 'middle' ? undefined : this.columnBand(span, zone, within), bottom: undefined };
        return within.length === 0
          ? []
          : FACES.map((face) => ({ ...place, zone, face, extent, ...this.design(within, face, extent, bands[face]) }));
      });
    });
  }

  /** Top bars over a column lie within one and a half thicknesses of its sides. */
  private columnBand(span: Span, zone: 'start' | 'end', within: readonly WholeSection[]): Interval | undefined {
    const { strip, stops } = this.survey;
    const { isOnColumns, plan } = this.context;
    const end = zone === 'start' ? span.from : span.to;
    const columns = stops.filter(({ source, from, to }) => 'at' in source && end > from - 1e-3 && end < to + 1e-3);
    const [column] = columns;
    if (!isOnColumns || columns.length !== 1 || !('at' in column.source) || within.length === 0) return undefined;
    const { start, along } = strip.legs.find(({ to }) => to >= end - 1e-6) ?? strip.legs[0];
    const { at, footprint } = column.source;
    const offset = (at.y - start.y) * along.x - (at.x - start.x) * along.y;
    const size = footprint ? Math.min(footprint.width, footprint.depth) : 0;
    const half = Math.min(size / 2 + 1.5 * Math.max(...within.map(({ top, bottom }) => top - bottom)), plan.span / 4);
    return { from: Math.max(strip.across.from, offset - half), to: Math.min(strip.across.to, offset + half) };
  }

  private needAt(section: WholeSection, face: Face, axis: number, isOverColumn: boolean): Need {
    const { code, system, combinations, plan, isOnColumns } = this.context;
    const { values, tendons, station, centroid, top, inertia, bottom } = section;
    const { direction, across } = this.survey.strip;
    const { level, ...together } = asOneTendon(tendons, centroid);
    const { Aps } = together;
    const fixed = {
      ...strengthsOf(section.material),
      ...serviceTension(section, face, this.context),
      ...together,
      ln: Math.max(lengthOf(station.span), plan.span),
      ...{
        onColumns: Number(isOnColumns),
        overColumn: Number(isOverColumn),
        panel: Math.max(lengthOf(across), lengthOf(station.span)),
      },
    };
    const needs = combinations.flatMap((loading) =>
      arrangementsOf(loading, [(state) => values[state][FORCE.M]]).map((arrangement): Need => {
        const forces = combine(arrangement, values);
        const [M, Nu] = [forces[FORCE.M], Math.max(0, forces[FORCE.N])];
        const options = rectanglesOf(section, face).map(({ zone, width }) => {
          const h = zone.thickness;
          const Mu = Math.max(0, SIGN_OF_FACE[face] * (M + Nu * (top - h / 2 - centroid)));
          const dp = face === 'bottom' ? top - level : level - (top - h);
          const shape = { b: width, h, d: h - axis };
          const outcome = evaluate(code.prestress.flexure, system, { ...fixed, ...shape, dp, Mu, Nu });
          // With no tendon it is a reinforced slab, and has that minimum.
          const plain = { ...fixed, ...shape, bf: width, hf: 0, bt: width, ht: 0, dc: axis, Mu, Nu };
          const isStretched = isOverColumn || (Mu * (top - bottom)) / (2 * inertia) > NEGLIGIBLE_STRESS;
          const minimum = isStretched
            ? Math.max(outcome.get('AsMin'), Aps > 0 ? 0 : evaluate(code.slab.flexure, system, plain).get('AsMin'))
            : 0;
          const required = outcome.get('As') < NEGLIGIBLE_STRESS * 1e-11 * width ? 0 : outcome.get('As');
          const slice = { zone, width, direction, face, axis };
          const demand = { combination: loading.name, Mu, M, Nu };
          return {
            demand,
            slice,
            d: shape.d,
            outcome,
            required,
            minimum,
            area: Math.max(required, minimum),
            failures: isStretched ? outcome.failures : [],
          };
        });
        const need = minBy(options, ({ failures, required }) => failures.length + required) ?? options[0];
        const minimum = Math.max(...options.map((own) => own.minimum));
        return { ...need, minimum, area: Math.max(need.required, minimum) };
      }),
    );
    return maxBy(needs, severityOfNeed) ?? needs[0];
  }

  private design(
    within: readonly WholeSection[],
    face: Face,
    extent: Interval,
    band: Interval | undefined,
  ): Omit<RebarRow, 'name' | 'direction'> {
    const { steel, context } = this;
    const { system, settings, code, analysis } = context;
    const whole = this.survey.strip;
    const strip: Strip = band ? { ...whole, across: band } : whole;
    const outlines = outlinesOf(strip, extent);
    const clearance = Math.max(...outlines.map((outline) => steel.clearanceOver(outline, face, strip.direction)));
    const given = steel.given(face, strip.direction);
    const attempt = (bar: BarSize): { bar: BarSize; at: WholeSection; need: Need; count: number; width: number } => {
      const axis = Math.max(clearance + bar.diameter / 2, ...given.map((layer) => steel.axisOfLayer(layer, clearance)));
      const needs = within.map((at) => ({ at, need: this.needAt(at, face, axis, band !== undefined) }));
      const { at, need } = maxBy(needs, (own) => severityOfNeed(own.need)) ?? needs[0];
      const width = Math.min(
        lengthOf(strip.across),
        sum(at.slabs, (slab) => slab.width),
      );
      const { zone } = need.slice;
      const limits = {
        ...strengthsOf(zone.material),
        h: zone.thickness,
        d: need.d,
        db: bar.diameter,
        cover: clearance,
        twoWay: 0,
      };
      const fewest = band ? 4 : Math.ceil(width / evaluate(code.slab.spacing, system, limits).get('sMax') - 1e-9);
      return { bar, at, need, width, count: need.area > 0 ? Math.max(fewest, countOf(need.area, bar)) : 0 };
    };
    const fits = ({ count, width }: ReturnType<typeof attempt>): boolean =>
      count * CLOSEST_SLAB_SPACING[system] <= width + 1e-9;
    let result = attempt(settings.bar);
    for (const bar of barsFrom(settings.bar, context).slice(1)) {
      if (result.need.failures.length > 0 || fits(result)) break;
      result = attempt(bar);
    }

    const { bar, at, need, count, width } = result;
    const section = slabSection(analysis, whole, at.station);
    if (!section) return notChecked('There is no slab here');
    const { combination } = need.demand;
    const common = {
      strip,
      need,
      combination,
      at: { station: at.station, section, demands: { top: [], bottom: [] } },
      worked: [{ outcome: need.outcome, about: combination }],
    };
    if (need.failures.length > 0) return { ...common, bars: '', ...judge(need.failures) };
    const present = within.map(({ station }) => {
      const own = given.length > 0 ? slabSection(analysis, whole, station) : undefined;
      return own && givenBarsAt(own, station, given, context);
    });
    const first = present.find((bars) => bars);
    if (first) {
      const provided = Math.min(...present.map((bars) => bars?.area ?? 0));
      const failures =
        provided < need.area * (1 - 1e-9)
          ? ['The bars given, where they are fewest in this zone, are less than it needs']
          : [];
      return {
        ...common,
        bars: givenText(first, system),
        provided,
        ratio: provided > 0 ? need.area / provided : undefined,
        ...judge(failures),
      };
    }
    if (count === 0)
      return {
        ...common,
        bars: 'none',
        provided: 0,
        ratio: 0,
        ...judge([], ['No bars are needed beside the tendons']),
      };
    const [provided, spacing] = [count * bar.area, width / count];
    const text = `${count} ${bar.name} in ${sizeText(width, system)}`;
    const chosen = { bar, area: provided / width, spacing, together: 1, text, fits: fits(result) };
    for (const outline of outlines)
      steel.add({ outline, face, direction: strip.direction, bar, area: chosen.area, axis: need.slice.axis });
    const remarks = [need.minimum > need.required && 'Minimum steel governs', band && 'They lie over the column'];
    return {
      ...common,
      chosen,
      bars: text,
      provided,
      ratio: need.area / provided,
      ...judge(chosen.fits ? [] : ['No bar fits within the limits on spacing'], remarks),
    };
  }
}

const severityOfNeed = ({ failures, area, required, demand }: Need): number =>
  failures.length + area + 1e-3 * required + 1e-16 * demand.Mu;

export const designPrestressedStrip = (
  survey: PrestressedStrip,
  steel: SteelLayout,
  context: DesignContext,
): RebarRow[] => new PrestressedDesigner(survey, steel, context).rows();

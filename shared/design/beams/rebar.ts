import { FORCE } from '../../analysis/cut';
import { arrangementsOf, combine } from '../../analysis/loading';
import { groupBy, lengthOf, maxBy } from '../../geometry/numbers';
import { refuse } from '../../model/messages';
import { FACES, type Beam, type Face } from '../../model/model';
import { evaluate } from '../../working/evaluate';
import type { Worked } from '../../working/explain';
import { judge, notChecked, type Checked } from '../../working/check';
import { strengthsOf } from '../../model/strengths';
import type { DesignContext } from '../context';
import { SIGN_OF_FACE } from '../wood-armer';
import {
  barArrangements,
  barsFor,
  coverToLinks,
  linksFor,
  type BarArrangement,
  type Links,
  type MainBars,
} from './bars';
import { flangeAt } from './flange';
import { DESIGN_M, DESIGN_N, type BeamSectionForces, type BeamSurvey } from './survey';
import { flexureWithTendons, type TendonsInSection } from '../../prestress/flanged';
import { asOneTendon, crossings } from '../prestressed/crossings';
import { precompressionOn, withPrecompression } from '../prestressed/precompression';

export interface FaceSteel {
  Mu: number;
  d: number;
  /** For strength, in tension or as compression steel. */
  required: number;
  minimum: number;
  bars?: string;
  chosen?: MainBars;
  provided: number;
}

export interface WebSteel {
  Vu: number;
  Tu: number;
  Avs: number;
  AvsMin: number;
  Ats: number;
  Al: number;
  links?: string;
  chosen?: Links;
  provided: number;
}

export interface BeamRebarRow extends Checked {
  beam: Beam;
  section?: BeamSectionForces;
  faces?: Record<Face, FaceSteel>;
  web?: WebSteel;
}

/** A face needing less than this share of the minimum steel is taken as not in tension. */
const NEGLIGIBLE = 0.02;

class SectionDesigner {
  private readonly failures: string[] = [];
  private readonly worked: Worked[] = [];
  private readonly ratios: { ratio: number; combination: string }[] = [];
  private readonly actions: { combination: string; values: Float64Array; fpc: number }[];

  constructor(
    private readonly section: BeamSectionForces,
    private readonly b: number,
    private readonly h: number,
    private readonly arrangements: readonly BarArrangement[],
    private readonly context: DesignContext,
  ) {
    const effects = [DESIGN_M, FORCE.V, FORCE.T].map(
      (place) =>
        (state: number): number =>
          section.values[state][place],
    );
    this.actions = context.combinations.flatMap((loading) =>
      arrangementsOf(loading, effects).map((arrangement) => {
        const values = combine(arrangement, section.values);
        // Sloping tendons carry their own part of the shear and torsion.
        const whole = combine(context.analysis.withWholePrestress(arrangement), section.values);
        for (const place of [FORCE.V, FORCE.T]) values[place] = whole[place];
        const area = Math.max(b * h, section.cell.section.area);
        return {
          combination: loading.name,
          values,
          fpc: precompressionOn(section.values, FORCE.N, area, arrangement, context),
        };
      }),
    );
  }

  design(): BeamRebarRow {
    const { beam } = this.section.cell;
    const flange = flangeAt(this.section, this.b, this.context);
    const torsionSteel = this.web(this.h - this.arrangements[0].axis, { top: 0, bottom: 0 }).steel.Al;
    const [top, bottom] = FACES.map((face) => this.flexure(face, flange, torsionSteel / 2));
    const web = this.web(Math.min(top.d, bottom.d), {
      top: beam.provided.top ?? top.required,
      bottom: beam.provided.bottom ?? bottom.required,
    });
    const faces = {
      top: this.bars('top', top, bottom.compression, web.steel.Al),
      bottom: this.bars('bottom', bottom, top.compression, web.steel.Al),
    };
    this.failures.push(...web.failures);
    this.ratios.push(web.ratio);
    const worked = [...flange.worked, ...this.worked, ...web.worked];
    const remarks = [
      top.compression + bottom.compression > 0 && 'Compression steel is needed',
      web.steel.Al > 0 && 'Links must be closed, and Al is in the bars, half on each face',
    ];
    return {
      beam,
      section: this.section,
      faces,
      web: web.steel,
      worked,
      ...maxBy(this.ratios, ({ ratio }) => ratio),
      ...judge(this.failures, remarks),
    };
  }

  /** Those within the web. */
  private tendonsFor(face: Face): TendonsInSection {
    const { b, h, context } = this;
    const { at, along, station, cell } = this.section;
    const { top } = cell.profile;
    const { level, ...tendons } = asOneTendon(
      crossings(context.model.tendons, { from: -b / 2, to: b / 2 }, at, along, station.side),
      top - h / 2,
    );
    return { ...tendons, dp: face === 'bottom' ? top - level : level - top + h, ln: lengthOf(station.span) };
  }

  private flexure(
    face: Face,
    flange: { bf: number; hf: number },
    extra: number,
  ): Pick<FaceSteel, 'Mu' | 'd' | 'required' | 'minimum'> & {
    compression: number;
    arrangement: BarArrangement;
    combination: string;
  } {
    const { b, h, context } = this;
    const flanges =
      face === 'bottom'
        ? { bf: flange.bf, hf: flange.hf, bt: b, ht: 0 }
        : { bf: b, hf: 0, bt: flange.bf, ht: flange.hf };
    const fixed = { ...strengthsOf(this.section.cell.beam.material), ...flanges, b, h, onColumns: 0 };
    const tendons = this.tendonsFor(face);
    const attempt = (
      arrangement: BarArrangement,
    ): ReturnType<SectionDesigner['flexure']> & { worked: Worked; failures: string[] } => {
      const d = h - arrangement.axis;
      const designs = this.actions.map(({ combination, values }) => {
        const Mu = Math.max(0, SIGN_OF_FACE[face] * values[DESIGN_M]);
        const inputs = { ...fixed, d, Mu, Nu: Math.max(0, values[DESIGN_N]), dc: arrangement.axis };
        const reinforced = evaluate(context.code.beam.flexure, context.system, inputs);
        const outcome =
          tendons.Aps > 0 ? flexureWithTendons(context.code, context.system, inputs, tendons) : reinforced;
        return { combination, Mu, outcome, least: Math.max(outcome.get('AsMin'), reinforced.get('AsMin')) };
      });
      const { combination, Mu, outcome, least } =
        maxBy(designs, (own) => own.outcome.get('As') + 1e-18 * own.Mu) ?? designs[0];
      const required = outcome.get('As');
      const minimum = face === 'bottom' || required > NEGLIGIBLE * least || (tendons.Aps > 0 && Mu > 0) ? least : 0;
      const compression = Math.max(...designs.map((own) => own.outcome.find('Asc') ?? 0));
      const failures = designs.flatMap((own) => own.outcome.failures);
      return {
        Mu,
        d,
        required,
        minimum,
        compression,
        arrangement,
        combination,
        failures,
        worked: { outcome, about: `${combination}, ${face} face` },
      };
    };
    let result = attempt(this.arrangements[0]);
    for (const arrangement of this.arrangements.slice(1)) {
      if (result.failures.length > 0 || barsFor(result.required + extra, result.arrangement).fits) break;
      result = attempt(arrangement);
    }
    this.failures.push(...result.failures);
    if (result.minimum > 0) this.worked.push(result.worked);
    return result;
  }

  private bars(
    face: Face,
    flexure: ReturnType<SectionDesigner['flexure']>,
    compression: number,
    torsionSteel: number,
  ): FaceSteel {
    const { Mu, d, minimum, arrangement, combination } = flexure;
    const required = Math.max(flexure.required, compression);
    const needed = Math.max(Math.max(minimum > 0 ? flexure.required : 0, compression) + torsionSteel / 2, minimum);
    const given = this.section.cell.beam.provided[face];
    const fitting = this.arrangements
      .slice(this.arrangements.indexOf(arrangement))
      .find((own) => barsFor(needed, own).fits);
    const chosen = barsFor(needed, fitting ?? arrangement);
    if (given === undefined && !chosen.fits)
      this.failures.push(`The ${face} bars do not fit in two layers: widen the beam`);
    if (given !== undefined && given < needed * (1 - 1e-9))
      this.failures.push(`The ${face} steel given is less than is needed`);
    const provided = given ?? chosen.area;
    if (provided > 0) this.ratios.push({ ratio: needed / provided, combination });
    const steel = { Mu, d, required, minimum, provided };
    return given === undefined ? { ...steel, bars: chosen.text, chosen } : { ...steel, bars: 'given' };
  }

  /** Shear and torsion, each combination with its own. `steel` is what each face needs for strength, or is given. */
  private web(
    d: number,
    steel: Record<Face, number>,
  ): {
    steel: WebSteel;
    failures: string[];
    worked: Worked[];
    ratio: { ratio: number; combination: string };
  } {
    const { b, h, context } = this;
    const { code, system, settings } = context;
    const { material, provided } = this.section.cell.beam;
    const axis = Math.min(coverToLinks(context) + settings.link.diameter / 2, Math.min(b, h) / 3);
    const designs = this.actions.map(({ combination, values, fpc }) => {
      const inputs = {
        fpc,
        ...strengthsOf(material),
        b,
        h,
        d,
        axis,
        Vu: Math.abs(values[FORCE.V]),
        Tu: Math.abs(values[FORCE.T]),
        Mu: Math.abs(values[DESIGN_M]),
        As: steel[values[DESIGN_M] < 0 ? 'top' : 'bottom'],
        Nu: Math.max(0, values[DESIGN_N]),
      };
      const shear = evaluate(withPrecompression(code.beam.shear, inputs, context), system, inputs);
      const torsion = evaluate(withPrecompression(code.beam.torsion, inputs, context), system, inputs);
      const [Avs, Ats] = [Math.max(shear.get('Avs'), torsion.find('Avs') ?? 0), torsion.get('Ats')];
      const AvsMin = Math.max(shear.get('AvsMin'), torsion.get('AvtMin'));
      const widest = Math.min(shear.get('sMax'), Ats > 0 ? torsion.get('sMax') : Infinity);
      const Al = Math.max(torsion.get('Al'), torsion.get('AlMin'));
      return {
        combination,
        Vu: inputs.Vu,
        Tu: inputs.Tu,
        Avs,
        AvsMin,
        Ats,
        Al,
        widest,
        shear,
        torsion,
        total: Math.max(Avs + 2 * Ats, AvsMin),
      };
    });
    const { combination, Vu, Tu, Avs, AvsMin, Ats, total, shear, torsion } =
      maxBy(designs, (own) => own.total + 1e-15 * own.Vu) ?? designs[0];
    const greatest = (key: 'Ats' | 'Al'): number => Math.max(...designs.map((own) => own[key]));
    const links = linksFor(total, greatest('Ats'), Math.min(...designs.map(({ widest }) => widest)), b, context);
    const area = provided.links ?? links?.area ?? total;
    const failures = designs.flatMap(
      (own) => (own.torsion.failures.length > 0 && own.Tu > 0 ? own.torsion : own.shear).failures,
    );
    if (provided.links === undefined && !links && total > 0)
      failures.push('The links needed would be too close together to build');
    if (area < total * (1 - 1e-9)) failures.push('The links given are less than is needed');
    return {
      steel: {
        Vu,
        Tu,
        Avs,
        AvsMin,
        Ats,
        Al: greatest('Al'),
        ...(provided.links === undefined ? { links: links?.text, chosen: links } : { links: 'given' }),
        provided: area,
      },
      failures,
      worked: [
        { outcome: shear, about: combination },
        { outcome: torsion, about: combination },
      ],
      ratio: { ratio: area > 0 ? total / area : 0, combination },
    };
  }
}

/** A beam whose clear span is under this many depths is a deep beam. */
const DEEP_BEAM = 4;

function designBeam({ beam, sections }: BeamSurvey, context: DesignContext): BeamRebarRow[] {
  if (!beam.web) return [{ beam, ...notChecked('The beam has no Width and Depth to design') }];
  if (sections.length === 0) return [{ beam, ...notChecked('The beam has no length clear of its supports') }];
  const { width, depth } = beam.web;
  const arrangements = barArrangements(beam, width, depth, context).filter(({ axis }) => axis < depth / 2);
  if (arrangements.length === 0)
    refuse(beam.where, `The cover, links and bars leave no depth in ${beam.name}. Check Beam cover, Axis and Depth.`);
  const rows = sections.map((section) => new SectionDesigner(section, width, depth, arrangements, context).design());
  return [...groupBy(rows, ({ section }) => section?.station.span)].flatMap(([span, own]) => {
    const peak = maxBy(own, ({ faces }) => faces?.bottom.required ?? 0);
    const hasKeyFailure = own.some(({ section, status }) => section?.station.isKey && status === 'FAIL');
    const shown = own.filter(
      (row) => row.section?.station.isKey || row === peak || (row.status === 'FAIL' && !hasKeyFailure),
    );
    const isDeep = span?.isSupported.every(Boolean) && span.clear.to - span.clear.from <= DEEP_BEAM * depth;
    const deep = notChecked(
      'The clear span is within four depths, so it is a deep beam and needs a strut-and-tie design',
    );
    return shown.map((row) => (isDeep && row.status === 'OK' ? { ...row, status: deep.status, note: deep.note } : row));
  });
}

export function designBeams(surveys: readonly BeamSurvey[], context: DesignContext): BeamRebarRow[] {
  return surveys.flatMap((survey) => designBeam(survey, context));
}

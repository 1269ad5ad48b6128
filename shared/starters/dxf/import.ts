// From a drawing's layers to a model.

import { boxAround } from '../../geometry/box-index';
import { groupBy } from '../../geometry/numbers';
import { distance, scale, type Point } from '../../geometry/point';
import { contains, selfCrossing, signedArea } from '../../geometry/polygon';
import type { Footprint } from '../../model/footprint';
import { refuse } from '../../model/messages';
import { TOLERANCE } from '../../model/model';
import type { NamedTables } from '../../model/source/source';
import { describePoint, formatCoordinate, fromEngine } from '../../units/convert';
import { knownUnit } from '../../units/unit';
import { basics, floorLoads, measured, storeys, type Fields } from '../parts';
import type { Answers, Asked, Basis } from '../questions';
import { centrelinesOf } from './centrelines';
import { footprintOfTrace, joinTraces, pointsOf } from './outlines';
import type { DrawingUnit, DxfPlan, PassedOver, Trace } from './read';

export const LAYER_USES = ['slabs', 'openings', 'columns', 'walls', 'beams', 'ignore'] as const;
export type LayerUse = (typeof LAYER_USES)[number];

export const IMPORT_ASKS: Asked = {
  storey: true,
  thickness: true,
  beamWidth: true,
  beamDepth: true,
  wall: true,
  dead: true,
  live: true,
  fc: true,
  fy: true,
  cover: true,
};

const LAYER_NAMES: [RegExp, LayerUse][] = [
  [/text|anno|dim|hatch|patt|grid|note|label|iden|rebar/i, 'ignore'],
  [/open|void|hole|shaft/i, 'openings'],
  [/col|pillar/i, 'columns'],
  [/wall|core/i, 'walls'],
  [/beam|girder/i, 'beams'],
  [/slab|floor|flor|deck|edge|outline/i, 'slabs'],
];

/** Finding the pairs of faces compares every line with every other. */
const MOST_VERTICES = 6000;
const COLUMN_SIDES = { from: 0.1, to: 3 };

export const guessUse = (layer: string): LayerUse =>
  LAYER_NAMES.find(([pattern]) => pattern.test(layer))?.[1] ?? 'ignore';

/** The longer side of the drawing, in its own units. */
export function sizeOf(traces: readonly Trace[]): number {
  const { minX, minY, maxX, maxY } = boxAround(traces.flatMap(({ vertices }) => vertices));
  return Math.max(0, maxX - minX, maxY - minY);
}

export function guessUnit({ unit, traces }: DxfPlan, { system }: Pick<Basis, 'system'>): DrawingUnit {
  const isLarge = sizeOf(traces) > (system === 'SI' ? 500 : 300);
  return unit ?? (system === 'SI' ? (isLarge ? 'mm' : 'm') : isLarge ? 'in' : 'ft');
}

export interface Imported {
  tables: NamedTables;
  passedOver: (PassedOver & { count: number })[];
}

class Importer {
  readonly passedOver: PassedOver[] = [];
  private readonly as: ReturnType<typeof measured>;

  constructor(
    private readonly traces: (use: LayerUse) => Trace[],
    private readonly basis: Basis,
    private readonly answers: Answers,
  ) {
    this.as = measured(basis.system);
  }

  tables(): NamedTables {
    const { basis, answers, as } = this;
    const columns = this.columns();
    const [slabs, openings] = [this.outlines('slabs'), this.outlines('openings')];
    const isInner = (own: Trace): boolean =>
      slabs.some(
        (other) =>
          Math.abs(signedArea(pointsOf(other))) > Math.abs(signedArea(pointsOf(own))) &&
          pointsOf(own).every((point) => contains(pointsOf(other), point)),
      );
    const numbered = (prefix: string, rows: Fields[]): Fields[] =>
      rows.map((row, k) => ({ Name: `${prefix}${k + 1}`, ...row }));
    const lines = (use: LayerUse, sizes: (width?: number) => Fields): Fields[] =>
      centrelinesOf(this.traces(use), use === 'beams' ? columns : []).map(({ segment, width }) => ({
        Path: this.locations(segment),
        ...sizes(width && this.size(width)),
      }));
    // An outline inside another may be a hole or a thickening, and a guess either way could be unsafe.
    for (const { layer } of slabs.filter(isInner))
      this.pass(layer, 'An outline inside another slab. Add it as an opening or a drop');
    return {
      ...basics(basis, answers),
      Slabs: numbered(
        'S',
        slabs
          .filter((own) => !isInner(own))
          .map(({ vertices }) => ({
            Outline: this.locations(vertices),
            ...as('size', { Thickness: answers.thickness }),
          })),
      ),
      Openings: numbered(
        'O',
        openings.map(({ vertices }) => ({ Outline: this.locations(vertices) })),
      ),
      Columns: numbered(
        'C',
        columns.map((column) => this.columnFields(column)),
      ),
      Walls: numbered(
        'W',
        lines('walls', (width) => ({
          ...as('size', { Thickness: width ?? answers.wall }),
          ...storeys(basis, answers),
        })),
      ),
      Beams: numbered(
        'B',
        lines('beams', (width) => as('size', { Width: width ?? answers.beamWidth, Depth: answers.beamDepth })),
      ),
      ...floorLoads(basis, answers),
    };
  }

  private pass(layer: string, reason: string): [] {
    this.passedOver.push({ layer, reason });
    return [];
  }

  private outlines(use: LayerUse): Trace[] {
    return joinTraces(this.traces(use)).flatMap((trace) => {
      const ring = pointsOf(trace);
      if (!trace.isClosed) return this.pass(trace.layer, 'Lines that do not close');
      return selfCrossing(ring) ? this.pass(trace.layer, 'An outline that crosses itself') : [trace];
    });
  }

  private columns(): Footprint[] {
    const found: Footprint[] = [];
    for (const trace of this.outlines('columns')) {
      const footprint = footprintOfTrace(trace);
      if (!footprint) this.pass(trace.layer, 'A column that is not a rectangle or a circle');
      else if ([footprint.width, footprint.depth].some((side) => side < COLUMN_SIDES.from || side > COLUMN_SIDES.to))
        this.pass(trace.layer, 'A shape too small or too large for a column');
      else if (found.some(({ centre }) => distance(centre, footprint.centre) <= TOLERANCE))
        this.pass(trace.layer, 'A column drawn twice');
      else found.push(footprint);
    }
    return found.sort((a, b) => Math.round(a.centre.y - b.centre.y) || a.centre.x - b.centre.x);
  }

  private columnFields({ centre, width, depth, angle, round }: Footprint): Fields {
    const { as, basis } = this;
    const [X, Y] = [centre.x, centre.y].map((at) => Number(formatCoordinate(at, basis.system)));
    const turn = Math.round((angle * 1800) / Math.PI) / 10;
    return {
      ...as('length', { X, Y }),
      ...as('size', round ? { Diameter: this.size(width) } : { Width: this.size(width), Depth: this.size(depth) }),
      ...storeys(basis, this.answers),
      ...(turn ? as('angle', { Angle: turn }) : {}),
    };
  }

  private size(metres: number): number {
    return Number(fromEngine(metres, 'size', this.basis.system).toFixed(this.basis.system === 'SI' ? 0 : 2));
  }

  private locations(vertices: readonly (Point & { isVia?: boolean })[]): string {
    return vertices.map((vertex) => (vertex.isVia ? 'via ' : '') + describePoint(vertex, this.basis.system)).join('; ');
  }
}

export function importPlan(
  plan: DxfPlan,
  uses: ReadonlyMap<string, LayerUse>,
  unit: DrawingUnit,
  basis: Basis,
  answers: Answers,
): Imported {
  const { factor } = knownUnit(unit);
  const byUse = groupBy(plan.traces, ({ layer }) => uses.get(layer) ?? 'ignore');
  const traces = (use: LayerUse): Trace[] => {
    const own = byUse.get(use) ?? [];
    if (own.flatMap(({ vertices }) => vertices).length > MOST_VERTICES)
      refuse(
        'Layers',
        `The layers for ${use} have more than ${MOST_VERTICES} vertices. Keep only the structure on them.`,
      );
    return own.map((trace) => ({
      ...trace,
      vertices: trace.vertices.map((vertex) => ({ ...vertex, ...scale(vertex, factor) })),
    }));
  };
  const importer = new Importer(traces, basis, answers);
  const tables = importer.tables();
  const ignored = (byUse.get('ignore') ?? []).map(({ layer }) => ({ layer, reason: 'On an ignored layer' }));
  const all = groupBy(
    [...importer.passedOver, ...ignored, ...plan.passedOver],
    ({ layer, reason }) => `${layer}\n${reason}`,
  );
  return {
    tables,
    passedOver: [...all.values()].map(([{ layer, reason }, ...rest]) => ({ layer, reason, count: rest.length + 1 })),
  };
}

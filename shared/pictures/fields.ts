// Contours. Each value is read as SLAB.PROBE reads it, at the corners of the plates.

import type { Analysis } from '../analysis/analysis';
import { arrangementsOf, hasPatterns, report, type Loading } from '../analysis/loading';
import { Probe } from '../analysis/probe';
import { PointDesigner } from '../design/point-steel';
import type { Field, PictureRequest, Plan, Shape } from '../drawing/picture';
import { maxBy, minBy } from '../geometry/numbers';
import { refuse } from '../model/messages';
import type { Run } from '../results/run';
import { tabulate, type ResultColumn } from '../results/table';
import type { CaseRow } from '../results/tables/by-case';
import type { PointSteelRow } from '../results/tables/point-steel-tables';
import { probeValues, type ProbeItem } from '../results/tables/probe-results';
import type { TableData } from '../results/wire';
import { formatNumber } from '../units/convert';
import { choose } from './choice';
import { keyOf, planOf, withStructure } from './geometry';

/** A probe for each vertex of the field, and each plate's vertices. */
function verticesOf({ floor }: Analysis): { probes: Probe[]; plates: number[][] } {
  const probes: Probe[] = [];
  const plates = floor.cells.plates.map((cell) =>
    cell.corners.map((at, k) => {
      const fan = floor.recovery.fanOf[4 * cell.id + k];
      probes[fan] ??= new Probe(floor, cell, at);
      return fan;
    }),
  );
  return { probes, plates };
}

/** Plates that lack a value at any corner are left out. */
function fieldOf(
  { columns: [{ name, unit = '' }], rows }: TableData,
  { probes, plates }: ReturnType<typeof verticesOf>,
): Field {
  const field: Field = { name, unit, xs: [], ys: [], values: [], triangles: [] };
  const places = new Map<number, number>();
  const placeOf = (vertex: number): number => {
    if (!places.has(vertex)) {
      const { x, y } = probes[vertex].at;
      places.set(vertex, field.values.push(Number((rows[vertex][0] as number).toPrecision(5))) - 1);
      field.xs.push(Math.round(x * 1e4) / 1e4);
      field.ys.push(Math.round(y * 1e4) / 1e4);
    }
    return places.get(vertex) as number;
  };
  for (const corners of plates.filter((own) => own.every((vertex) => rows[vertex][0] !== null))) {
    const [a, b, c, d] = corners.map(placeOf);
    field.triangles.push(a, b, c, ...(d === undefined ? [] : [a, c, d]));
  }
  return field;
}

function peakShapes({ xs, ys, values }: Field): Shape[] {
  const largest = Math.max(...[maxBy, minBy].map((pick) => Math.abs(pick(values, (value) => value) ?? 0)));
  return [maxBy, minBy]
    .flatMap((pick) => pick(values.keys(), (vertex) => values[vertex]) ?? [])
    .filter((vertex) => Math.abs(values[vertex]) > 0.1 * largest)
    .map((vertex) => {
      const at = { x: xs[vertex], y: ys[vertex] };
      return { role: 'peak', lines: [[at]], label: { text: formatNumber(values[vertex], 3), at } };
    });
}

/** The combination for a use that puts most load on the floor. */
export function heaviestLoading(analysis: Analysis, use: Loading['use'] & string): Loading {
  const candidates = [analysis.loadingsFor(use), analysis.loadings].find(({ length }) => length > 0) ?? [];
  const loadOf = ({ full }: Loading): number =>
    full.reduce((total, { state, factor }) => total + factor * analysis.states[state].applied[0], 0);
  return maxBy(candidates, loadOf) ?? analysis.loadings[0];
}

const namesOf = (loading: Loading): string[] =>
  ['', ...(hasPatterns(loading) ? [' max', ' min'] : [])].map((suffix) => loading.name + suffix);

export function resultPlan(run: Run, column: ResultColumn<CaseRow<ProbeItem>>, request: PictureRequest): Plan {
  const { model } = run;
  const analysis = run.analysis();
  const use = ['size', 'pressure', 'stress'].includes(column.quantity ?? '') ? 'service' : 'strength';
  const cases = choose('case', analysis.loadings.flatMap(namesOf), request.case, heaviestLoading(analysis, use).name);
  const found = analysis.loadings.find((own) => namesOf(own).includes(cases.chosen)) as Loading;
  const loading = found.name === cases.chosen ? { name: found.name, full: found.full } : found;
  const used = new Set([...arrangementsOf(loading, [() => 1, () => -1])].flat().map(({ state }) => state));

  const vertices = verticesOf(analysis);
  const rows = vertices.probes.map((probe) => {
    const own = analysis.states.map((state, index) => (used.has(index) ? probeValues(probe, state) : undefined));
    const filler = own.find((values) => values) ?? [];
    const reported = report(
      loading,
      own.map((values) => values ?? filler),
    );
    return { ...reported[namesOf(found).indexOf(cases.chosen)], item: { name: '', at: probe.at, probe } };
  });
  const field = fieldOf(tabulate([column], rows, model.system), vertices);
  if (field.values.length === 0)
    refuse('', `The floor has no ${column.name === 'Pressure' ? 'soil' : 'slab'} to draw ${column.name} on.`);
  const note =
    column.name === 'Deflection'
      ? 'Positive down. Elastic and uncracked, so real deflections are larger.'
      : column.help;
  return planOf(model, `${column.name}, ${cases.chosen}`, withStructure(model, [], peakShapes(field)), {
    field,
    cases,
    note,
  });
}

export function steelPlan(run: Run, column: ResultColumn<PointSteelRow>): Plan {
  const { model } = run;
  const designer = new PointDesigner(run.design());
  const vertices = verticesOf(run.analysis());
  const rows = vertices.probes.map((probe) => ({ name: '', at: probe.at, ...designer.at(probe), worked: [] }));
  const field = fieldOf(tabulate([column], rows, model.system), vertices);
  const failed = vertices.plates
    .filter((corners) => corners.some((vertex) => rows[vertex].status === 'FAIL'))
    .map((corners) => corners.map((vertex) => rows[vertex].at));
  const shapes = withStructure(
    model,
    failed.length > 0 ? [{ role: 'failedArea', lines: failed, isClosed: true }] : [],
    peakShapes(field),
  );
  return planOf(model, column.name, shapes, {
    field,
    key: keyOf(shapes, { failedArea: 'No steel would do at this point' }),
    note: 'For strength at each point, with twisting and without the minimum. The strips average these peaks.',
  });
}

// Contours. Each value is read as SLAB.PROBE reads it, at the corners of the plates.

import type { Analysis } from '../analysis/analysis';
import { arrangementsOf, hasPatterns, report, type Loading } from '../analysis/loading';
import { PointDesigner } from '../design/point-steel';
import type { PictureRequest, Plan } from '../drawing/picture';
import { maxBy } from '../geometry/numbers';
import { refuse } from '../model/messages';
import type { Run } from '../results/run';
import { tabulate, type ResultColumn } from '../results/table';
import type { CaseRow } from '../results/tables/by-case';
import type { PointSteelRow } from '../results/tables/point-steel-tables';
import { probeValues, type ProbeItem } from '../results/tables/probe-results';
import { choose } from './choice';
import { fieldOf, peakShapes, verticesOf } from './field';
import { keyOf, planOf, withStructure } from './geometry';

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
  const analysis = run.solved();
  const use = ['size', 'pressure', 'stress'].includes(column.quantity ?? '') ? 'service' : 'strength';
  const cases = choose('case', analysis.loadings.flatMap(namesOf), request.case, heaviestLoading(analysis, use).name);
  const found = analysis.loadings.find((own) => namesOf(own).includes(cases.chosen)) as Loading;
  const loading = found.name === cases.chosen ? { name: found.name, full: found.full } : found;
  const used = new Set([...arrangementsOf(loading, [() => 1, () => -1])].flat().map(({ state }) => state));

  const vertices = verticesOf(run.floor());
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
    column.name === 'Deflection' && !model.combinations.some(({ name, history }) => history && name === found.name)
      ? 'Positive down. Elastic and uncracked: see Long-term deflection for the real one.'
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
  const vertices = verticesOf(run.floor());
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

import type { Analysis } from '../../analysis/analysis';
import { Probe } from '../../analysis/probe';
import { FIELD, FIELD_COUNT } from '../../analysis/recovery';
import type { State } from '../../analysis/state';
import type { Point } from '../../geometry/point';
import { propertiesOf, slabProperties } from '../../model/section-properties';
import type { Quantity } from '../../units/quantities';
import { figure, label, position, resultTable, type ResultColumn } from '../table';
import { byCase, caseColumn, type CaseRow } from './by-case';

export interface ProbeItem {
  name: string;
  at: Point;
  probe?: Probe;
}

const [DEFLECTION, PRESSURE, FIRST_STRESS] = [FIELD_COUNT, FIELD_COUNT + 1, FIELD_COUNT + 2];

/** Top X, Top Y, Bottom X and Bottom Y. */
function stressesOf(probe: Probe, fields: Float64Array): number[] {
  const zone = probe.plate?.zone;
  if (!zone) return [0, 0, 0, 0];
  const { top, thickness, ribs } = zone;
  const sections = (['X', 'Y'] as const).map((axis) => {
    const isTopping = ribs !== undefined && !ribs.directions.includes(axis);
    const bottom = top - (isTopping ? ribs.topping : thickness);
    return { bottom, ...(isTopping ? propertiesOf([{ width: 1, top, bottom }]) : slabProperties(zone)) };
  });
  return [true, false].flatMap((isTop) =>
    sections.map(
      ({ area, centroid, inertia, bottom }, k) =>
        fields[FIELD.Nx + k] / area + (fields[FIELD.Mx + k] * (centroid - (isTop ? top : bottom))) / inertia,
    ),
  );
}

export function probeValues(probe: Probe | undefined, state: State): number[] {
  if (!probe) return [];
  const fields = probe.fields(state);
  return [...fields, probe.deflection(state), probe.pressure(state), ...stressesOf(probe, fields)];
}

export function probeRows(analysis: Analysis, name: string, at: Point): CaseRow<ProbeItem>[] {
  const probe = Probe.at(analysis.floor, at);
  return byCase(
    analysis,
    { name, at, probe },
    analysis.perState((state) => probeValues(probe, state)),
  );
}

type ProbeRow = CaseRow<ProbeItem>;

function inSlab(place: number, name: string, quantity: Quantity, help: string): ResultColumn<ProbeRow> {
  return figure(name, quantity, help, ({ item, values }) => (item.probe?.plate ? values[place] : undefined));
}

export const PROBE_QUANTITIES: ResultColumn<ProbeRow>[] = [
  figure('Deflection', 'size', 'Positive down.', (row) => row.values[DEFLECTION]),
  inSlab(FIELD.Mx, 'Mx', 'lineMoment', 'Stresses bars along x; sagging is positive.'),
  inSlab(FIELD.My, 'My', 'lineMoment', 'Stresses bars along y.'),
  inSlab(FIELD.Mxy, 'Mxy', 'lineMoment', "Has the sign of the underside's shear stress."),
  inSlab(FIELD.Vx, 'Vx', 'lineForce', '∂Mx/∂x + ∂Mxy/∂y.'),
  inSlab(FIELD.Vy, 'Vy', 'lineForce', '∂My/∂y + ∂Mxy/∂x.'),
  inSlab(FIELD.Nx, 'Nx', 'lineForce', 'In plane; tension is positive.'),
  inSlab(FIELD.Ny, 'Ny', 'lineForce', 'In plane.'),
  inSlab(FIELD.Nxy, 'Nxy', 'lineForce', 'In-plane shear.'),
  ...['Top X', 'Top Y', 'Bottom X', 'Bottom Y'].map((name, k) =>
    inSlab(FIRST_STRESS + k, name, 'stress', 'On the uncracked section; tension is positive.'),
  ),
  figure('Pressure', 'pressure', 'Of the soil, pushing up.', ({ item, values }) => {
    const cell = item.probe?.cell;
    return cell?.kind === 'plate' && cell.zone.soil ? values[PRESSURE] : undefined;
  }),
];

export const probeResults = resultTable<ProbeRow>({
  name: 'Probe results',
  help: 'Results at each row of Probes. Off the slab there are none, and over a rigid joint there are no moments or stresses.',
  stage: 'analysis',
  key: 'Probe, Case',
  columns: [
    label('Probe', 'Its name.', (row) => row.item.name),
    caseColumn,
    ...position<ProbeRow>('the probe', (row) => row.item.at),
    ...PROBE_QUANTITIES,
  ],
  rows: (run) => {
    const analysis = run.solved();
    return run.model.probes.flatMap(({ name, at }) => probeRows(analysis, name, at));
  },
});

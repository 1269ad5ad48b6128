import type { Analysis } from '../../analysis/analysis';
import { combine } from '../../analysis/loading';
import type { Holder } from '../../analysis/springs';
import { WRENCH } from '../../analysis/state';
import type { SoilRow } from '../../design/soil';
import { extra, figure, label, position, resultTable, STATUSES } from '../table';
import { byCase, caseColumn, valueAt, type CaseRow } from './by-case';

export interface Balance {
  name: string;
  load: number;
  reaction: number;
  momentError: number;
}

export function balances(analysis: Analysis): Balance[] {
  const values = analysis.perState(({ applied, resisted }) => [
    applied[0],
    resisted[0],
    resisted[1] - applied[1],
    resisted[2] - applied[2],
  ]);
  return analysis.loadings.map(({ name, full }) => {
    const [load, reaction, aboutY, aboutX] = combine(full, values);
    return { name, load, reaction, momentError: Math.hypot(aboutX, aboutY) };
  });
}

export const equilibrium = resultTable<Balance>({
  name: 'Equilibrium',
  help: 'Signed sums of the vertical forces, soil included.',
  stage: 'analysis',
  key: 'Case',
  columns: [
    caseColumn,
    figure('Load', 'force', 'All that lands on the floor.', (row) => row.load),
    figure('Reaction', 'force', 'All that holds it up.', (row) => row.reaction),
    figure('Error', 'force', 'Reaction less Load.', (row) => row.reaction - row.load),
    extra(figure('Moment error', 'moment', 'The same for overturning moments.', (row) => row.momentError)),
  ],
  rows: (run) => balances(run.solved()),
});

export const reactions = resultTable<CaseRow<Holder>>({
  name: 'Reactions',
  help: 'What each column, wall and support applies to the slab, at mid-depth. A line gives its total, about its centre.',
  stage: 'analysis',
  key: 'Support (columns, walls, then supports), Case',
  columns: [
    label('Support', 'Its name.', (row) => row.item.name),
    caseColumn,
    ...position<CaseRow<Holder>>('its centre', (row) => row.item.at),
    valueAt(0, 'Fz', 'force', 'Positive up.'),
    valueAt(1, 'Mx', 'moment', 'Right-handed about x.'),
    valueAt(2, 'My', 'moment', 'Right-handed about y.'),
    extra(valueAt(3, 'Fx', 'force', 'Along x, where the floor acts in plane.')),
    extra(valueAt(4, 'Fy', 'force', 'Along y.')),
  ],
  rows: (run) => {
    const analysis = run.solved();
    return analysis.floor.holders.flatMap((holder) => {
      const values = analysis.perState((state) => {
        const on = state.reactions.get(holder) as Float64Array;
        return [on[WRENCH.force], on[WRENCH.pressY], -on[WRENCH.pressX], -on[WRENCH.alongX], -on[WRENCH.alongY]];
      });
      return byCase(analysis, holder, values);
    });
  },
});

export const soil = resultTable<SoilRow>({
  name: 'Soil',
  help: 'Pressure, settlement and contact. Service combinations are checked.',
  stage: 'analysis',
  key: 'Case',
  columns: [
    caseColumn,
    figure('Max pressure', 'pressure', 'Gross.', (row) => row.maxPressure),
    figure('Min pressure', 'pressure', 'Negative where linear soil pulls.', (row) => row.minPressure),
    figure('Max settlement', 'size', 'Positive down.', (row) => row.maxSettlement),
    figure('Contact', 'number', 'The share of the area on soil that bears.', (row) => row.contact),
    figure('Ratio', 'number', 'Pressure over the allowable.', (row) => row.ratio),
    figure(
      'Overturning',
      'number',
      'Restoring over overturning moment about the worst edge. Blank if nothing overturns, or something else holds the base.',
      (row) => row.overturning,
    ),
    label('Status', 'OK, FAIL or NOT CHECKED.', (row) => row.status ?? 'NOT CHECKED', STATUSES),
    label('Note', 'Why.', (row) => row.note),
  ],
  rows: (run) => run.soil(),
  worked: (row) => row.worked,
});

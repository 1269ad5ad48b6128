import { STEEL_DENSITY } from '../../codes/bars';
import { STRESS_STAGES } from '../../codes/prestress-rules';
import type { StressRow } from '../../design/prestressed/stresses';
import { areaAbove } from '../../prestress/losses';
import { lossesWorked } from '../../prestress/loss-working';
import { checkTendon } from '../../prestress/limits';
import { tendonLength, type Tendon } from '../../prestress/tendon';
import { judge, notChecked, type Checked } from '../../working/check';
import type { Run } from '../run';
import { extra, figure, label, position, resultTable, STATUSES, valueAndUnit, verdict } from '../table';
import { TENDON_CHECKS, type TendonCheckRow } from '../../design/prestressed/detailing';
import { AXES } from '../../model/model';
import { fromEngine } from '../../units/convert';

interface TendonPoint {
  tendon: Tendon;
  index: number;
}

const forceAt = ({ tendon, index }: TendonPoint, stage: 'transfer' | 'final'): number =>
  tendon.area * tendon[stage][index];

export const tendonForces = resultTable<TendonPoint>({
  name: 'Tendon forces',
  help: 'The height and force along each tendon. A kink has a row for each side of it.',
  key: 'Tendon, Station',
  columns: [
    label('Tendon', 'Its name. Those of a group are numbered.', ({ tendon }) => tendon.name),
    figure('Station', 'length', 'From its start, in plan.', ({ tendon, index }) => tendon.course[index].station),
    figure(
      'Height',
      'size',
      'Above the soffit there.',
      ({ tendon, index }) => tendon.course[index].level - tendon.soffits[index],
    ),
    figure('Transfer', 'force', 'After friction, anchor set and elastic shortening.', (row) =>
      forceAt(row, 'transfer'),
    ),
    figure('Final', 'force', 'After all losses.', (row) => forceAt(row, 'final')),
    ...position<TendonPoint>('the station', ({ tendon, index }) => tendon.course[index].at).map(extra),
  ],
  rows: ({ model }) => model.tendons.flatMap((tendon) => tendon.course.map((_, index) => ({ tendon, index }))),
});

type TendonRow = Checked & { tendon: Tendon };

export const tendonMass = (tendon: Tendon): number => STEEL_DENSITY * tendon.area * tendonLength(tendon);
const meanForce = (tendon: Tendon, stage: 'transfer' | 'final'): number =>
  (tendon.area * areaAbove(tendon.course, tendon[stage])) / tendonLength(tendon);

export function tendonRows({ model: { tendons, design, system } }: Run): TendonRow[] {
  return tendons.map((tendon) => {
    if (!design.code) return { tendon, ...notChecked('Its limits need a Code') };
    const outcome = checkTendon(tendon, design.code, system);
    return { tendon, ratio: outcome.get('ratio'), worked: [{ outcome }], ...judge(outcome.failures) };
  });
}

export const tendonSchedule = resultTable<TendonRow>({
  name: 'Tendon schedule',
  help: "Each tendon's jacking force and elongations, and its stress against the code's limits.",
  key: 'Tendon',
  columns: [
    label('Tendon', 'Its name. Those of a group are numbered.', ({ tendon }) => tendon.name),
    figure('Strands', 'number', 'How many it has.', ({ tendon }) => tendon.strands),
    label('Bonded', 'yes or no.', ({ tendon }) => (tendon.isBonded ? 'yes' : 'no'), ['yes', 'no']),
    figure('Length', 'length', 'In plan, between its anchors.', ({ tendon }) => tendonLength(tendon)),
    figure('Jacking force', 'force', 'At each jack.', ({ tendon }) => tendon.area * tendon.jacking),
    figure(
      'Elongation start',
      'size',
      'At a jack there, before the wedges draw in.',
      ({ tendon }) => tendon.elongation.start,
    ),
    figure(
      'Elongation end',
      'size',
      'The same. With both, it is what the second jack adds.',
      ({ tendon }) => tendon.elongation.end,
    ),
    figure('Transfer', 'force', 'The mean force at transfer.', ({ tendon }) => meanForce(tendon, 'transfer')),
    figure('Final', 'force', 'The mean force after all losses.', ({ tendon }) => meanForce(tendon, 'final')),
    figure('Mass', 'mass', 'Of the strand, with no tails.', ({ tendon }) => tendonMass(tendon)),
    figure('Ratio', 'number', 'Its stress over the limit.', (row) => row.ratio),
    label('Status', 'OK, FAIL or NOT CHECKED.', (row) => row.status, STATUSES),
    label('Note', 'Why.', (row) => row.note),
  ],
  rows: tendonRows,
  worked: ({ tendon, worked }) => [
    ...worked.flatMap(({ outcome }) => lossesWorked(tendon.course, tendon, outcome.system)),
    ...worked,
  ],
});

const [combination, ...status] = verdict<StressRow>();

export const stresses = resultTable<StressRow>({
  name: 'Stresses',
  help: 'Stresses in the uncracked section of a post-tensioned floor, averaged over each strip. Tension is positive. With pattern load, a row is for the worst pattern.',
  key: 'Strip, Combination, Station',
  columns: [
    label(
      'Strip',
      'A row of Strips, a line of supports with half of each panel beside it, or a lone beam.',
      (row) => row.name,
    ),
    { ...combination, help: 'A transfer, service or long-term combination.' },
    figure('Station', 'length', 'Along the strip.', (row) => row.section?.station.at),
    figure('Top', 'stress', 'At the top face.', (row) => row.outcome?.get('top')),
    figure('Bottom', 'stress', 'At the soffit.', (row) => row.outcome?.get('bottom')),
    figure('Compression limit', 'stress', 'It is negative.', (row) => row.outcome && -row.outcome.get('compression')),
    figure('Tension limit', 'stress', 'That of the Prestress class.', (row) => row.outcome?.get('tension')),
    figure('Ratio', 'number', 'The worse stress over its limit.', (row) => row.ratio),
    ...status,
    extra(label('Use', 'That of the combination.', (row) => row.stage, STRESS_STAGES)),
  ],
  rows: (run) => run.stresses(),
  worked: (row) => row.worked,
});

export const tendonChecks = resultTable<TendonCheckRow>({
  name: 'Tendon checks',
  help: 'How the tendons are placed in a slab: their spacing and, on columns, the least precompression and the strands over each column.',
  key: 'Check, Where, Direction',
  columns: [
    label('Check', 'precompression, spacing or through column.', (row) => row.check, TENDON_CHECKS),
    label('Where', 'The strip or column.', (row) => row.name),
    label('Direction', 'Of the tendons.', (row) => row.direction, AXES),
    ...valueAndUnit<TendonCheckRow>(),
    label('Limit', 'In the same unit.', ({ limit, quantity }, system) => fromEngine(limit, quantity, system)),
    figure('Ratio', 'number', 'Above 1 fails.', (row) => row.ratio),
    label('Status', 'OK or FAIL.', (row) => row.status, STATUSES),
    label('Note', 'Why, and the clause.', (row) => row.note),
  ],
  rows: (run) => run.tendonChecks(),
  worked: (row) => row.worked,
});

import { groupBy, minBy } from '../geometry/numbers';
import type { Message } from '../model/messages';
import { parseAmount } from '../model/read/amount';
import { figure, label, STATUSES, tabulate, type ResultColumn } from '../results/table';
import type { Reply, TableData } from '../results/wire';
import { parseUnit } from '../units/unit';
import { unitOf } from '../units/quantities';
import type { Status } from '../working/check';
import { variantValues, type Sweep } from './plan';
import type { SweptValue } from './values';

/** In engine units. */
export interface VariantOutcome extends Partial<
  Record<'deflection' | 'deflectionRatio' | 'punching' | 'concrete' | 'steel' | 'tendons' | 'cost' | 'carbon', number>
> {
  verdict: Status;
  governs: string;
}

type Row = VariantOutcome & { number: number; values: SweptValue[] };

/** They follow the variant's number and its values. */
export const OUTCOME_COLUMNS: ResultColumn<Row>[] = [
  label('Verdict', 'As in Summary. A variant that is refused is NOT CHECKED.', (row) => row.verdict, STATUSES),
  figure('Deflection', 'size', 'The largest long-term one, from the supports.', (row) => row.deflection),
  figure('Deflection ratio', 'number', 'The largest in Deflections.', (row) => row.deflectionRatio),
  figure('Punching ratio', 'number', 'The largest, on the concrete alone.', (row) => row.punching),
  figure('Concrete', 'volume', 'As in Quantities.', (row) => row.concrete),
  figure('Steel', 'mass', 'The same. Blank where some could not be designed.', (row) => row.steel),
  figure('Tendons', 'mass', 'The same.', (row) => row.tendons),
  figure('Cost', 'number', 'By Rates, in their currency.', (row) => row.cost),
  figure('Carbon', 'number', 'Embodied, by Rates, in kg of CO2e.', (row) => row.carbon),
  label('Governs', 'As in Summary, or why the variant is refused.', (row) => row.governs),
];

function tableOf({ varied, system }: Sweep, rows: readonly Row[]): TableData {
  const values = varied.map(({ what }, k) => label<Row>(what, '', (row) => row.values[k]));
  const table = tabulate([label<Row>('Variant', '', (row) => row.number), ...values, ...OUTCOME_COLUMNS], rows, system);
  varied.forEach(({ unit }, k) => unit && (table.columns[k + 1].unit = unit));
  return table;
}

function thinnestOf(sweep: Sweep, rows: readonly Row[]): { rows: Row[]; messages: Message[] } {
  const [{ unit = unitOf('size', sweep.system) }] = sweep.varied;
  const thicknessOf = ({ values: [value] }: Row): number => {
    const amount = parseAmount(String(value), 'Sweep');
    return amount ? amount.value * (parseUnit(amount.unit ?? unit)?.factor ?? NaN) : Infinity;
  };
  const groups = [...groupBy(rows, ({ values }) => JSON.stringify(values.slice(1))).values()];
  const best = groups.map((own) =>
    minBy(
      own.filter(({ verdict }) => verdict === 'OK'),
      thicknessOf,
    ),
  );
  const messages = groups.map((own, k): Message => {
    const [found, others] = [best[k], own[0].values.slice(1)];
    const where = others.length > 0 ? `Sweep, with ${others.join(' and ')}` : 'Sweep';
    if (!found) return { level: 'warning', where, message: 'No thickness that was tried passes.' };
    const [value] = found.values;
    const least =
      found === minBy(own, thicknessOf) ? ' It is the thinnest that was tried, so a thinner one may pass too.' : '';
    return {
      level: 'note',
      where,
      message: `The thinnest slab that passes is ${value}${typeof value === 'number' ? ` ${unit}` : ''}.${least}`,
    };
  });
  return { rows: best.flatMap((row) => row ?? []), messages };
}

export function sweepReply(sweep: Sweep, outcomes: readonly VariantOutcome[]): Reply {
  const rows = outcomes.map((outcome, k) => ({ ...outcome, number: k + 1, values: variantValues(sweep, k) }));
  const thinnest = sweep.thinnest ? thinnestOf(sweep, rows) : undefined;
  return {
    tables: { Sweep: tableOf(sweep, rows), ...(thinnest && { Thinnest: tableOf(sweep, thinnest.rows) }) },
    messages: thinnest?.messages ?? [],
  };
}

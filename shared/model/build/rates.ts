import { toEngine } from '../../units/convert';
import type { UnitSystem } from '../../units/quantities';
import type { Log } from '../messages';
import type { Model } from '../model';
import type { Rows } from '../read/tables';
import { RATED_ITEMS } from '../schema/rate-table';
import { checkUnique } from './unique';

/** For each engine unit. */
const PLACEHOLDERS = {
  Concrete: { quantity: 'volume', cost: 150, carbon: 300 },
  Steel: { quantity: 'mass', cost: 1.2, carbon: 2 },
  Tendons: { quantity: 'mass', cost: 3, carbon: 2.3 },
  Formwork: { quantity: 'planArea', cost: 50, carbon: 0 },
} as const;

export function buildRates(rows: Rows['rates'], system: UnitSystem, log: Log): Model['rates'] {
  checkUnique(
    rows.map(({ values, where }) => ({ name: values.item, where })),
    log,
  );
  const rates = RATED_ITEMS.map((item) => {
    const usual = PLACEHOLDERS[item];
    const typed = rows.find(({ values }) => values.item === item)?.values;
    const [cost, carbon] = (['cost', 'carbon'] as const).map((kind) =>
      typed?.[kind] === undefined ? usual[kind] : typed[kind] / toEngine(1, usual.quantity, system),
    );
    return [item, { cost, carbon }];
  });
  return Object.fromEntries(rates) as Model['rates'];
}

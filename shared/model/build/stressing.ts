import type { Stressing } from '../../prestress/losses';
import type { Log } from '../messages';
import type { RowOf } from '../read/row';
import type { Measure, Table } from '../schema/column';
import type { STRESSING } from '../schema/tendon-tables';

const USUAL = {
  jacking: 0.75,
  friction: { bonded: 0.2, unbonded: 0.07 },
  wobble: 0.003,
  anchorSet: 0.006,
  longTerm: 0.12,
};
const BY_TRANSFER = ['friction', 'wobble', 'anchorSet', 'shortening'] as const;
const AFTERWARDS = ['creep', 'shrinkage', 'relaxation'] as const;

/** Losses come as a lump or in detail. Where a row has neither it gets usual ones; beside any detail, a blank is none. */
export function stressingOf(row: RowOf<Table<typeof STRESSING>>, log: Log): Stressing {
  const { values } = row;
  const jacking = row.assume('jacking', () => USUAL.jacking * values.fpu);
  if (jacking >= values.fpu) row.refuse('jacking', 'The tendon would break: Jacking must be less than fpu.');
  const lump = (
    key: 'stressingLoss' | 'longTermLoss',
    details: readonly (keyof typeof STRESSING)[],
  ): number | undefined => {
    const given: Measure | undefined = values[key];
    const detail = details.find((own) => row.given.has(own));
    if (given && detail)
      row.refuse(detail, `${row.table.columns[key].name} already holds this loss. Give one or the other.`);
    if (!given && !detail) return undefined;
    return given ? given.value * (given.quantity === 'percent' ? jacking : 1) : 0;
  };
  const [immediate, later] = [lump('stressingLoss', BY_TRANSFER), lump('longTermLoss', AFTERWARDS)];
  if (immediate === undefined) {
    row.assume('friction', () => USUAL.friction[values.isBonded ? 'bonded' : 'unbonded']);
    row.assume('wobble', () => USUAL.wobble);
    row.assume('anchorSet', () => USUAL.anchorSet);
  }
  if (later === undefined) row.assume('longTermLoss', () => ({ value: USUAL.longTerm, quantity: 'percent' }));
  if (immediate === undefined || later === undefined)
    log.note(row.where, 'Usual losses are assumed where none are given. Inputs shows them.');
  const { friction = 0, wobble = 0, anchorSet = 0, shortening = 0, creep = 0, shrinkage = 0, relaxation = 0 } = values;
  return {
    ...{ jacking, Ep: values.Ep, jackEnd: values.jackEnd, friction, wobble, anchorSet },
    immediate: (immediate ?? 0) + shortening,
    longTerm: (later ?? USUAL.longTerm * jacking) + creep + shrinkage + relaxation,
  };
}

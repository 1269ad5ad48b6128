// What to send for a sweep. Where the sheet's formulas may depend on a swept cell, each variant is read from the sheet.

import { refuse } from '../../../shared/model/messages';
import type { Model } from '../../../shared/model/model';
import { quote } from '../../../shared/model/names';
import { parseOrigin } from '../../../shared/model/source/address';
import { withMergedValues } from '../../../shared/model/source/merges';
import type { Cell } from '../../../shared/model/source/raw';
import {
  planSweep,
  variantCount,
  variantValues,
  type ChangedCell,
  type SweepRequest,
} from '../../../shared/sweep/plan';
import { fieldIn, findTarget, typedRows } from '../../../shared/sweep/targets';
import { mergesAt } from '../../formulas/model-range';
import type { Workbook } from '../../workbook/workbook';
import type { Floor } from '../state/floor';

const ONE_CELL = /^(.+!)?\$?[A-Z]{1,3}\$?\d+$/i;

/** An address with no sheet is on the model's. */
function addressesOf(what: string, { range }: Floor, { source }: Model): string[] {
  if (ONE_CELL.test(what)) return [what.includes('!') ? what : parseOrigin(range.address).sheet + what];
  const { rows, column, table } = findTarget(typedRows(source), what);
  return rows.map(
    (row) =>
      fieldIn(row, column.name)?.cell.address ??
      refuse(
        `Sweep, ${quote(what)}`,
        `The sheet has formulas, so this needs a cell to vary. Give ${column.name} a value in ${table.name}.`,
      ),
  );
}

export async function sweepRequest(
  asked: SweepRequest,
  floor: Floor,
  workbook: Workbook,
  signal: AbortSignal,
): Promise<SweepRequest> {
  const { model = refuse('Sweep', "Mend the model's errors first."), range } = floor;
  const isOnSheet = range.formulas.flat().some(Boolean) || (asked.vary ?? []).some(({ what }) => ONE_CELL.test(what));
  const sweep = planSweep(model, asked, isOnSheet);
  if (!isOnSheet) return asked;

  const addresses = sweep.varied.map(({ what }) => addressesOf(what, floor, model));
  const { cells: sent, mergesUnknown } = model.source as { cells: Cell[][]; mergesUnknown?: boolean };
  const merges = mergesUnknown
    ? []
    : ((await mergesAt(range.address, sent)) ??
      refuse('Sweep', "The sheet's merged cells could not be read. Try again."));
  const cells: ChangedCell[][] = [];
  for (let index = 0; index < variantCount(sweep); index++) {
    signal.throwIfAborted();
    const trials = variantValues(sweep, index).flatMap((value, k) =>
      addresses[k].map((address) => ({ address, value })),
    );
    const read = withMergedValues(await workbook.readWith(range.address, trials), range.address, merges);
    if (read.slice(sent.length).some((row) => row.some((cell) => cell !== null)))
      refuse('Sweep', `Variant ${index + 1} makes the model longer, which a sweep cannot follow.`);
    cells.push(
      sent.flatMap((row, i) =>
        row.flatMap((cell, j): ChangedCell[] => (read[i][j] === cell ? [] : [[i, j, read[i][j]]])),
      ),
    );
  }
  if (cells.length > 1 && cells.every(({ length }) => length === 0))
    refuse('Sweep', 'No value changes the model. Check that its cells use the one that is varied.');
  return { ...asked, cells };
}

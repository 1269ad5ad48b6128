// Where the model's tables and rows lie on the sheet.

import { Log } from '../../../shared/model/messages';
import { findNamed, nameKey } from '../../../shared/model/names';
import type { Column, Table } from '../../../shared/model/schema/column';
import { addressOf, blockAddress, parseOrigin } from '../../../shared/model/source/address';
import { splitHeader } from '../../../shared/model/source/header';
import { isBlank, type RawCell, type RawField, type RawTable } from '../../../shared/model/source/raw';
import { tablesOnSheet } from '../../../shared/model/source/stacked';
import type { ModelRange } from '../../workbook/workbook';
import type { RowChoice } from '../pane';

/** The model's own reading reports what is wrong. This one only finds what is there. */
class SilentLog extends Log {
  override error(): void {}
}

const layouts = new WeakMap<ModelRange, RawTable[]>();

function allTables(range: ModelRange): RawTable[] {
  const tables =
    layouts.get(range) ?? tablesOnSheet({ cells: range.cells, origin: range.address, isRange: true }, new SilentLog());
  layouts.set(range, tables);
  return tables;
}

/** A table may be typed in several parts. */
export const partsOf = (range: ModelRange, table: string): RawTable[] =>
  allTables(range).filter(({ title }) => nameKey(String(title.value)) === nameKey(table));

export function rowsIn(range: ModelRange, { name, isPairs }: Pick<Table, 'name' | 'isPairs'>): RawField[][] {
  const rows = partsOf(range, name).flatMap((part) => part.rows);
  return isPairs && rows.length > 0 ? [rows.flat()] : rows;
}

export const isHeaderOf = (column: Column, header: RawCell): boolean =>
  findNamed([column], splitHeader(String(header.value)).name.replace(/['’′]/g, '')) !== undefined;

export const fieldOf = (row: readonly RawField[] | undefined, column: Column): RawField | undefined =>
  row?.find(({ header }) => isHeaderOf(column, header));

export function namesIn(range: ModelRange, table: string): string[] {
  return rowsIn(range, { name: table }).flatMap((row) => {
    const name = row.find(({ header }) => nameKey(String(header.value)) === 'name')?.cell.value;
    return isBlank(name) ? [] : [String(name)];
  });
}

export function formulaAt(range: ModelRange, { address }: RawCell): string {
  const [origin, { row, column }] = [parseOrigin(range.address), parseOrigin(address)];
  return (address && range.formulas[row - origin.row]?.[column - origin.column]) || '';
}

/** The cell that a message names, or else its table's name, or else the model's first cell. */
export function addressOfWhere(range: ModelRange, where: string, wholeRow = false): string {
  const origin = parseOrigin(range.address);
  const named = /!([A-Z]+\d+)\)?$/.exec(where)?.[1];
  const cell = named
    ? origin.sheet + named
    : (partsOf(range, where.split(',')[0])[0]?.title.address ?? addressOf(origin, 0, 0));
  return wholeRow ? blockAddress({ ...origin, row: parseOrigin(cell).row }, 1, range.cells[0].length) : cell;
}

export function rowOfWhere(where: string): RowChoice | undefined {
  const [, table, number] = /^([^,]+), row (\d+)/.exec(where) ?? [];
  return table ? { table, row: Number(number) - 1 } : undefined;
}

// Names a value of a model as its messages do: "Slabs, Thickness", "Slabs, Floor, Thickness" or "Slabs, row 2, Thickness".

import { Log, refuse } from '../model/messages';
import { findNamed, nameKey, quote, unknownName } from '../model/names';
import type { Column, Table } from '../model/schema/column';
import { TABLE_LIST, TABLE_NAMES } from '../model/schema/tables';
import { isNotesHeader, splitHeader } from '../model/source/header';
import { isBlank, type Cell, type RawField } from '../model/source/raw';
import { rawTablesOf, type NamedTables } from '../model/source/source';

/** The rows of each table as they were typed. Settings are one row. */
export type TypedRows = Map<Table, RawField[][]>;

export function typedRows(source: unknown): TypedRows {
  const raws = rawTablesOf(source, new Log());
  if (raws.some(({ blanksAreZeros }) => blanksAreZeros))
    refuse('Sweep', 'This range has 0 for its blank cells, so its values cannot be varied. Send blanks as null.');
  return new Map(
    TABLE_LIST.map((table) => {
      const rows = raws.filter(({ title }) => findNamed([table], String(title.value))).flatMap((raw) => raw.rows);
      return [table, table.isPairs ? [rows.flat()] : rows];
    }),
  );
}

export interface Target {
  table: Table;
  column: Column;
  rows: RawField[][];
}

const spelling = (text: string): string => nameKey(splitHeader(text).name).replace(/['’′]/g, '');
export const fieldIn = (row: readonly RawField[], name: string): RawField | undefined =>
  row.find(({ header }) => spelling(String(header.value)) === spelling(name));

/** A row goes by its Name, or else by its Case. */
export function findTarget(typed: TypedRows, what: string): Target {
  const where = `Sweep, ${quote(what)}`;
  const parts = what.split(',').map((part) => part.trim());
  if (parts.length < 2)
    refuse(where, 'Name a table and a column, as in "Slabs, Thickness" or "Slabs, row 2, Thickness".');
  const [tableName, rowName, columnName] = [parts[0], parts.slice(1, -1).join(', '), parts[parts.length - 1]];
  const table = findNamed(TABLE_LIST, tableName) ?? refuse(where, unknownName('table', tableName, TABLE_NAMES));
  const columns = Object.values(table.columns);
  const column =
    findNamed(columns, columnName) ??
    refuse(
      where,
      unknownName(
        'column',
        columnName,
        columns.map(({ name }) => name),
      ),
    );
  const all = typed.get(table) ?? [];
  const names = all.map((row) =>
    String((fieldIn(row, 'Name') ?? fieldIn(row, 'Case') ?? fieldIn(row, 'Item'))?.cell.value ?? ''),
  );
  const rows = all.filter(
    (_, k) => rowName === '' || [names[k], `row ${k + 1}`].some((own) => nameKey(own) === nameKey(rowName)),
  );
  if (rows.length > 0) return { table, column, rows };
  return refuse(
    where,
    all.length > 0
      ? unknownName(
          'row',
          rowName,
          names.map((name, k) => name || `row ${k + 1}`),
        )
      : `The model has no rows in ${table.name}.`,
  );
}

/** The unit that a bare number has there, if the model says. */
export function typedUnit({ column, rows }: Target): string | undefined {
  const field = rows.map((row) => fieldIn(row, column.name)).find((own) => own);
  return field && (field.cell.unit ?? splitHeader(String(field.header.value)).unit);
}

/** The model with other values. A bare number has the same unit in every row: that of the first that has the column. */
export function withValues(typed: TypedRows, changes: readonly { target: Target; value: Cell }[]): NamedTables {
  const headed = (name: string, unit: string | undefined): string =>
    unit ? `${splitHeader(name).name} [${unit}]` : name;
  const rowOf = (fields: readonly RawField[]): Record<string, Cell> => {
    const own = changes.filter(({ target }) => target.rows.some((row) => row === fields));
    const replaced = own.map(({ target }) => fieldIn(fields, target.column.name));
    const kept = fields.filter(
      (field) => !replaced.includes(field) && !isBlank(field.cell.value) && !isNotesHeader(String(field.header.value)),
    );
    return Object.fromEntries([
      ...kept.map(({ header, cell }) => [headed(String(header.value), cell.unit), cell.value]),
      ...own.map(({ target, value }) => [headed(target.column.name, typedUnit(target)), value]),
    ]);
  };
  return Object.fromEntries(
    [...typed].filter(([, rows]) => rows.length > 0).map(([{ name }, rows]) => [name, rows.map(rowOf)]),
  );
}

import type { UnitSystem } from '../../units/quantities';
import { refuse, type Log } from '../messages';
import { listOf, nameKey, unknownName } from '../names';
import { defaultOf, isRequired, type Table } from '../schema/column';
import { isNotesHeader, splitHeader } from '../source/header';
import { isBlank, whereOf, type RawCell, type RawField, type RawTable } from '../source/raw';
import { unitFor } from './amount';
import { Row } from './row';
import { readValue } from './value';
import { meaningOfZero } from './zeros';

interface Heading {
  key: string;
  unit?: string;
}

function readHeading(table: Table, header: RawCell, system: UnitSystem): Heading {
  const { name, unit } = splitHeader(String(header.value));
  const where = whereOf([table.name, table.isPairs ? undefined : 'header'], header.address);
  const columns = Object.entries(table.columns);
  const spelling = (text: string): string => nameKey(text).replace(/['’′]/g, '');
  const [key, column] =
    columns.find(([, own]) => spelling(own.name) === spelling(name)) ??
    refuse(
      where,
      unknownName(
        table.isPairs ? (table.name === 'Settings' ? 'setting' : 'input') : 'column',
        name,
        columns.map(([, own]) => own.name),
      ),
    );
  if (unit !== undefined && column.quantities.length > 0) {
    unitFor(unit, column.quantities, system, whereOf([table.name, name], header.address));
  }
  return { key, unit };
}

/** Each header is read once, so a misspelt one gives one message however many rows it has. */
function readHeadings(table: Table, raw: RawTable, system: UnitSystem, log: Log): Map<unknown, Heading> {
  const headers = new Map(
    [...raw.rows.flat().map(({ header }) => header), ...raw.headers].map((header) => [header.value, header]),
  );
  const wanted = [...headers.values()].filter(({ value }) => !isNotesHeader(String(value)));
  return new Map(log.attempt(wanted, (header) => [header.value, readHeading(table, header, system)] as const));
}

class RowReader {
  /** Cells that were read as 0 but may be blank. */
  readonly doubtfulZeros: string[] = [];
  private readonly headings: Map<unknown, Heading>;
  private readonly headersAreSound: boolean;

  constructor(
    private readonly table: Table,
    private readonly raw: RawTable,
    private readonly system: UnitSystem,
    private readonly log: Log,
  ) {
    const before = log.messages.length;
    this.headings = readHeadings(table, raw, system, log);
    this.headersAreSound = log.messages.length === before;
  }

  read(all: readonly RawField[], number: number): Row {
    const fields = all.flatMap(({ header, cell }) => {
      const heading = this.headings.get(header.value);
      return heading ? [{ ...heading, cell }] : [];
    });
    const row = new Row<Record<string, unknown>>(
      this.table,
      number,
      {},
      this.table.isPairs ? undefined : all[0]?.cell.address,
    );
    const filled = new Set(fields.filter(({ cell }) => !isBlank(cell.value) && cell.value !== 0).map(({ key }) => key));
    this.log.attempt(fields, ({ key, unit, cell }) => {
      if (row.given.has(key) && isBlank(cell.value)) return;
      row.addresses.set(key, cell.address);
      if (isBlank(cell.value) || (cell.value === 0 && this.zeroIsBlank(row, key, filled))) return;
      if (row.given.has(key)) row.refuse(key, 'This is given twice.');
      row.given.add(key);
      const context = { system: this.system, unit: cell.unit ?? unit, where: row.whereIs(key) };
      row.values[key] = readValue(this.table.columns[key], cell.value, context);
    });
    for (const [key, column] of Object.entries(this.table.columns)) {
      if (row.given.has(key)) continue;
      if (isRequired(column) && this.headersAreSound) this.log.error(row.whereIs(key), `${column.name} is missing.`);
      row.values[key] = defaultOf(column);
    }
    return row;
  }

  private zeroIsBlank(row: Row, key: string, filled: ReadonlySet<string>): boolean {
    if (!this.raw.blanksAreZeros) return false;
    const meaning = meaningOfZero(key, this.table.columns[key], filled);
    if (meaning === 'zero') this.doubtfulZeros.push(row.addresses.get(key) ?? row.where);
    if (meaning !== 'unknown') return meaning === 'blank';
    const advice = `Type its value, or '0 (as text) if you mean 0, or delete the column.`;
    return row.refuse(key, `This spreadsheet sends blank cells as 0, so this one could be either. ${advice}`);
  }
}

/** The blank cells that would be read differently if they were merged with the value above them. */
function blanksUnderValues(table: Table, rows: readonly Row[]): string[] {
  return Object.entries(table.columns).flatMap(([key, column]) => {
    if (isRequired(column)) return [];
    let above: unknown;
    return rows.flatMap((row) => {
      if (row.given.has(key)) above = row.values[key];
      return above === undefined || above === row.values[key] ? [] : (row.addresses.get(key) ?? []);
    });
  });
}

export function readRows(table: Table, raw: RawTable, system: UnitSystem, log: Log, rowsBefore = 0): Row[] {
  const reader = new RowReader(table, raw, system, log);
  const rows = raw.rows.map((fields, index) => reader.read(fields, rowsBefore + index + 1));
  if (reader.doubtfulZeros.length > 0) {
    log.warn(
      table.name,
      `This spreadsheet sends blank cells as 0. Check that these are meant as 0: ${listOf(reader.doubtfulZeros)}.`,
    );
  }
  const maybeMerged = raw.mergesUnknown ? blanksUnderValues(table, rows) : [];
  if (maybeMerged.length > 0) {
    log.warn(
      table.name,
      `This spreadsheet did not say which cells are merged, so these are read as blank: ${listOf(maybeMerged)}. If one is merged with the cell above, type its value in each row.`,
    );
  }
  return rows;
}

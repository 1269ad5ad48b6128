// Finds the tables that are stacked on a sheet.

import { parseUnit } from '../../units/unit';
import type { Log } from '../messages';
import { nameKey, nearestName, quote } from '../names';
import { TABLE_LIST, TABLE_NAMES, TABLES } from '../schema/tables';
import { addressOf, parseOrigin, sheetNameOf } from './address';
import { splitHeader } from './header';
import { isBlank, whereOf, type Cell, type RawCell, type RawTable } from './raw';
import { blanksAreZeros, isTableName } from './zero-blanks';

export interface Sheet {
  cells: readonly (readonly Cell[])[];
  /** The address of the top left cell. */
  origin?: string;
  /** A selected range can stop short of the model, which a whole sheet or file cannot. */
  isRange: boolean;
  mergesUnknown?: boolean;
}

interface Line {
  cells: RawCell[];
  /** The columns that hold something. */
  filled: number[];
  first: RawCell;
}

const COLUMN_KEYS = new Set(
  TABLE_LIST.flatMap(({ columns }) => Object.values(columns).map(({ name }) => nameKey(name))),
);
const SETTING_KEYS = new Set(Object.values(TABLES.settings.columns).map(({ name }) => nameKey(name)));

const headerKey = ({ value }: RawCell): string => nameKey(splitHeader(String(value)).name);
const isAlone = (line: Line): boolean => line.filled.length === 1;
const isTitle = (line: Line): boolean => isAlone(line) && isTableName(line.first.value);
const isEnd = (line: Line): boolean => isAlone(line) && nameKey(String(line.first.value)) === 'end';
const isSettings = (table: RawTable): boolean => nameKey(String(table.title.value)) === 'settings';

function looksLikeHeader(line: Line | undefined): boolean {
  if (!line || line.filled.some((column) => typeof line.cells[column].value !== 'string')) return false;
  const known = line.filled.filter((column) => COLUMN_KEYS.has(headerKey(line.cells[column])));
  return (
    known.length > line.filled.length / 2 && (known.length > 1 || /^(outline|path|at)$/.test(headerKey(line.first)))
  );
}

function linesOf({ cells, origin }: Sheet, zeros: boolean): Line[] {
  const start = parseOrigin(origin);
  return cells.flatMap((typed, row) => {
    const comment = typed.findIndex((value) => typeof value === 'string' && value.trimStart().startsWith('//'));
    const values = comment < 0 ? typed : typed.slice(0, comment);
    const filled = [...values.keys()].filter((column) => !isBlank(values[column]) && !(zeros && values[column] === 0));
    if (filled.length === 0) return [];
    const own = Array.from(values, (value, column) => ({
      value: value ?? null,
      address: addressOf(start, row, column),
    }));
    return [{ cells: own, filled, first: own[filled[0]] }];
  });
}

function addSetting(table: RawTable, { cells, filled, first }: Line, log: Log): void {
  if (/^(name|setting|item)$/.test(headerKey(first)) && table.rows[0].length === 0) return;
  const adjacent = cells[filled[0] + 1] ?? { value: null };
  const rest = filled.slice(1).map((column) => cells[column]);
  const cell = rest.length > 0 && !filled.includes(filled[0] + 1) && adjacent.value !== 0 ? rest[0] : adjacent;
  // What follows the value is its unit, or else a note.
  const next = rest.find((other) => other !== cell)?.value;
  if (typeof next === 'number')
    log.error(whereOf(['Settings', String(first.value)], first.address), 'There is more than one value in this row.');
  const unit = typeof next === 'string' && typeof cell.value === 'number' && parseUnit(next) ? next : undefined;
  table.rows[0].push({ header: first, cell: { ...cell, unit } });
}

function addRow(table: RawTable, header: Line, line: Line, log: Log): void {
  for (const column of line.filled.filter((own) => !header.filled.includes(own))) {
    const { value, address } = line.cells[column];
    const where = whereOf([String(table.title.value), `row ${table.rows.length + 1}`], address);
    log.error(where, `${quote(String(value))} has no header above it. Give it one, or head the column Notes.`);
  }
  table.rows.push(
    header.filled.map((column) => ({ header: header.cells[column], cell: line.cells[column] ?? { value: null } })),
  );
}

/** A lone cell that is not a table's name may be a misspelt one, a title above the model, or a short row. */
function startsTable(line: Line, next: Line | undefined, current: RawTable | undefined): boolean {
  if (!isAlone(line) || typeof line.first.value !== 'string') return false;
  if (isTitle(line)) return true;
  if (current && isSettings(current) && SETTING_KEYS.has(headerKey(line.first))) return false;
  if (looksLikeHeader(next) && !(next && SETTING_KEYS.has(headerKey(next.first)))) return true;
  return !current && next !== undefined && !isAlone(next) && nearestName(line.first.value, TABLE_NAMES) !== undefined;
}

function checkPreamble(line: Line, log: Log): void {
  const key = headerKey(line.first);
  if (isAlone(line) || !((SETTING_KEYS.has(key) && key !== 'title') || looksLikeHeader(line))) return;
  log.error(
    whereOf([], line.first.address),
    "This row is in no table. Put the table's name alone in the row above, inside the range.",
  );
}

function checkEnding(sheet: Sheet, lines: Line[], end: number, log: Log): void {
  const stray = end < 0 ? undefined : lines.slice(end).find(isTitle);
  if (stray)
    log.warn(
      whereOf([String(stray.first.value)], stray.first.address),
      'This table comes after End, so it is not read.',
    );
  const last = lines.at(-1);
  const lastRow = parseOrigin(sheet.origin).row + sheet.cells.length - 1;
  if (end < 0 && sheet.isRange && last && parseOrigin(last.first.address).row === lastRow) {
    log.warn(
      whereOf([], last.first.address),
      'The range ends on a filled row, so it may stop short of the model. Close the model with a row End.',
    );
  }
}

export function holdsTables(sheet: Sheet): boolean {
  return linesOf(sheet, blanksAreZeros(sheet.cells)).some(isTitle);
}

/** A sheet with no titles gives no tables. One that is named as a table, and headed as one, was probably meant to. */
export function passOver(sheet: Sheet, log: Log): RawTable[] {
  const name = sheetNameOf(parseOrigin(sheet.origin));
  const [first] = isTableName(name) ? linesOf(sheet, false) : [];
  if (looksLikeHeader(first))
    log.warn(
      whereOf([], first.first.address),
      `This sheet is not read. If it is part of the model, put ${name} alone in a row above its headers.`,
    );
  return [];
}

export function tablesOnSheet(sheet: Sheet, log: Log): RawTable[] {
  const zeros = blanksAreZeros(sheet.cells);
  const { mergesUnknown } = sheet;
  const all = linesOf(sheet, zeros);
  const end = all.findIndex(isEnd);
  checkEnding(sheet, all, end, log);
  const lines = end < 0 ? all : all.slice(0, end);
  const tables: RawTable[] = [];
  let header: Line | undefined;
  lines.forEach((line, index) => {
    const current = tables.at(-1);
    if (startsTable(line, lines[index + 1], current)) {
      const table: RawTable = { title: line.first, headers: [], rows: [], blanksAreZeros: zeros, mergesUnknown };
      if (isSettings(table)) table.rows.push([]);
      tables.push(table);
      header = undefined;
    } else if (!current) checkPreamble(line, log);
    else if (isSettings(current)) addSetting(current, line, log);
    else if (header) addRow(current, header, line, log);
    else {
      header = line;
      current.headers = line.filled.map((column) => line.cells[column]);
    }
  });
  return tables;
}

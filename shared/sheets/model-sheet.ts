// A model's tables, stacked on a tidy sheet.

import { CODES } from '../codes/registry';
import { findNamed } from '../model/names';
import type { Column } from '../model/schema/column';
import { TABLE_LIST } from '../model/schema/tables';
import { splitHeader } from '../model/source/header';
import type { Cell } from '../model/source/raw';
import type { NamedTables } from '../model/source/source';
import { LOOKS, TEXT_FORMAT, type SheetCell, type SheetContent } from './content';

/** The longest list that Excel takes for a drop-down. */
const LONGEST_LIST = 255;

/** What a column offers. `namesIn` gives the names of a table's rows. */
export function choicesOf(column: Column | undefined, namesIn: (table: string) => string[]): string[] {
  if (column?.kind === 'choice') return Object.keys(column.words ?? {});
  if (column?.name === 'Code') return CODES.map(({ name }) => name);
  if (column?.name === 'Annex') return CODES.flatMap(({ annexes = [] }) => annexes.map(({ annex = '' }) => annex));
  return column?.name === 'Case' ? namesIn('Cases') : column?.name === 'Material' ? namesIn('Materials') : [];
}

/** Names and locations are formatted as text even while blank, or Excel would turn `1-2` into a date. */
export function inputCell(column: Column | undefined, value: Cell, namesIn: (table: string) => string[]): SheetCell {
  const choices = choicesOf(column, namesIn);
  const isListed =
    choices.length > 0 && choices.join().length <= LONGEST_LIST && !choices.some((word) => /[,"]|^[=+@-]/.test(word));
  const isText = column?.kind === 'text' || column?.kind === 'place';
  return {
    value,
    look: { ...LOOKS.input, align: 'left', format: isText ? TEXT_FORMAT : undefined },
    choices: isListed ? choices : undefined,
  };
}

export function modelSheet(tables: NamedTables): SheetContent {
  const namesIn = (table: string): string[] => [tables[table] ?? []].flat().map(({ Name }) => String(Name));
  const blocks = Object.entries(tables).map(([name, given]): SheetCell[][] => {
    const rows = [given].flat();
    const schema = findNamed(TABLE_LIST, name);
    const headers = [...new Set(rows.flatMap(Object.keys))];
    const cellOf = (row: (typeof rows)[number], header: string): SheetCell =>
      inputCell(
        findNamed(Object.values(schema?.columns ?? {}), splitHeader(header).name),
        row[header] ?? null,
        namesIn,
      );
    const body = schema?.isPairs
      ? headers.map((header) => [{ value: header, look: LOOKS.header }, cellOf(rows[0], header)])
      : [
          headers.map((value) => ({ value, look: LOOKS.header })),
          ...rows.map((row) => headers.map((header) => cellOf(row, header))),
        ];
    return rows.length > 0 ? [[{ value: name, look: LOOKS.table }], ...body, []] : [];
  });
  const rows = [...blocks.flat(), [{ value: 'End', look: LOOKS.table }]];
  const widths = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, k) =>
    Math.min(26, 3 + Math.max(8, ...rows.map((row) => String(row[k]?.value ?? '').length))),
  );
  return { name: 'Model', rows, widths };
}

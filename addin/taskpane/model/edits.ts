// Turns a form's changes into edits of the sheet. Only the cells that were changed are written.

import { nameKey } from '../../../shared/model/names';
import type { Column, Table } from '../../../shared/model/schema/column';
import { blockAddress, parseOrigin } from '../../../shared/model/source/address';
import { isBlank, type Cell, type RawCell, type RawField } from '../../../shared/model/source/raw';
import { LOOKS, type SheetCell } from '../../../shared/sheets/content';
import { inputCell, modelSheet } from '../../../shared/sheets/model-sheet';
import { unitOf, type UnitSystem } from '../../../shared/units/quantities';
import type { Edit, ModelRange } from '../../workbook/workbook';
import { fieldOf, formulaAt, isHeaderOf, namesIn, partsOf, rowsIn } from './layout';
import { TABLES } from '../../../shared/model/schema/tables';
import type { NamedTables } from '../../../shared/model/source/source';

export interface EditPlan {
  edits: Edit[];
  /** The model's range afterwards, if it has grown. */
  address?: string;
  /** The formulas that would be lost, each with its cell. */
  formulas: string[];
}

const rowOf = ({ address }: RawCell): number => parseOrigin(address).row;
const columnOf = ({ address }: RawCell): number => parseOrigin(address).column;

class Planner {
  private readonly inserts: Edit[] = [];
  private readonly writes: Edit[] = [];
  private readonly formulas: string[] = [];
  private readonly origin: ReturnType<typeof parseOrigin>;
  private addedRows = 0;
  private width: number;

  constructor(
    private readonly range: ModelRange,
    private readonly table: Table,
    private readonly system: UnitSystem,
  ) {
    this.origin = parseOrigin(range.address);
    this.width = range.cells[0].length;
  }

  get plan(): EditPlan {
    const { cells } = this.range;
    const added = this.width - cells[0].length;
    const wider: Edit[] =
      added > 0 ? [{ kind: 'columns', at: this.origin.column + cells[0].length, count: added }] : [];
    const address = blockAddress(this.origin, cells.length + this.addedRows, this.width);
    return {
      edits: [...wider, ...this.inserts, ...this.writes],
      address: added + this.addedRows > 0 ? address : undefined,
      formulas: this.formulas,
    };
  }

  overwrite(cell: RawCell, value: Cell): void {
    const formula = formulaAt(this.range, cell);
    if (formula) this.formulas.push(`${cell.address} (${formula})`);
    // A cell that was formatted to hold text would keep a number as text.
    const look = typeof value === 'number' && typeof cell.value === 'string' ? { format: 'General' } : undefined;
    this.write(rowOf(cell), columnOf(cell), { value, look });
  }

  addSettings(values: readonly [Column, Cell][]): void {
    const part = partsOf(this.range, this.table.name).at(-1);
    const last = part?.rows[0].at(-1)?.header ?? part?.title;
    const first = last ? this.insertRows(rowOf(last) + 1, values.length) : this.startTable(values.length);
    const left = last ? columnOf(last) : this.origin.column;
    values.forEach(([column, value], k) => {
      this.write(first + k, left, this.header(column));
      this.write(first + k, left + 1, this.input(column, value));
    });
  }

  /** Adds headers for columns that the row's part of the table lacks, and fills them in that row. */
  addColumns(headerRow: number, row: number, bodyRows: readonly number[], values: readonly [Column, Cell][]): void {
    const used = [headerRow, ...bodyRows].map((own) =>
      this.range.cells[own - this.origin.row].findLastIndex((cell) => !isBlank(cell)),
    );
    const left = this.origin.column + Math.max(...used) + 1;
    this.fillColumns(headerRow, row, left, values);
  }

  addRow(values: readonly [Column, Cell][]): void {
    const part = partsOf(this.range, this.table.name).at(-1);
    if (!part || part.headers.length === 0) {
      const first = part ? this.insertRows(rowOf(part.title) + 1, 2) : this.startTable(2);
      return this.fillColumns(first, first + 1, this.origin.column, values);
    }
    const bodyRows = part.rows.map(([{ cell }]) => rowOf(cell));
    const row = this.insertRows(Math.max(rowOf(part.headers[0]), ...bodyRows) + 1, 1);
    for (const header of part.headers) {
      const column = Object.values(this.table.columns).find((own) => isHeaderOf(own, header));
      this.write(row, columnOf(header), this.input(column, values.find(([own]) => own === column)?.[1] ?? null));
    }
    const lacking = values.filter(([column]) => !part.headers.some((header) => isHeaderOf(column, header)));
    this.addColumns(rowOf(part.headers[0]), row, bodyRows, lacking);
  }

  /** Whole tables, headers and all, before End. */
  addTables(tables: NamedTables): void {
    const rows = modelSheet(tables).rows.slice(0, -1);
    const first = this.insertRows(this.endRow(), rows.length);
    rows.forEach((cells, k) =>
      cells.forEach((cell, column) => cell && this.write(first + k, this.origin.column + column, cell)),
    );
  }

  private fillColumns(headerRow: number, row: number, left: number, values: readonly [Column, Cell][]): void {
    values.forEach(([column, value], k) => {
      this.write(headerRow, left + k, this.header(column));
      this.write(row, left + k, this.input(column, value));
    });
  }

  /** The row of End, or else the one under the range. */
  private endRow(): number {
    const { cells } = this.range;
    const end = cells.findIndex(
      (row) =>
        row
          .filter((cell) => !isBlank(cell))
          .map((cell) => nameKey(String(cell)))
          .join('|') === 'end',
    );
    return this.origin.row + (end < 0 ? cells.length : end);
  }

  /** Gives the first row under the table's name. */
  private startTable(rows: number): number {
    const first = this.insertRows(this.endRow(), rows + 2);
    this.write(first, this.origin.column, { value: this.table.name, look: LOOKS.table });
    return first + 1;
  }

  private insertRows(at: number, count: number): number {
    this.inserts.push({ kind: 'rows', at, count });
    this.addedRows += count;
    return at;
  }

  private write(row: number, column: number, cell: SheetCell): void {
    this.width = Math.max(this.width, column - this.origin.column + 1);
    this.writes.push({ kind: 'cell', row, column, cell });
  }

  private header({ name, kind, quantities }: Column): SheetCell {
    const unit = kind === 'number' ? unitOf(quantities[0], this.system) : '';
    return { value: unit ? `${name} [${unit}]` : name, look: LOOKS.header };
  }

  private input(column: Column | undefined, value: Cell): SheetCell {
    const cell = inputCell(column, value, (table) => namesIn(this.range, table));
    // An inserted row takes the look of the one above, which may be a header.
    return { ...cell, look: { ...cell.look, bold: false, format: cell.look?.format ?? 'General' } };
  }
}

/** With no `index`, the row is a new one. */
export function planSave(
  range: ModelRange,
  table: Table,
  index: number | undefined,
  changes: ReadonlyMap<Column, Cell>,
  system: UnitSystem,
): EditPlan {
  const planner = new Planner(range, table, system);
  const row: RawField[] | undefined = index === undefined ? undefined : rowsIn(range, table)[index];
  const ordered = Object.values(table.columns).flatMap((column): [Column, Cell][] =>
    changes.has(column) ? [[column, changes.get(column) ?? null]] : [],
  );
  const fresh = ordered.filter(([column, value]) => value !== null && !fieldOf(row, column));
  for (const [column, value] of ordered) {
    const field = fieldOf(row, column);
    if (field) planner.overwrite(field.cell, value);
  }
  if (fresh.length === 0) return planner.plan;
  if (table.isPairs) planner.addSettings(fresh);
  else if (!row) planner.addRow(fresh);
  else {
    const body = partsOf(range, table.name).find(({ rows }) => rows.includes(row))?.rows ?? [];
    planner.addColumns(
      rowOf(row[0].header),
      rowOf(row[0].cell),
      body.map(([{ cell }]) => rowOf(cell)),
      fresh,
    );
  }
  return planner.plan;
}

export function planNewTables(range: ModelRange, tables: NamedTables): EditPlan {
  const planner = new Planner(range, TABLES.tendons, 'SI');
  planner.addTables(tables);
  return planner.plan;
}

/** The row's cells are emptied. Deleting the row itself could take the user's work beside the model with it. */
export function planRemoval(range: ModelRange, table: Table, index: number): EditPlan {
  const planner = new Planner(range, table, 'SI');
  for (const { cell } of rowsIn(range, table)[index]) planner.overwrite(cell, null);
  return planner.plan;
}

// All that the task pane needs of a spreadsheet. Rows and columns count from 0.

import type { Cell } from '../../shared/model/source/raw';
import type { SheetCell, SheetContent } from '../../shared/sheets/content';

/** The range named Floor. */
export interface ModelRange {
  /** With its sheet. */
  address: string;
  /** A blank is null, and an error its text. */
  cells: Cell[][];
  /** Empty where a cell has none. */
  formulas: string[][];
}

/** Whole rows and columns are inserted, so that nothing beside the model is torn or overwritten. */
export type Edit =
  | { kind: 'rows' | 'columns'; at: number; count: number }
  | { kind: 'cell'; row: number; column: number; cell: SheetCell };

export interface Trial {
  /** Of one cell, with its sheet. */
  address: string;
  value: string | number;
}

export interface Workbook {
  readModel(): Promise<ModelRange | undefined>;
  nameModel(address: string): Promise<void>;
  selection(): Promise<string>;
  select(address: string): Promise<void>;
  sheetNames(): Promise<string[]>;
  addSheet(content: SheetContent): Promise<void>;
  /** In order. */
  edit(sheet: string, edits: readonly Edit[]): Promise<void>;
  recalculate(): Promise<void>;
  /** The cells of a range as they are once these cells have these values. The workbook is then put back as it was. */
  readWith(address: string, trials: readonly Trial[]): Promise<Cell[][]>;
  /** The listener may be called when nothing that matters has changed. */
  onChange(listener: () => void): void;
}

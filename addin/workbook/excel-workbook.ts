import { refuse } from '../../shared/model/messages';
import { columnLetters, parseOrigin, sheetNameOf } from '../../shared/model/source/address';
import { TEXT_FORMAT, type Look, type SheetCell } from '../../shared/sheets/content';
import { MODEL_NAME } from '../../shared/sheets/result-sheets';
import { checkModelSize, plainCell } from '../formulas/model-range';
import type { Workbook } from './workbook';

const POINTS_PER_CHARACTER = 5.6;
const POINTS_PER_PIXEL = 0.75;
/** A request holds 5 MB. */
const ROWS_AT_ONCE = 1000;

/** Waits for a cell that is being typed in, instead of failing. */
function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

export function rangeAt({ workbook }: Excel.RequestContext, address: string): Excel.Range {
  const origin = parseOrigin(address);
  return workbook.worksheets.getItem(sheetNameOf(origin)).getRange(address.slice(origin.sheet.length));
}

function applyLook({ format }: Excel.Range, { bold, italic, size, colour, fill, align }: Look): void {
  if (bold !== undefined) format.font.bold = bold;
  if (italic) format.font.italic = true;
  if (size) format.font.size = size;
  if (colour) format.font.color = colour;
  if (fill) format.fill.color = fill;
  if (align) format.horizontalAlignment = align === 'left' ? 'Left' : 'Right';
}

/** Excel reads a string as if it were typed, unless the cell is formatted as text first. A null leaves a cell as it is. */
function put(sheet: Excel.Worksheet, top: number, left: number, rows: readonly (readonly SheetCell[])[]): void {
  const width = Math.max(1, ...rows.map(({ length }) => length));
  const grid = <T>(valueOf: (cell: SheetCell) => T): (T | null)[][] =>
    rows.map((row) => Array.from({ length: width }, (_, k) => (row[k] ? valueOf(row[k]) : null)));
  const range = sheet.getRangeByIndexes(top, left, rows.length, width);
  range.numberFormat = grid(({ value, formula, look }) =>
    typeof value === 'string' && !formula ? TEXT_FORMAT : (look?.format ?? null),
  );
  range.formulas = grid(({ value, formula }) => {
    if (formula) return `=${formula}`;
    if (value === undefined) return null;
    // The first apostrophe would be taken for the mark of text, and dropped.
    return typeof value === 'string' ? value.replace(/^'/, "''") : (value ?? '');
  });
  rows.forEach((row, i) =>
    row.forEach(({ look, choices }, j) => {
      if (!look && !choices) return;
      const cell = sheet.getCell(top + i, left + j);
      if (look) applyLook(cell, look);
      if (!choices) return;
      cell.dataValidation.rule = { list: { inCellDropDown: true, source: choices.join() } };
      // The list cannot know of a case that is added later, and the model's reader checks the cell anyway.
      cell.dataValidation.errorAlert = { showAlert: false, style: 'Information', title: '', message: '' };
    }),
  );
}

/** An apostrophe keeps text as text, and leaves the cell's format alone. */
const asTyped = (value: unknown): unknown => (typeof value === 'string' && value !== '' ? `'${value}` : value);

const wholeColumns = (sheet: Excel.Worksheet, first: number, count = 1): Excel.Range =>
  sheet.getRange(`${columnLetters(first)}:${columnLetters(first + count - 1)}`);

export const excelWorkbook: Workbook = {
  readModel: () =>
    run(async (context) => {
      const name = context.workbook.names.getItemOrNullObject(MODEL_NAME).load('type');
      await context.sync();
      if (name.isNullObject || name.type !== 'Range') return undefined;
      const range = name.getRange().load(['address', 'rowCount', 'columnCount']);
      await context.sync();
      checkModelSize(range.rowCount, range.columnCount);
      range.load(['values', 'formulas']);
      await context.sync();
      return {
        address: range.address,
        cells: range.values.map((row) => row.map(plainCell)),
        formulas: range.formulas.map((row, i) =>
          row.map((formula, j) => (formula === range.values[i][j] ? '' : String(formula))),
        ),
      };
    }),

  nameModel: (address) =>
    run(async (context) => {
      const name = context.workbook.names.getItemOrNullObject(MODEL_NAME).load('type');
      await context.sync();
      if (name.isNullObject) context.workbook.names.add(MODEL_NAME, `=${address}`);
      else name.formula = `=${address}`;
    }),

  selection: () =>
    run(async (context) => {
      const range = context.workbook.getSelectedRange().load('address');
      await context.sync();
      return range.address;
    }),

  select: (address) =>
    run(async (context) => {
      const range = rangeAt(context, address);
      range.worksheet.activate();
      range.select();
    }),

  sheetNames: () =>
    run(async (context) => {
      const sheets = context.workbook.worksheets.load('items/name');
      await context.sync();
      return sheets.items.map(({ name }) => name);
    }),

  addSheet: ({ name, rows, widths, formats = [], hasHeader, picture }) =>
    run(async (context) => {
      const sheet = context.workbook.worksheets.add(name);
      widths.forEach((width, k) => {
        const column = wholeColumns(sheet, k);
        column.format.columnWidth = POINTS_PER_CHARACTER * width;
        // One value is applied to every cell of a range, which the types do not allow for.
        if (formats[k]) column.numberFormat = formats[k] as never;
      });
      if (hasHeader) sheet.freezePanes.freezeRows(1);
      if (picture) {
        const image = sheet.shapes.addImage(picture.png);
        [image.top, image.left] = [24, 0];
        [image.width, image.height] = [picture.width * POINTS_PER_PIXEL, picture.height * POINTS_PER_PIXEL];
      }
      for (let top = 0; top < rows.length; top += ROWS_AT_ONCE) {
        put(sheet, top, 0, rows.slice(top, top + ROWS_AT_ONCE));
        await context.sync();
      }
    }),

  edit: (name, edits) =>
    run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      for (const edit of edits) {
        if (edit.kind === 'cell') put(sheet, edit.row, edit.column, [[edit.cell]]);
        else if (edit.kind === 'rows') sheet.getRange(`${edit.at + 1}:${edit.at + edit.count}`).insert('Down');
        else wholeColumns(sheet, edit.at, edit.count).insert('Right');
      }
    }),

  recalculate: () => run(async (context) => context.workbook.application.calculate('Full')),

  readWith: (address, trials) =>
    run(async (context) => {
      const found = trials.map((trial) => rangeAt(context, trial.address).load(['values', 'formulas']));
      await context.sync();
      const write = (entries: readonly unknown[]): void => {
        entries.forEach((entry, k) => (rangeAt(context, trials[k].address).formulas = [[entry]]));
        context.workbook.application.calculate('Recalculate');
      };
      const before = found.map(({ values: [[value]], formulas: [[formula]] }) =>
        formula === value ? asTyped(value) : formula,
      );
      // All in one batch, so that the sheet is never left, or saved, with a trial value.
      write(trials.map(({ value }) => asTyped(value)));
      const [range, ...tried] = [address, ...trials.map((trial) => trial.address)].map((own) =>
        rangeAt(context, own).load('values'),
      );
      write(before);
      await context.sync().catch(async (error: unknown) => {
        write(before);
        await context.sync();
        throw error;
      });
      const missed = trials.find(({ value }, k) => String(tried[k].values[0][0]) !== String(value));
      return missed
        ? refuse(missed.address, `This cell did not take the value ${missed.value}.`)
        : range.values.map((row) => row.map(plainCell));
    }),

  onChange(listener) {
    void run(async ({ workbook: { worksheets } }) => {
      worksheets.onChanged.add(async () => listener());
      worksheets.onCalculated.add(async () => listener());
    });
    // Naming a range raises no event.
    window.addEventListener('focus', listener);
  },
};

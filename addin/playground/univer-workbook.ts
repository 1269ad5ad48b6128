import { CellValueType, CommandType, type ICellData, type Nullable } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import type { FRange, FWorkbook, FWorksheet } from '@univerjs/sheets/facade';
import { refuse } from '../../shared/model/messages';
import { blockAddress, parseBlock, sheetNameOf, sheetPrefix } from '../../shared/model/source/address';
import type { Cell } from '../../shared/model/source/raw';
import type { SheetCell, SheetContent } from '../../shared/sheets/content';
import { MODEL_NAME } from '../../shared/sheets/result-sheets';
import { checkModelSize } from '../formulas/model-range';
import type { Edit, ModelRange, Trial, Workbook } from '../workbook/workbook';
import { cellDataOf, PIXELS_PER_CHARACTER, styleOf, valueOfCell } from './univer-cells';

/** A table that spills needs rows to spill into. */
const [SPARE_ROWS, SPARE_COLUMNS] = [10_000, 30];

function addressOf(range: FRange): string {
  const origin = { sheet: sheetPrefix(range.getSheetName()), row: range.getRow(), column: range.getColumn() };
  return blockAddress(origin, range.getHeight(), range.getWidth(), false);
}

function valuesIn(range: FRange): Cell[][] {
  const raw = range.getRawValues();
  // The raw value has no number format in it, and the cell's data has what has spilled into it.
  return range
    .getCellDatas()
    .map((row, i) => row.map((cell, j) => valueOfCell(cell && { ...cell, v: raw[i][j] ?? cell.v })));
}

export class UniverWorkbook implements Workbook {
  constructor(private readonly api: FUniver) {}

  private get book(): FWorkbook {
    return this.api.getActiveWorkbook() as FWorkbook;
  }

  private get modelName(): ReturnType<FWorkbook['getDefinedName']> | undefined {
    return this.book.getDefinedNames().find((name) => name.getName().toLowerCase() === MODEL_NAME.toLowerCase());
  }

  async readModel(): Promise<ModelRange | undefined> {
    const address = this.modelName?.getFormulaOrRefString().replace(/^=/, '');
    if (!address || !this.book.getSheetByName(sheetNameOf(parseBlock(address).origin))) return undefined;
    const { rows, columns } = parseBlock(address);
    checkModelSize(rows, columns);
    const range = this.rangeAt(address);
    return { address: addressOf(range), cells: valuesIn(range), formulas: range.getFormulas() };
  }

  async nameModel(address: string): Promise<void> {
    if (this.modelName) this.modelName.setRef(address);
    else this.defineName(MODEL_NAME, address);
  }

  /** Univer's own check refuses the name Floor, for the function FLOOR. Excel allows it, and so do Univer's formulas. */
  defineName(name: string, address: string): void {
    this.book.insertDefinedNameBuilder({
      id: crypto.randomUUID(),
      unitId: this.book.getId(),
      name,
      formulaOrRefString: address,
    });
  }

  mergesOn(address: string): string[] {
    return this.sheet(sheetNameOf(parseBlock(address).origin))
      .getMergedRanges()
      .map(addressOf);
  }

  async selection(): Promise<string> {
    return addressOf(this.book.getActiveRange() ?? refuse('', 'No cells are selected.'));
  }

  async select(address: string): Promise<void> {
    const range = this.rangeAt(address);
    const sheet = this.sheet(range.getSheetName()).activate();
    range.activate();
    const visible = sheet.getVisibleRange();
    if (visible && (range.getRow() <= visible.startRow || range.getRow() >= visible.endRow))
      sheet.scrollToCell(Math.max(0, range.getRow() - 8), 0);
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async addSheet({ name, rows, widths, formats = [], hasHeader, picture }: SheetContent): Promise<void> {
    const columnData = widths.map((width, k) => ({
      w: Math.round(PIXELS_PER_CHARACTER * width),
      s: formats[k] ? styleOf({ format: formats[k] }) : undefined,
    }));
    const sheet = this.book.create(
      name,
      rows.length + SPARE_ROWS,
      Math.max(widths.length, ...rows.slice(0, 1000).map(({ length }) => length)) + SPARE_COLUMNS,
      {
        sheet: {
          columnData: { ...columnData },
          freeze: hasHeader ? { xSplit: 0, ySplit: 1, startRow: 1, startColumn: -1 } : undefined,
        },
      },
    );
    this.put(sheet, 0, 0, rows);
    if (picture) {
      const source = `data:image/png;base64,${picture.png}`;
      const image = sheet
        .newOverGridImage()
        .setSource(source, this.api.Enum.ImageSourceType.BASE64)
        .setRow(1)
        .setColumn(0);
      sheet.insertImages([await image.setWidth(picture.width).setHeight(picture.height).buildAsync()]);
    }
  }

  async edit(name: string, edits: readonly Edit[]): Promise<void> {
    const sheet = this.sheet(name);
    for (const edit of edits) {
      if (edit.kind === 'cell') this.put(sheet, edit.row, edit.column, [[edit.cell]]);
      else if (edit.kind === 'rows') sheet.insertRows(edit.at, edit.count);
      else sheet.insertColumns(edit.at, edit.count);
    }
  }

  async recalculate(): Promise<void> {
    this.api.getFormula().executeCalculation();
  }

  async readWith(address: string, trials: readonly Trial[]): Promise<Cell[][]> {
    const cells = trials.map((trial) => this.rangeAt(trial.address));
    const before = cells.map((cell) =>
      structuredClone(this.sheet(cell.getSheetName()).getSheet().getCellRaw(cell.getRow(), cell.getColumn())),
    );
    const write = async (data: readonly Nullable<ICellData>[]): Promise<void> => {
      cells.forEach((cell, k) => cell.setValue({ v: null, f: null, si: null, p: null, t: null, ...data[k] }));
      await this.api.getFormula().onCalculationResultApplied();
    };
    try {
      await write(
        trials.map(({ value }) => ({
          v: value,
          t: typeof value === 'number' ? CellValueType.NUMBER : CellValueType.FORCE_STRING,
        })),
      );
      return valuesIn(this.rangeAt(address));
    } finally {
      await write(before);
    }
  }

  onChange(listener: () => void): void {
    this.api.addEvent(this.api.Event.CommandExecuted, ({ id, type }) => {
      if (type === CommandType.MUTATION && !id.startsWith('doc.')) listener();
    });
  }

  private put(sheet: FWorksheet, top: number, left: number, rows: readonly (readonly SheetCell[])[]): void {
    const cells = Object.fromEntries(
      rows.map((row, i) => [top + i, Object.fromEntries(row.map((cell, j) => [left + j, cellDataOf(cell)]))]),
    );
    if (rows.length > 0) sheet.getRange(top, left, rows.length, 1).setValues(cells);
    rows.forEach((row, i) =>
      row.forEach(({ choices }, j) => {
        if (!choices) return;
        const rule = this.api
          .newDataValidation()
          .requireValueInList([...choices])
          .setAllowBlank(true)
          .setOptions({ showErrorMessage: false, renderMode: this.api.Enum.DataValidationRenderMode.ARROW });
        sheet.getRange(top + i, left + j).setDataValidation(rule.build());
      }),
    );
  }

  private sheet(name: string): FWorksheet {
    return this.book.getSheetByName(name) ?? refuse('', `There is no sheet ${name}.`);
  }

  private rangeAt(address: string): FRange {
    const { origin, rows, columns } = parseBlock(address);
    return this.sheet(sheetNameOf(origin)).getRange(origin.row, origin.column, rows, columns);
  }
}

// The grid's sheets as plain content, for saving.

import type { IStyleData } from '@univerjs/core';
import type { FWorkbook, FWorksheet } from '@univerjs/sheets/facade';
import type { SheetCell, SheetContent } from '../../shared/sheets/content';
import { lookOf, PIXELS_PER_CHARACTER, valueOfCell } from './univer-cells';

type Snapshot = ReturnType<FWorkbook['save']>;

function pictureOf(sheet: FWorksheet): SheetContent['picture'] {
  const image = sheet.getImages().at(0)?.toBuilder();
  const png = image && /^data:image\/png;base64,(.*)$/.exec(image.getSource())?.[1];
  if (!png) return undefined;
  const header = new DataView(Uint8Array.from(atob(png.slice(0, 32)), (byte) => byte.charCodeAt(0)).buffer);
  const width = Math.min(900, header.getUint32(16));
  return { png, width, height: (width * header.getUint32(20)) / header.getUint32(16) };
}

/** What has spilled is left out, as it would block the spill when the file is opened. */
function contentOf(sheet: FWorksheet, { sheets, styles }: Snapshot): SheetContent {
  const { cellData = {}, columnData = {} } = sheets[sheet.getSheetId()];
  const styleOf = (style: unknown): IStyleData | undefined =>
    (typeof style === 'string' ? styles[style] : style) as IStyleData | undefined;
  const rows: SheetCell[][] = [];
  const put = (row: number, column: number, cell: SheetCell): void => {
    (rows[row] ??= [])[column] = { ...rows[row][column], ...cell };
  };
  for (const [row, cells] of Object.entries(cellData)) {
    for (const [column, cell] of Object.entries(cells as (typeof cellData)[number])) {
      const formula =
        cell?.f || cell?.si ? sheet.getRange(Number(row), Number(column)).getFormula().slice(1) : undefined;
      const style = styleOf(cell?.s);
      put(Number(row), Number(column), { value: valueOfCell(cell), formula, look: style ? lookOf(style) : undefined });
    }
  }
  for (const rule of sheet.getDataValidations().filter((own) => own.getCriteriaType() === 'list')) {
    const list = rule.getCriteriaValues()[1] ?? '';
    const choices = list.startsWith('[') ? (JSON.parse(list) as string[]) : list.split(',');
    for (const range of list.startsWith('=') ? [] : rule.getRanges())
      range.forEach((row, column) => put(row, column, { choices }));
  }
  const columns = Array.from(
    { length: Math.max(0, ...Object.keys(columnData).map((key) => Number(key) + 1)) },
    (_, k) => k,
  );
  return {
    name: sheet.getSheetName(),
    rows,
    widths: columns.map((k) => sheet.getColumnWidth(k) / PIXELS_PER_CHARACTER),
    formats: columns.map((k) => styleOf(columnData[k]?.s)?.n?.pattern),
    hasHeader: sheet.getFrozenRows() > 0,
    merges: sheet.getMergedRanges().map((range) => range.getA1Notation()),
    picture: pictureOf(sheet),
  };
}

export function savedSheets(book: FWorkbook): { sheets: SheetContent[]; names: Record<string, string> } {
  const snapshot = book.save();
  return {
    sheets: book.getSheets().map((sheet) => contentOf(sheet, snapshot)),
    names: Object.fromEntries(
      book.getDefinedNames().map((name) => [name.getName(), name.getFormulaOrRefString().replace(/^=/, '')]),
    ),
  };
}

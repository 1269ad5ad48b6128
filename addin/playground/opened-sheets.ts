// An .xlsx file as plain content: values, formulas, names, widths, drop-downs, simple formats, and a picture a sheet.

import type ExcelJS from 'exceljs';
import { refuse } from '../../shared/model/messages';
import { nameKey } from '../../shared/model/names';
import { blockAddress, parseBlock, sheetPrefix } from '../../shared/model/source/address';
import { isTableName } from '../../shared/model/source/zero-blanks';
import type { SheetCell, SheetContent } from '../../shared/sheets/content';
import { MODEL_NAME } from '../../shared/sheets/result-sheets';
import { cellValue, loadWorkbook } from '../../shared/sheets/xlsx-reader';

const MOST_CELLS = 500_000;

const colourOf = (colour?: Partial<ExcelJS.Color>): string | undefined => colour?.argb && `#${colour.argb.slice(-6)}`;

/** Excel saves SLAB.SECTION.SHEAR as `_xldudf_SLAB_SECTION_SHEAR`, and its own newer functions with a prefix. */
const plainFormula = (formula: string): string =>
  formula.replace(/_xldudf_(SLAB\w+)/gi, (_, name: string) => name.replaceAll('_', '.')).replace(/_xl(fn|ws)\./g, '');

function cellOf(cell: ExcelJS.Cell): SheetCell {
  const { font, fill, numFmt, alignment, dataValidation, formula, value } = cell;
  const list = dataValidation?.type === 'list' ? /^"(.*)"$/.exec(String(dataValidation.formulae[0]))?.[1] : undefined;
  const side = alignment?.horizontal;
  return {
    // A date is its serial number, as in Excel.
    value: value instanceof Date ? value.getTime() / 864e5 + 25569 : cellValue(cell),
    formula: formula ? plainFormula(formula) : undefined,
    choices: list?.split(','),
    look: {
      bold: font?.bold,
      italic: font?.italic,
      size: font?.size,
      colour: colourOf(font?.color),
      fill: fill?.type === 'pattern' && fill.pattern === 'solid' ? colourOf(fill.fgColor) : undefined,
      align: side === 'left' || side === 'right' ? side : undefined,
      format: numFmt,
    },
  };
}

function pictureOf(sheet: ExcelJS.Worksheet): SheetContent['picture'] {
  const [placed] = sheet.getImages();
  const image = placed && sheet.workbook.getImage(Number(placed.imageId));
  const size = (placed?.range as unknown as Partial<ExcelJS.ImagePosition> | undefined)?.ext;
  if (image?.extension !== 'png' || !image.buffer || !size) return undefined;
  return { png: btoa(Array.from(new Uint8Array(image.buffer), (byte) => String.fromCharCode(byte)).join('')), ...size };
}

function contentOf(sheet: ExcelJS.Worksheet): SheetContent {
  if (sheet.rowCount * sheet.columnCount > MOST_CELLS)
    refuse(sheet.name, `The sheet has more than ${MOST_CELLS} cells, too many for this page.`);
  const rows = Array.from({ length: sheet.rowCount }, (_, i) => {
    const row = sheet.getRow(i + 1);
    return Array.from({ length: row.cellCount }, (_, j) => cellOf(row.getCell(j + 1)));
  });
  // The saved values of a spill would block it.
  sheet.eachRow((row) =>
    row.eachCell(({ value }) => {
      const { shareType, ref } = (value ?? {}) as { shareType?: string; ref?: string };
      const block = shareType === 'array' && ref ? parseBlock(ref) : undefined;
      for (const spilled of block ? rows.slice(block.origin.row, block.origin.row + block.rows) : [])
        for (const cell of spilled.slice(block?.origin.column).slice(0, block?.columns)) cell.value = null;
    }),
  );
  const columns = (sheet.columns ?? []).slice(0, 200);
  return {
    name: sheet.name,
    rows,
    widths: columns.map(({ width = 11 }) => width),
    formats: columns.map(({ numFmt }) => numFmt),
    hasHeader: sheet.views?.[0]?.state === 'frozen',
    picture: pictureOf(sheet),
  };
}

/** A workbook with no name Floor, and its model all on one sheet, is given the name. */
export async function openedSheets(
  bytes: ArrayBuffer,
  file: string,
): Promise<{ sheets: SheetContent[]; names: Record<string, string> }> {
  const workbook = await loadWorkbook(bytes, file);
  const sheets = workbook.worksheets.map(contentOf);
  if (sheets.length === 0) refuse(file, 'The workbook has no sheets.');
  const names = Object.fromEntries(workbook.definedNames.model.map(({ name, ranges }) => [name, ranges.join()]));
  const models = sheets.filter(({ rows }) =>
    rows.some(
      (row) => row.some(({ value }) => isTableName(value)) && row.filter(({ value }) => value !== null).length === 1,
    ),
  );
  if (models.length === 1 && !Object.keys(names).some((name) => nameKey(name) === nameKey(MODEL_NAME))) {
    const [{ name, rows }] = models;
    names[MODEL_NAME] = blockAddress(
      { sheet: sheetPrefix(name), row: 0, column: 0 },
      rows.length + 1,
      Math.max(...rows.map(({ length }) => length)),
    );
  }
  return { sheets, names };
}

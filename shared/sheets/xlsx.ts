import ExcelJS from 'exceljs';
import type { Look, SheetCell, SheetContent } from './content';

const argb = (colour: string): { argb: string } => ({ argb: `FF${colour.slice(1).toUpperCase()}` });

function applyLook(cell: ExcelJS.Cell, { bold, italic, size, colour, fill, align, format }: Look): void {
  if (bold || italic || size || colour)
    cell.font = { name: 'Calibri', bold, italic, size: size ?? 11, color: colour ? argb(colour) : undefined };
  if (fill) cell.fill = { type: 'pattern', pattern: 'solid', fgColor: argb(fill) };
  if (align) cell.alignment = { horizontal: align };
  if (format) cell.numFmt = format;
}

function fill(cell: ExcelJS.Cell, { value = null, formula, look, choices }: SheetCell): void {
  // A string is stored as a string, so it never becomes a formula.
  cell.value = formula === undefined ? value : { formula, result: value ?? undefined };
  if (look) applyLook(cell, look);
  if (choices) cell.dataValidation = { type: 'list', allowBlank: true, formulae: [`"${choices.join()}"`] };
}

/** `names` gives the address of each named range. */
export async function xlsxOf(
  sheets: readonly SheetContent[],
  names: Record<string, string> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const workbook = new ExcelJS.Workbook();
  workbook.calcProperties.fullCalcOnLoad = true;
  for (const { name, rows, widths, formats, hasHeader, merges = [], picture } of sheets) {
    const sheet = workbook.addWorksheet(name, {
      views: hasHeader ? [{ state: 'frozen', ySplit: 1 }] : [],
      pageSetup: { fitToPage: true, fitToHeight: 0 },
    });
    widths.forEach((width, k) =>
      Object.assign(sheet.getColumn(k + 1), { width }, formats?.[k] && { numFmt: formats[k] }),
    );
    rows.forEach((row, i) => row.forEach((cell, j) => fill(sheet.getCell(i + 1, j + 1), cell)));
    for (const block of merges) sheet.mergeCells(block);
    if (picture)
      sheet.addImage(workbook.addImage({ base64: picture.png, extension: 'png' }), {
        tl: { col: 0, row: 1 },
        ext: picture,
      });
  }
  workbook.definedNames.model = Object.entries(names).map(([name, address]) => ({ name, ranges: [address] }));
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

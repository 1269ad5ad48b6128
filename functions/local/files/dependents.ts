// A saved workbook cannot be recalculated here, so a sweep must not vary a cell that one of its formulas uses.

import { readFile } from 'node:fs/promises';
import { refuse } from '../../../shared/model/messages';
import { nameKey } from '../../../shared/model/names';
import { parseBlock, parseOrigin, sheetNameOf, sheetPrefix, type Origin } from '../../../shared/model/source/address';
import type { Sweep } from '../../../shared/sweep/plan';
import { fieldIn, findTarget, typedRows } from '../../../shared/sweep/targets';

const SHEET = String.raw`(?:'(?:[^']|'')+'!|[\p{L}\d_.]+!)?`;
const BLOCK = String.raw`\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+`;
const REFERENCE = new RegExp(String.raw`(?<![\w.])${SHEET}(?:${BLOCK})(?![\w(])`, 'gu');
/** These reach cells that their text does not name. */
const HIDDEN_REFERENCE = /\b(INDIRECT|OFFSET)\(|\[/i;
/** SlabSheet's own formulas read the whole model, and do not feed it. */
const OWN_FORMULA = /SLAB[._]/i;

function covers(reference: string, cell: Origin): boolean {
  const { origin, rows, columns } = parseBlock(reference);
  const block = reference.slice(origin.sheet.length);
  const isInRows = !/\d/.test(block) || (cell.row >= origin.row && cell.row < origin.row + rows);
  const isInColumns = !/[A-Z]/.test(block) || (cell.column >= origin.column && cell.column < origin.column + columns);
  return nameKey(sheetNameOf(origin)) === nameKey(sheetNameOf(cell)) && isInRows && isInColumns;
}

export async function checkNothingDepends(file: string, source: unknown, { varied }: Sweep): Promise<void> {
  if (!/\.xls[xm]$/i.test(file)) return;
  const workbook = await (await import('../../../shared/sheets/xlsx-reader')).loadWorkbook(await readFile(file), file);
  const typed = typedRows(source);
  const swept = varied.flatMap(({ what }) => {
    const { rows, column } = findTarget(typed, what);
    return rows.flatMap((row) => fieldIn(row, column.name)?.cell.address ?? []);
  });
  const rangesOf = new Map(workbook.definedNames.model.map(({ name, ranges }) => [nameKey(name), ranges]));
  for (const sheet of workbook.worksheets) {
    const prefix = sheetPrefix(sheet.name);
    sheet.eachRow((row) =>
      row.eachCell(({ formula, address }) => {
        if (!formula || OWN_FORMULA.test(formula)) return;
        const text = formula.replace(/"[^"]*"/g, '');
        const direct = (text.match(REFERENCE) ?? []).map((own) => (own.includes('!') ? own : prefix + own));
        const named = (text.match(/[\p{L}_][\p{L}\d_.]*/gu) ?? []).flatMap((word) => rangesOf.get(nameKey(word)) ?? []);
        const used = swept.find(
          (cell) => HIDDEN_REFERENCE.test(text) || [...direct, ...named].some((own) => covers(own, parseOrigin(cell))),
        );
        if (used)
          refuse(
            prefix + address,
            `This formula may use ${used}, which the sweep varies. Sweep from the task pane, which recalculates the sheet for each variant.`,
          );
      }),
    );
  }
}

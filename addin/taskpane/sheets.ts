// Whatever the pane hands over goes on a new sheet, so it can overwrite nothing.

import { sheetPrefix } from '../../shared/model/source/address';
import { freeSheetName, type SheetContent } from '../../shared/sheets/content';
import type { Workbook } from '../workbook/workbook';

/** Gives the name that the sheet took. */
export async function addNewSheet(workbook: Workbook, content: SheetContent): Promise<string> {
  const name = freeSheetName(content.name, await workbook.sheetNames());
  await workbook.addSheet({ ...content, name });
  return name;
}

export async function showNewSheet(workbook: Workbook, content: SheetContent): Promise<string> {
  const name = await addNewSheet(workbook, content);
  await workbook.select(`${sheetPrefix(name)}A1`);
  return `It is on the new sheet ${name}.`;
}

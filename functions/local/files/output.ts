import { writeFile } from 'node:fs/promises';
import { refuse } from '../../../shared/model/messages';
import type { SheetContent } from '../../../shared/sheets/content';

export async function writeOutput(file: string, contents: string | Uint8Array): Promise<void> {
  await writeFile(file, contents).catch(() =>
    refuse(file, 'The file cannot be written. Is it open in another program, or is its folder missing?'),
  );
}

export async function writeSheets(file: string, sheets: readonly SheetContent[]): Promise<void> {
  await writeOutput(file, await (await import('../../../shared/sheets/xlsx')).xlsxOf(sheets));
}

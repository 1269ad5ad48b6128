import type { IWorkbookData } from '@univerjs/core';

const KEY = 'slabsheet.workbook.1';

export function storedWorkbook(): IWorkbookData | undefined {
  try {
    return (JSON.parse(localStorage.getItem(KEY) ?? 'null') as IWorkbookData | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if the browser has no room, or keeps nothing. */
export function storeWorkbook(workbook: IWorkbookData): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(workbook));
    return true;
  } catch {
    return false;
  }
}

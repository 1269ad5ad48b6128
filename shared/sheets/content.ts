// A sheet as plain data, which Excel, Univer and the .xlsx writer each put in their own way.

import type { Cell } from '../model/source/raw';

export interface Look {
  bold?: boolean;
  italic?: boolean;
  size?: number;
  /** As #rrggbb. */
  colour?: string;
  fill?: string;
  align?: 'left' | 'right';
  format?: string;
}

export interface SheetCell {
  /** Text is always text, whatever it starts with. */
  value?: Cell;
  /** Without its equals sign. */
  formula?: string;
  look?: Look;
  choices?: readonly string[];
}

export interface SheetPicture {
  /** A PNG, in base64. */
  png: string;
  width: number;
  height: number;
}

export interface SheetContent {
  name: string;
  rows: SheetCell[][];
  /** In characters. */
  widths: number[];
  /** For whole columns, so that they hold however far a table spills. */
  formats?: (string | undefined)[];
  hasHeader?: boolean;
  /** Blocks such as B3:B5. Only a file keeps them. */
  merges?: string[];
  picture?: SheetPicture;
}

export const TEXT_FORMAT = '@';

export const LOOKS = {
  title: { bold: true, size: 14 },
  table: { bold: true, size: 12, colour: '#0f548c' },
  header: { bold: true, fill: '#dfeaf4' },
  input: { fill: '#fff8dc' },
  strong: { bold: true },
  fail: { bold: true, colour: '#c50f1f' },
  note: { italic: true, colour: '#616161' },
} as const satisfies Record<string, Look>;

/** A name that Excel allows, and that is not taken. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const stem =
    wanted
      .replace(/[\\/?*[\]:'!\p{Cc}]/gu, ' ')
      .replace(/\s+/g, ' ')
      .trim() || 'Sheet';
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` ${count}` : '';
    const name = stem.slice(0, 31 - suffix.length).trimEnd() + suffix;
    if (!taken.some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}

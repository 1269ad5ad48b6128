/** An error cell is its text, such as `#REF!`. */
export type Cell = string | number | boolean | null;

export interface RawCell {
  value: Cell;
  address?: string;
  /** A unit typed in the next cell. */
  unit?: string;
}

export interface RawField {
  header: RawCell;
  cell: RawCell;
}

/** A table as it was typed, before any name or value is checked. */
export interface RawTable {
  title: RawCell;
  /** Checked even when there are no rows. */
  headers: RawCell[];
  rows: RawField[][];
  /** The host sent 0 for every blank cell. */
  blanksAreZeros?: boolean;
  /** The host did not say which cells are merged. */
  mergesUnknown?: boolean;
}

export function isBlank(value: Cell | undefined): boolean {
  return value === null || value === undefined || (typeof value === 'string' && /^[\s\u200b\ufeff]*$/.test(value));
}

/** `Slabs, row 2, Thickness (C14)` */
export function whereOf(parts: readonly (string | undefined)[], address?: string): string {
  const place = parts.filter((part) => part).join(', ');
  return address ? (place ? `${place} (${address})` : address) : place;
}

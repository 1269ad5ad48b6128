import { withMergedValues } from '../../shared/model/source/merges';
import { isBlank, type Cell } from '../../shared/model/source/raw';
import { blanksAreZeros } from '../../shared/model/source/zero-blanks';
import { FormulaError, host } from './host';

const MAX_CELLS = 300_000;
const READING_TIMEOUT_MS = 5000;

/** An error cell arrives as an object, and goes on as its text. */
export function plainCell(value: unknown): Cell {
  if (typeof value === 'object' && value !== null) return String((value as { code?: unknown }).code ?? '#VALUE!');
  if (typeof value === 'number') return Number.isFinite(value) ? value : '#NUM!';
  return value === '' || value === undefined ? null : (value as Cell);
}

export function checkModelSize(rows: number, columns: number): void {
  if (rows * columns > MAX_CELLS)
    throw new FormulaError('The range is too large. Select only the rows of the model, not whole columns.');
}

/** Formulas that are called together share one reading of their range. One that fails or hangs gives nothing. */
function sharedReading<T>(
  read: (address: string) => Promise<T | undefined> | undefined,
): (address: string, cells: Cell[][]) => Promise<T | undefined> {
  const readings = new Map<string, Promise<T | undefined>>();
  return (address, cells) => {
    const key = address + JSON.stringify(cells);
    let reading = readings.get(key);
    if (!reading) {
      let timer: ReturnType<typeof setTimeout>;
      const timeout = new Promise<undefined>(
        (resolve) => (timer = setTimeout(() => resolve(undefined), READING_TIMEOUT_MS)),
      );
      reading = Promise.race([read(address), timeout])
        .catch(() => undefined)
        .finally(() => {
          clearTimeout(timer);
          readings.delete(key);
        });
      readings.set(key, reading);
    }
    return reading;
  };
}

const blanksAt = sharedReading((address) => host.readBlanks?.(address));
export const mergesAt = sharedReading((address) => host.readMerges?.(address));

/** Drops the empty rows at the end but one, which shows that the range does not stop short. */
function trimmed(cells: readonly Cell[][], isEmpty: (cell: Cell) => boolean): Cell[][] {
  return cells.slice(0, cells.findLastIndex((row) => !row.every(isEmpty)) + 2);
}

/** The model as the service takes it, as JSON. Where blanks came as 0 and cannot be read, the service judges each. */
export async function modelJson(range: unknown, address: string | undefined): Promise<string> {
  if (!Array.isArray(range) || range.length < 2)
    throw new FormulaError("The first argument must be the model's range, such as Floor.");
  checkModelSize(range.length, range[0].length);
  let cells = (range as unknown[][]).map((row) => row.map(plainCell));
  if (address && blanksAreZeros(cells)) {
    const blanks = await blanksAt(address, cells);
    if (blanks?.length === cells.length)
      cells = cells.map((row, i) => row.map((cell, j) => (cell === 0 && blanks[i][j] ? null : cell)));
  }
  const merges = address && !blanksAreZeros(cells) ? await mergesAt(address, cells) : undefined;
  if (address && merges) cells = withMergedValues(cells, address, merges);
  return JSON.stringify({
    cells: trimmed(cells, isBlank),
    origin: address || undefined,
    mergesUnknown: merges ? undefined : true,
  });
}

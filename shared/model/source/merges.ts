import { parseBlock, parseOrigin } from './address';
import { isBlank, type Cell } from './raw';

/**
 * A value merged down a column belongs to each row that has values of its own, so a tall title or header counts once.
 * `cells` start at `address`, and `merges` are the addresses of blocks on the same sheet.
 */
export function withMergedValues(cells: Cell[][], address: string, merges: readonly string[]): Cell[][] {
  if (merges.length === 0) return cells;
  const [start, filled] = [parseOrigin(address), cells.map((row) => [...row])];
  for (const { origin, rows } of merges.map(parseBlock)) {
    const [top, column] = [origin.row - start.row, origin.column - start.column];
    const value = cells[top]?.[column];
    for (let row = top + 1; value !== undefined && row < Math.min(top + rows, cells.length); row++)
      if (!cells[row].every(isBlank)) filled[row][column] = value;
  }
  return filled;
}

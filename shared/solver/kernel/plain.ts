// The kernel for where there is no WebAssembly.

import { panelOffset, rowOffset, triangleSize } from '../front-layout';
import type { Kernel } from './kernel';

function subtractProduct(heap: Float64Array, tile: number, rows: number, columns: number, tiles: number): void {
  for (let j = 0; j < 4; j++) {
    let [first, second, third, fourth] = [0, 0, 0, 0];
    for (let k = 0; k < 16 * tiles; k += 4) {
      const factor = heap[columns + k + j];
      first += heap[rows + k] * factor;
      second += heap[rows + k + 1] * factor;
      third += heap[rows + k + 2] * factor;
      fourth += heap[rows + k + 3] * factor;
    }
    heap[tile + 4 * j] -= first;
    heap[tile + 4 * j + 1] -= second;
    heap[tile + 4 * j + 2] -= third;
    heap[tile + 4 * j + 3] -= fourth;
  }
}

function finishTile(heap: Float64Array, tile: number, diagonal: number): void {
  for (let j = 0; j < 4; j++) {
    const column = tile + 4 * j;
    for (let k = 0; k < j; k++) {
      const factor = heap[diagonal + 4 * k + j];
      for (let i = 0; i < 4; i++) heap[column + i] -= heap[tile + 4 * k + i] * factor;
    }
    const pivot = tile === diagonal ? Math.sqrt(heap[diagonal + 5 * j]) : heap[diagonal + 5 * j];
    for (let i = 0; i < 4; i++) heap[column + i] /= pivot;
  }
}

function factorFront(heap: Float64Array, front: number, update: number, pivotTiles: number, updateTiles: number): void {
  for (let i = 0; i < pivotTiles + updateTiles; i++) {
    const rows = front + panelOffset(i, pivotTiles);
    for (let j = 0; j <= i; j++) {
      const columns = front + panelOffset(j, pivotTiles);
      if (j < pivotTiles) {
        subtractProduct(heap, rows + 16 * j, rows, columns, j);
        finishTile(heap, rows + 16 * j, columns + 16 * j);
      } else {
        const tile = update + triangleSize(i - pivotTiles) + 16 * (j - pivotTiles);
        subtractProduct(heap, tile, rows, columns, pivotTiles);
      }
    }
  }
}

export const plainKernel = (heap: Float64Array): Kernel => ({
  factorFront: (...place) => factorFront(heap, ...place),
  addUpdate(child, rows, count, front, update, pivotTiles): void {
    const pivots = 4 * pivotTiles;
    for (let i = 0; i < count; i++) {
      const row = heap[rows + i];
      const source = child + rowOffset(i, count);
      const amongPivots = front + rowOffset(row, pivotTiles);
      const inUpdate = update + rowOffset(Math.max(0, row - pivots), row) - 4 * pivots;
      for (let j = 0; j <= i; j++) {
        const column = heap[rows + j];
        heap[(column < pivots ? amongPivots : inUpdate) + 4 * column] += heap[source + 4 * j];
      }
    }
  },
  forward(front, local, pivotTiles, updateTiles): void {
    for (let row = 0; row < 4 * (pivotTiles + updateTiles); row++) {
      const start = front + rowOffset(row, pivotTiles);
      let value = heap[local + row];
      for (let j = 0; j < Math.min(row, 4 * pivotTiles); j++) value -= heap[start + 4 * j] * heap[local + j];
      heap[local + row] = row < 4 * pivotTiles ? value / heap[start + 4 * row] : value;
    }
  },
  backward(front, local, pivotTiles, updateTiles): void {
    for (let row = 4 * (pivotTiles + updateTiles) - 1; row >= 0; row--) {
      const start = front + rowOffset(row, pivotTiles);
      if (row < 4 * pivotTiles) heap[local + row] /= heap[start + 4 * row];
      const value = heap[local + row];
      for (let j = 0; j < Math.min(row, 4 * pivotTiles); j++) heap[local + j] -= heap[start + 4 * j] * value;
    }
  },
});

import { clamp } from './numbers';
import type { Point } from './point';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export function boxAround(points: readonly Point[], margin = 0): Box {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let k = 0; k < points.length; k++) {
    const { x, y } = points[k];
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function boxesOverlap(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

/** Finds boxes by place, through a uniform grid of buckets. It suits boxes of like size, such as elements. */
export class BoxIndex {
  /** Four numbers for each box, in the order of its fields. */
  private readonly limits: number[] = [];
  /** Each bucket is a chain of links, the newest first. A link is its box and the link before it. */
  private readonly newest = new Map<number, number>();
  private readonly links: number[] = [];
  private readonly lastColumn: number;
  private readonly lastRow: number;

  constructor(
    private readonly bounds: Box,
    private readonly bucketSize: number,
  ) {
    this.lastColumn = Math.floor((bounds.maxX - bounds.minX) / bucketSize);
    this.lastRow = Math.floor((bounds.maxY - bounds.minY) / bucketSize);
  }

  /** Boxes are numbered from 0 in the order in which they are added. */
  add({ minX, minY, maxX, maxY }: Box): number {
    const item = this.limits.push(minX, minY, maxX, maxY) / 4 - 1;
    const firstColumn = this.columnOf(minX);
    const lastColumn = this.columnOf(maxX);
    for (let row = this.rowOf(minY), lastRow = this.rowOf(maxY); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const key = row * (this.lastColumn + 1) + column;
        this.newest.set(key, this.links.push(item, this.newest.get(key) ?? -1) - 2);
      }
    }
    return item;
  }

  /** In the order in which they were added. */
  search({ minX, minY, maxX, maxY }: Box): number[] {
    const { limits, links } = this;
    const found: number[] = [];
    const firstRow = this.rowOf(minY);
    const firstColumn = this.columnOf(minX);
    const lastColumn = this.columnOf(maxX);
    for (let row = firstRow, lastRow = this.rowOf(maxY); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        for (
          let link = this.newest.get(row * (this.lastColumn + 1) + column) ?? -1;
          link >= 0;
          link = links[link + 1]
        ) {
          const at = 4 * links[link];
          if (limits[at] > maxX || limits[at + 1] > maxY || limits[at + 2] < minX || limits[at + 3] < minY) continue;
          // A box in several buckets is reported from the first that the search shares with it.
          const isFirst =
            (row === firstRow || row === this.rowOf(limits[at + 1])) &&
            (column === firstColumn || column === this.columnOf(limits[at]));
          if (isFirst) found.push(links[link]);
        }
      }
    }
    return found.sort((a, b) => a - b);
  }

  private columnOf(x: number): number {
    return clamp(Math.floor((x - this.bounds.minX) / this.bucketSize), 0, this.lastColumn);
  }

  private rowOf(y: number): number {
    return clamp(Math.floor((y - this.bounds.minY) / this.bucketSize), 0, this.lastRow);
  }
}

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

const MOST_BUCKETS = 1 << 18;

function copiedInto<List extends Float64Array | Int32Array>(larger: List, list: List): List {
  larger.set(list);
  return larger;
}

/** Most lists are short, and for those the built-in sort costs more to start than this does to finish. */
function sorted(items: number[]): number[] {
  if (items.length > 40) return items.sort((a, b) => a - b);
  for (let k = 1; k < items.length; k++) {
    const item = items[k];
    let place = k;
    for (; place > 0 && items[place - 1] > item; place--) items[place] = items[place - 1];
    items[place] = item;
  }
  return items;
}

/** Finds boxes by place, through a uniform grid of buckets. It suits boxes of like size, such as elements. */
export class BoxIndex {
  /** Four numbers for each box, in the order of its fields. */
  private limits = new Float64Array(64);
  private count = 0;
  /** Each bucket is a chain of links, the newest first. A link is its box and the link before it, and 0 is none. */
  private readonly newest: Int32Array;
  private links = new Int32Array(64);
  private lastLink = 0;
  private readonly bucketSize: number;
  private readonly lastColumn: number;
  private readonly lastRow: number;

  constructor(
    private readonly bounds: Box,
    bucketSize: number,
  ) {
    const [width, height] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY].map((side) => Math.max(0, side));
    this.bucketSize = Math.max(bucketSize, Math.sqrt((width * height) / MOST_BUCKETS), (width + height) / MOST_BUCKETS);
    this.lastColumn = Math.floor(width / this.bucketSize);
    this.lastRow = Math.floor(height / this.bucketSize);
    this.newest = new Int32Array((this.lastColumn + 1) * (this.lastRow + 1));
  }

  /** Boxes are numbered from 0 in the order in which they are added. */
  add({ minX, minY, maxX, maxY }: Box): number {
    const item = this.count++;
    if (4 * item === this.limits.length) this.limits = copiedInto(new Float64Array(8 * item), this.limits);
    const { limits, newest } = this;
    limits[4 * item] = minX;
    limits[4 * item + 1] = minY;
    limits[4 * item + 2] = maxX;
    limits[4 * item + 3] = maxY;
    const firstColumn = this.columnOf(minX);
    const lastColumn = this.columnOf(maxX);
    for (let row = this.rowOf(minY), lastRow = this.rowOf(maxY); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const bucket = row * (this.lastColumn + 1) + column;
        const link = (this.lastLink += 2);
        if (link === this.links.length) this.links = copiedInto(new Int32Array(2 * link), this.links);
        this.links[link] = item;
        this.links[link + 1] = newest[bucket];
        newest[bucket] = link;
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
        for (let link = this.newest[row * (this.lastColumn + 1) + column]; link > 0; link = links[link + 1]) {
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
    return sorted(found);
  }

  private columnOf(x: number): number {
    return clamp(Math.floor((x - this.bounds.minX) / this.bucketSize), 0, this.lastColumn) | 0;
  }

  private rowOf(y: number): number {
    return clamp(Math.floor((y - this.bounds.minY) / this.bucketSize), 0, this.lastRow) | 0;
  }
}

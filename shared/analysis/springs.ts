import type { Point } from '../geometry/point';
import type { Column, Named, Support, Wall } from '../model/model';
import type { Cell } from './cells';

/** Every restraint is a spring: a force of `stiffness` times `row` · unknowns, against that same movement. */
export interface Spring {
  /** What it is part of: a column, wall or support, the soil under a plate, or nothing if it only steadies. */
  owner: Holder | Cell | undefined;
  blocks: readonly number[];
  row: Float64Array;
  stiffness: number;
  /** It pushes but does not pull. */
  oneWay: boolean;
}

/** Something that has a reaction. */
export interface Holder extends Named {
  kind: 'column' | 'wall' | 'support';
  source: Column | Wall | Support;
  /** Its moments are about this point, `offset` below the reference plane. */
  at: Point;
  offset: number;
}

export const isHolder = (owner: Spring['owner']): owner is Holder => owner !== undefined && 'source' in owner;

/** Soil, springs that the user gives, and supports that let go. A rigid support may be taken either way. */
export function doesNotCreep({ owner, oneWay }: Spring): boolean {
  if (!isHolder(owner)) return owner !== undefined;
  return oneWay || ('kz' in owner.source && owner.source.kz + owner.source.kr > 0);
}

export function movementOf({ blocks, row }: Pick<Spring, 'blocks' | 'row'>, unknowns: Float64Array): number {
  let total = 0;
  for (let k = 0; k < row.length; k++) total += row[k] * unknowns[3 * blocks[(k / 3) | 0] + (k % 3)];
  return total;
}

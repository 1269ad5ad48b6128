// A fan is the corners at one node that no jump in the moments separates. They jump or kink at a change of section,
// a column's face, a beam or a line of support.

import { DisjointSets } from '../geometry/disjoint-sets';
import type { Cells, PlateCell } from './cells';
import type { Topology } from './topology';

export const nextCorner = ({ id, nodes }: PlateCell, side: number): number =>
  4 * id + (((side & 3) + 1) % nodes.length);

export interface Fans {
  count: number;
  /** For each corner. The fourth of a triangle has -1. */
  fanOf: Int32Array;
  /** The corners of fan f lie from start[f] to start[f + 1]. */
  start: Int32Array;
  corners: Int32Array;
}

function joinCorners({ plates, mesh }: Cells, { twins, lineSides }: Topology): DisjointSets {
  const kinds = new Map<PlateCell['section'], string>();
  const kindOf = ({ section, offset }: PlateCell): string => {
    if (!kinds.has(section)) kinds.set(section, JSON.stringify([section, offset]));
    return kinds.get(section) as string;
  };
  const sets = new DisjointSets(twins.length);
  for (let side = 0; side < twins.length; side++) {
    const twin = twins[side];
    if (twin < side || lineSides.has(side)) continue;
    const own = plates[side >> 2];
    const other = plates[twin >> 2];
    const isAlike = own.section === other.section || kindOf(own) === kindOf(other);
    if (!isAlike || mesh.columnOf[own.id] !== mesh.columnOf[other.id]) continue;
    sets.join(side, nextCorner(other, twin));
    sets.join(nextCorner(own, side), twin);
  }
  return sets;
}

export function findFans(cells: Cells, topology: Topology): Fans {
  const sets = joinCorners(cells, topology);
  const fanOf = new Int32Array(4 * cells.plates.length).fill(-1);
  const start = new Int32Array(fanOf.length + 2);
  let count = 0;
  for (let corner = 0; corner < fanOf.length; corner++) {
    if ((corner & 3) >= cells.plates[corner >> 2].nodes.length) continue;
    const first = sets.find(corner);
    fanOf[corner] = first === corner ? count++ : fanOf[first];
    start[fanOf[corner] + 2]++;
  }
  for (let fan = 0; fan < count; fan++) start[fan + 2] += start[fan + 1];
  const corners = new Int32Array(fanOf.length);
  for (let corner = 0; corner < fanOf.length; corner++)
    if (fanOf[corner] >= 0) corners[start[fanOf[corner] + 1]++] = corner;
  return { count, fanOf, start: start.slice(0, count + 1), corners };
}

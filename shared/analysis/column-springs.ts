import { maxBy, sum } from '../geometry/numbers';
import { leftOf, unitVector } from '../geometry/point';
import type { Footprint } from '../model/footprint';
import type { Column } from '../model/model';
import { Attachment } from './attachment';
import type { Cells } from './cells';
import { zeroRows } from './dense';
import { fittedPlane, type Seat } from './joints';
import type { Holder, Spring } from './springs';

/** `inertias` resist slopes along the footprint's width and along its depth. */
function columnProperties({ width, depth, round }: Footprint): { area: number; inertias: number[] } {
  const area = width * depth * (round ? Math.PI / 4 : 1);
  return { area, inertias: [width, depth].map((side) => (area * side ** 2) / (round ? 16 : 12)) };
}

function attach(holder: Holder, { footprint }: Column, seat: Seat, cells: Cells): Attachment {
  const { nodes: points, structure } = cells.mesh;
  // Any one node speaks for a rigid joint's bending.
  const first = maxBy(seat, ([, area]) => area) ?? [0, 0];
  const plane = structure.joints === 'rigid' ? new Map([first]) : seat;
  const bending = fittedPlane(plane, points, footprint.centre, footprint.width);
  const sliding = cells.inPlane ? [...seat] : [];
  const motion = zeroRows(cells.inPlane ? 5 : 3, 3 * (plane.size + sliding.length));
  bending.forEach((row, k) => motion[k].set(row));
  const total = sum(sliding, ([, area]) => area);
  sliding.forEach(([, area], k) => {
    const at = 3 * (plane.size + k);
    motion[3][at] = motion[4][at + 1] = area / total;
  });
  return new Attachment(holder, [...plane.keys(), ...sliding.map(([node]) => node + points.length)], motion);
}

export function columnSprings(holder: Holder, column: Column, seat: Seat, cells: Cells): Spring[] {
  const attachment = attach(holder, column, seat, cells);
  const { area, inertias } = columnProperties(column.footprint);
  const along = unitVector(column.footprint.angle);
  return [
    ...attachment.vertical(column.below > 0 ? (column.material.E * area) / column.below : 0),
    ...[along, leftOf(along)].flatMap((way, k) => attachment.storeys(way, inertias[k], column, holder.offset)),
  ];
}

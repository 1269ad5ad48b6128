import type { FlexureInputs, SectionShape } from '../codes/design-code';
import { refuse } from '../model/messages';
import type { Axis, Face, Zone } from '../model/model';
import { evaluate, type Outcome } from '../working/evaluate';
import { sizeWithUnit } from './bar-choice';
import { strengthsOf } from '../model/strengths';
import type { DesignContext } from './context';

/** A width of one zone, with bars one way on one face. `axis` is from that face to the bars' centre. */
export interface SlabSlice {
  zone: Zone;
  width: number;
  direction: Axis;
  face: Face;
  axis: number;
}

export const hasRibsAlong = ({ ribs }: Zone, direction: Axis): boolean => ribs?.directions.includes(direction) ?? false;

export function slabShape(
  { zone, width, direction, face, axis }: SlabSlice,
  { system }: Pick<DesignContext, 'system'>,
): SectionShape {
  const { thickness: h, ribs } = zone;
  // Across one-way ribs there is only the topping, with one layer of bars in its middle.
  if (ribs && !hasRibsAlong(zone, direction))
    return { b: width, h: ribs.topping, d: ribs.topping / 2, bf: width, hf: 0 };
  if (axis > 0.75 * h) {
    refuse(
      zone.where,
      `The cover and bars take ${sizeWithUnit(axis, system)} of the ${sizeWithUnit(h, system)} of ${zone.name}, which leaves no depth. Check Cover, Bar and Thickness.`,
    );
  }
  const b = ribs ? (width * ribs.width) / ribs.spacing : width;
  return { b, h, d: h - axis, bf: face === 'bottom' ? width : b, hf: ribs?.topping ?? 0 };
}

export function designSlice(slice: SlabSlice, Mu: number, Nu: number, context: DesignContext): Outcome<'As' | 'AsMin'> {
  const { code, system } = context;
  const shape = slabShape(slice, context);
  const inputs: FlexureInputs = {
    Mu,
    Nu,
    dc: slice.axis,
    bt: slice.face === 'top' ? slice.width : shape.b,
    ht: shape.hf,
    onColumns: Number(context.isOnColumns),
    ...shape,
    ...strengthsOf(slice.zone.material),
  };
  return evaluate(hasRibsAlong(slice.zone, slice.direction) ? code.ribs.flexure : code.slab.flexure, system, inputs);
}

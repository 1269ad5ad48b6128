import type { Point } from '../geometry/point';
import type { Cell, PlateCell } from './cells';
import { addScaled } from './dense';
import type { Floor } from './floor';
import { interpolation } from './loads/piece';
import { placePoint } from './loads/placement';
import { FIELD_COUNT } from './recovery';
import { movementOf } from './springs';
import type { State } from './state';

/** A point on the floor, ready to be read in any state. */
export class Probe {
  private readonly linear: number[];
  private readonly weights: Float64Array;

  constructor(
    readonly floor: Floor,
    readonly cell: Cell,
    readonly at: Point,
  ) {
    const { linear, deflection } = interpolation(cell, at);
    this.linear = linear;
    this.weights = new Float64Array(deflection);
  }

  static at(floor: Floor, point: Point): Probe | undefined {
    const element = floor.mesh.elementAt(point);
    const cell = element === undefined ? placePoint(floor, point)?.cell : floor.cells.plates[element];
    return cell && new Probe(floor, cell, point);
  }

  /** The plate whose moments it reads. A lone beam and a rigid joint have none. */
  get plate(): PlateCell | undefined {
    const { cell, floor } = this;
    return cell.kind === 'plate' && (floor.structure.joints !== 'rigid' || floor.mesh.columnOf[cell.id] < 0)
      ? cell
      : undefined;
  }

  deflection(state: State): number {
    return this.deflectionIn(state.movements);
  }

  deflectionIn(movements: Float64Array): number {
    return movementOf({ blocks: this.cell.nodes, row: this.weights }, movements);
  }

  pressure(state: State): number {
    const soil = this.cell.kind === 'plate' ? this.cell.zone.soil : undefined;
    const pressure = (soil?.subgrade ?? 0) * this.deflection(state);
    return soil?.compressionOnly ? Math.max(0, pressure) : pressure;
  }

  fields(state: State): Float64Array {
    const values = new Float64Array(FIELD_COUNT);
    const { plate } = this;
    if (plate) this.linear.forEach((weight, k) => addScaled(values, state.fieldsAt(4 * plate.id + k), weight));
    return values;
  }
}

/** A symmetric tensor, given as its x, y and xy parts from `first`, resolved on two directions. */
export function resolve(fields: ArrayLike<number>, first: number, a: Point, b: Point): number {
  return fields[first] * a.x * b.x + fields[first + 1] * a.y * b.y + fields[first + 2] * (a.x * b.y + a.y * b.x);
}

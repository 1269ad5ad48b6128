import { groupBy } from '../../geometry/numbers';
import { scale } from '../../geometry/point';
import type { Cell, Cells } from '../cells';
import { addScaled } from '../dense';
import { addStrainForces, STRAIN_COUNT } from '../strains';
import { interpolation, isSamePiece, quadrature, type LoadPiece, type TendonPiece } from './piece';

const byCell = <Piece extends { cell: Cell }>(pieces: Piece[]): Map<number, Piece[]> =>
  groupBy(pieces, ({ cell }) => cell.id);

/** Loads as they lie on the elements. */
export class Loads {
  /** Over the whole of each plate. */
  readonly pressure: Float64Array;
  readonly pieces: LoadPiece[] = [];
  /** For each element, the curvatures and stretches that it would take up if it were free. */
  strains?: Float64Array;
  /** Each element's forces for the part of those that is not even over it. */
  unevenStrains?: Float64Array;
  isHeated = false;
  /** Tendons whose own tension counts as part of the section, which leaves only the secondary effects of their loads. */
  tendons: TendonPiece[] = [];
  private tendonsByCell?: Map<number, TendonPiece[]>;
  private twin?: Loads;
  private keepsForces = false;
  private forces?: Float64Array;
  private byCell?: Map<number, LoadPiece[]>;

  constructor(private readonly cells: Cells) {
    this.pressure = new Float64Array(cells.plates.length);
  }

  /** The same in every direction. */
  addStrain(cell: number, curvature: number, stretch: number): void {
    this.strains ??= new Float64Array(STRAIN_COUNT * this.cells.all.length);
    addScaled(this.strains, Float64Array.of(curvature, curvature, 0, stretch, stretch, 0), 1, STRAIN_COUNT * cell);
    this.isHeated = true;
  }

  add(other: Loads, factor: number): this {
    addScaled(this.pressure, other.pressure, factor);
    for (const piece of other.pieces)
      this.pieces.push(
        factor === 1
          ? piece
          : {
              ...piece,
              load: factor * piece.load,
              moment: scale(piece.moment, factor),
              push: piece.push && scale(piece.push, factor),
            },
      );
    for (const piece of other.tendons) this.tendons.push({ ...piece, factor: factor * piece.factor });
    this.isHeated ||= other.isHeated;
    if (other.strains) addScaled((this.strains ??= new Float64Array(other.strains.length)), other.strains, factor);
    return this;
  }

  /** Strains and tendons are not compared, so loads that have any are never the same. */
  isSameAs(other: Loads): boolean {
    return (
      [this, other].every(
        ({ strains, unevenStrains, tendons }) => !strains && !unevenStrains && tendons.length === 0,
      ) &&
      this.pieces.length === other.pieces.length &&
      this.pressure.every((pressure, id) => pressure === other.pressure[id]) &&
      this.pieces.every((piece, k) => isSamePiece(piece, other.pieces[k]))
    );
  }

  /** Only for use once every load is on. */
  piecesOn(cell: number): readonly LoadPiece[] | undefined {
    if (this.twin) return this.twin.piecesOn(cell);
    return this.pieces.length > 0 ? (this.byCell ??= byCell(this.pieces)).get(cell) : undefined;
  }

  tendonsIn(cell: number): readonly TendonPiece[] | undefined {
    return this.tendons.length > 0 ? (this.tendonsByCell ??= byCell(this.tendons)).get(cell) : undefined;
  }

  /** The same loads, with the tendons' own tension counted in the section. */
  withTendons(tendons: TendonPiece[]): Loads {
    const other = new Loads(this.cells).add(this, 1);
    [other.tendons, other.twin, this.keepsForces] = [tendons, this, true];
    return other;
  }

  /** Each element's equivalent nodal forces. Only for use once every load is on. */
  elementForces(): Float64Array {
    if (this.twin) return this.twin.elementForces();
    if (this.keepsForces) return (this.forces ??= this.integrate()).slice();
    return this.integrate();
  }

  private integrate(): Float64Array {
    const { plates, forceCount } = this.cells;
    const forces = new Float64Array(forceCount);
    for (const { id, start, matrices } of plates) {
      if (this.pressure[id] !== 0) addScaled(forces, matrices.pressureForces, this.pressure[id], start);
    }
    for (const { cell, shape, load, moment, push } of this.pieces) {
      for (const { at, weight } of quadrature(shape)) {
        const { linear, deflection } = interpolation(cell, at);
        for (let k = 0; k < deflection.length; k++) forces[cell.start + k] += weight * load * deflection[k];
        for (let k = 0; k < linear.length; k++) {
          const share = weight * linear[k];
          const node = cell.start + 3 * k;
          forces[node + 1] += share * moment.x;
          forces[node + 2] += share * moment.y;
          if (!push) continue;
          forces[node + 3 * linear.length] += share * push.x;
          forces[node + 3 * linear.length + 1] += share * push.y;
        }
      }
    }
    if (this.unevenStrains) addScaled(forces, this.unevenStrains, 1);
    if (this.strains) addStrainForces(forces, this.cells, this.strains);
    return forces;
  }
}

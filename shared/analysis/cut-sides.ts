// Nodal forces also hold what passes sideways between neighbours. That cancels in a cut's total, but not in a part
// of its line, so it is taken out using the smooth fields. What passes into a beam goes to the beam.

import type { PlateCell } from './cells';
import { FORCE, levelOf, type Chord, type Crossing, type CutLine } from './cut-line';
import { nextCorner } from './fans';
import type { Floor } from './floor';
import { FIELD, FIELD_COUNT } from './recovery';
import { Tape } from './tape';

const { M, V, T, N } = FORCE;
const { Mx, My, Mxy, Vx, Vy, Nx, Ny, Nxy } = FIELD;

/** Places in the numbers kept for each side. `own` and `other` are each two fans, on this side of it and beyond. */
const SIDE = {
  chord: 0,
  beamChord: 1,
  own: 2,
  other: 4,
  fraction: 6,
  ownWeight: 7,
  otherWeight: 8,
  outward: 9,
  /** 1 if the side runs from behind the line to ahead of it. */
  sense: 11,
  /** Half its length, less the length that lies behind the line. */
  excess: 12,
  shearShare: 13,
  position: 14,
} as const;
const SIDE_COUNT = 15;

const tape = new Tape();
const own = new Float64Array(FIELD_COUNT);
const shared = new Float64Array(FIELD_COUNT);

export class CrossedSides {
  private readonly sides: Float64Array;

  constructor(
    floor: Floor,
    private readonly line: CutLine,
    chords: readonly Chord[],
  ) {
    tape.begin();
    chords.forEach(({ crossings }, index) => {
      for (const crossing of crossings) this.measure(floor, chords, index, crossing);
    });
    this.sides = tape.take();
  }

  add(forces: Float64Array, fields: Float64Array): void {
    const { sides } = this;
    const { x: cos, y: sin } = this.line.normal;
    for (let k = 0; k < sides.length; k += SIDE_COUNT) {
      this.readFields(k, fields);
      const beamChord = sides[k + SIDE.beamChord] | 0;
      const passing = beamChord < 0 ? shared : own;
      const x = sides[k + SIDE.outward];
      const y = sides[k + SIDE.outward + 1];
      const sense = sides[k + SIDE.sense];
      const excess = sides[k + SIDE.excess];
      const shearShare = sides[k + SIDE.shearShare];
      const bending = excess * (passing[Mx] * x * x + passing[My] * y * y + 2 * passing[Mxy] * x * y);
      const twisting = sense * ((shared[My] - shared[Mx]) * x * y + shared[Mxy] * (x * x - y * y));
      const vertical = (1 - shearShare) * twisting + excess * (passing[Vx] * x + passing[Vy] * y);
      const turning = sense * excess * shearShare * twisting;
      const outwardAhead = x * cos + y * sin;
      const outwardAlong = y * cos - x * sin;
      const moment = bending * outwardAhead - turning * outwardAlong;
      const torque = bending * outwardAlong + turning * outwardAhead - sides[k + SIDE.position] * vertical;
      const axial = excess * (passing[Nx] * x * cos + passing[Ny] * y * sin + passing[Nxy] * (x * sin + y * cos));
      for (let to = 4 * (sides[k + SIDE.chord] | 0), sign = 1; sign >= -1 && to >= 0; to = 4 * beamChord, sign -= 2) {
        forces[to + M] += sign * moment;
        forces[to + V] += sign * vertical;
        forces[to + T] += sign * torque;
        forces[to + N] += sign * axial;
      }
    }
  }

  private readFields(k: number, fields: Float64Array): void {
    const { sides } = this;
    const fraction = sides[k + SIDE.fraction];
    const ownWeight = sides[k + SIDE.ownWeight];
    const otherWeight = sides[k + SIDE.otherWeight];
    const a = sides[k + SIDE.own] | 0;
    const b = sides[k + SIDE.own + 1] | 0;
    const c = sides[k + SIDE.other] | 0;
    const d = sides[k + SIDE.other + 1] | 0;
    for (let i = 0; i < FIELD_COUNT; i++) {
      own[i] = (1 - fraction) * fields[a + i] + fraction * fields[b + i];
      shared[i] = ownWeight * own[i] + otherWeight * ((1 - fraction) * fields[c + i] + fraction * fields[d + i]);
    }
  }

  private measure(floor: Floor, chords: readonly Chord[], index: number, { side, fraction, position }: Crossing): void {
    const { recovery, topology, cells, mesh } = floor;
    const cell = chords[index].item as PlateCell;
    const beam = topology.beamOnSide.get(side);
    const beamChord = beam ? chords.findIndex(({ item }) => item === beam) : -1;
    const twin = topology.twins[side];
    if (twin < 0 && beamChord < 0) return;
    const from = cell.corners[side & 3];
    const to = cell.corners[nextCorner(cell, side) & 3];
    const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
    const sense = levelOf(this.line, from) < 0 ? 1 : -1;
    const beyond = twin < 0 ? side : twin;
    const other = cells.plates[beyond >> 2];
    // A joint's own moments mean little, so its neighbour speaks for both.
    const ownWeight = 0.5 + (Number(mesh.columnOf[other.id] >= 0) - Number(mesh.columnOf[cell.id] >= 0)) / 2;
    const at = tape.reserve(SIDE_COUNT);
    const { values } = tape;
    values[at + SIDE.chord] = index;
    values[at + SIDE.beamChord] = beamChord;
    values[at + SIDE.own] = recovery.placeOf(side);
    values[at + SIDE.own + 1] = recovery.placeOf(nextCorner(cell, side));
    values[at + SIDE.other] = recovery.placeOf(nextCorner(other, beyond));
    values[at + SIDE.other + 1] = recovery.placeOf(beyond);
    values[at + SIDE.fraction] = fraction;
    values[at + SIDE.ownWeight] = twin < 0 ? 0 : ownWeight;
    values[at + SIDE.otherWeight] = twin < 0 ? 0 : 1 - ownWeight;
    values[at + SIDE.outward] = (to.y - from.y) / length;
    values[at + SIDE.outward + 1] = (from.x - to.x) / length;
    values[at + SIDE.sense] = sense;
    values[at + SIDE.excess] = sense * (0.5 - fraction) * length;
    values[at + SIDE.shearShare] = (cell.matrices.shearShares[side & 3] + other.matrices.shearShares[beyond & 3]) / 2;
    values[at + SIDE.position] = position;
  }
}

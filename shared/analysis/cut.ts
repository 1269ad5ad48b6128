// Forces across a line, from the elements' nodal forces, so that they balance the loads at any mesh size.
// Each is the work done on everything behind the line when that moves rigidly. docs/theory.md has the derivation.

import { lengthOf, middleOf, overlapOf, type Interval } from '../geometry/numbers';
import { direction, distance, dot, leftOf, scale, type Point } from '../geometry/point';
import type { PlateCell } from './cells';
import { levelOf, positionOf, traceCut, type Chord, type Crossing, type CutLine } from './cut-line';
import { addScaled } from './dense';
import type { Floor } from './floor';
import { measureOf, partBelow } from './loads/piece';
import { pullBetween } from './loads/tendon-loads';
import { resolve } from './probe';
import { FIELD, FIELD_COUNT, nextCorner } from './recovery';
import { WRENCH, type State } from './state';

/** Places in a list of forces. Moments are about each element's axis, and `T` is about the line's origin. */
export const FORCE = { M: 0, V: 1, T: 2, N: 3 } as const;
const { M, V, T, N } = FORCE;

export const cellOf = ({ item }: Chord): Extract<Chord['item'], { kind: string }> | undefined =>
  'kind' in item ? item : undefined;

/** The geometry of a crossed side: its outward normal, its direction from behind the line to ahead, and more. */
interface CrossedSide extends Crossing {
  outward: Point;
  forward: Point;
  /** Half its length, less the length that lies behind the line. */
  excess: number;
  shearShare: number;
  /** The chord of a beam that runs along it. */
  beamChord: number;
}

const own = new Float64Array(FIELD_COUNT);
const shared = new Float64Array(FIELD_COUNT);
const centroid = { x: 0, y: 0 };
let lastForces = new Float64Array(0);

export class Cut {
  readonly chords: Chord[];
  private readonly along: Point;
  private readonly level = (point: Point): number => levelOf(this.line, point);
  private readonly sides: CrossedSide[][];
  private readonly behind: { size: number; centroid: Point }[];

  constructor(
    private readonly floor: Floor,
    readonly line: CutLine,
  ) {
    this.chords = traceCut(floor, line);
    this.along = leftOf(line.normal);
    this.sides = this.chords.map((chord) => chord.crossings.map((crossing) => this.crossedSide(chord, crossing)));
    this.behind = this.chords.map(({ item, crossings }) =>
      measureOf(crossings.length > 0 ? partBelow(item.corners, this.level) : []),
    );
  }

  /** M, V, T and N for each chord in turn. They hold only until any cut is asked again. */
  forces(state: State): Float64Array {
    if (lastForces.length < 4 * this.chords.length) lastForces = new Float64Array(8 * this.chords.length);
    const forces = lastForces;
    for (let k = 0; k < 4 * this.chords.length; k++) forces[k] = 0;
    this.chords.forEach((chord, index) => {
      const to = 4 * index;
      this.addNodalForces(forces, to, chord, state);
      this.addLoadsBehind(forces, index, state);
      for (const side of this.sides[index]) this.addSideCorrection(forces, to, chord.item as PlateCell, side, state);
    });
    return forces;
  }

  /** Adds the forces on the part of a chord that lies in a stretch of the line. */
  addShare(total: Float64Array, forces: Float64Array, index: number, stretch: Interval): void {
    const chord = this.chords[index];
    const share = shareOf(chord, stretch);
    if (share === 0) return;
    for (let k = 0; k < 4; k++) total[k] += share * forces[4 * index + k];
    if (share >= 1) return;
    const middle = middleOf({ from: Math.max(chord.from, stretch.from), to: Math.min(chord.to, stretch.to) });
    total[T] += share * forces[4 * index + V] * (middleOf(chord) - middle);
  }

  /** Everything that crosses the line. */
  total(state: State): Float64Array {
    const [total, forces] = [new Float64Array(4), this.forces(state)];
    const { from, to } = this.line;
    // A beam on the very end of the line counts as crossing it.
    this.chords.forEach((_, index) => this.addShare(total, forces, index, { from: from - 1e-5, to: to + 1e-5 }));
    return total;
  }

  private crossedSide({ item, levels }: Chord, crossing: Crossing): CrossedSide {
    const { corners, matrices } = item as PlateCell;
    const k = crossing.side & 3;
    const [from, to] = [corners[k], corners[(k + 1) % corners.length]];
    const running = direction(from, to);
    const sense = levels[k] < 0 ? 1 : -1;
    const beam = this.floor.topology.beamOnSide.get(crossing.side);
    return {
      side: crossing.side,
      fraction: crossing.fraction,
      position: crossing.position,
      outward: { x: running.y, y: -running.x },
      forward: scale(running, sense),
      excess: sense * (0.5 - crossing.fraction) * distance(from, to),
      shearShare: matrices.shearShares[k],
      beamChord: beam ? this.chords.findIndex((chord) => chord.item === beam) : -1,
    };
  }

  /** The work of a force down at a point, and of moments that press the +x and +y sides down. */
  private addWork(forces: Float64Array, to: number, at: Point, force: number, pressX: number, pressY: number): void {
    const { line, along } = this;
    forces[to + M] += force * this.level(at) + pressX * line.normal.x + pressY * line.normal.y;
    forces[to + V] -= force;
    forces[to + T] += force * positionOf(line, at) + pressX * along.x + pressY * along.y;
  }

  /** The work of a force in plane that acts `arm` above the axis. */
  private addInPlaneWork(forces: Float64Array, to: number, x: number, y: number, arm: number): void {
    const pushing = x * this.line.normal.x + y * this.line.normal.y;
    forces[to + M] += arm * pushing;
    forces[to + T] += arm * (x * this.along.x + y * this.along.y);
    forces[to + N] -= pushing;
  }

  axisOf({ item }: Chord): number {
    return 'kind' in item ? item.axis : this.floor.topology.cellsAtNode[item.nodes[0]][0].axis;
  }

  private addNodalForces(forces: Float64Array, to: number, chord: Chord, { forces: nodal }: State): void {
    const { corners, start } = chord.item;
    for (let k = 0; k < corners.length; k++) {
      if (chord.levels[k] >= 0) continue;
      const at = start + 3 * k;
      this.addWork(forces, to, corners[k], nodal[at], nodal[at + 1], nodal[at + 2]);
      const inPlane = at + 3 * corners.length;
      if (this.floor.cells.inPlane)
        this.addInPlaneWork(forces, to, nodal[inPlane], nodal[inPlane + 1], this.axisOf(chord));
    }
  }

  /** The size of the part of a shape that is behind the line. Its centroid is left in `centroid`. */
  private measureBehind(shape: readonly Point[]): number {
    if (shape.length !== 2) {
      const part = measureOf(partBelow(shape, this.level));
      Object.assign(centroid, part.centroid);
      return part.size;
    }
    // Tendons leave very many short lines, so these make no garbage.
    const a = shape[0];
    const b = shape[1];
    const first = levelOf(this.line, a);
    const second = levelOf(this.line, b);
    if (first >= 0 && second >= 0) return 0;
    const from = first < 0 ? 0 : first / (first - second);
    const to = second < 0 ? 1 : first / (first - second);
    centroid.x = a.x + ((from + to) / 2) * (b.x - a.x);
    centroid.y = a.y + ((from + to) / 2) * (b.y - a.y);
    return (to - from) * Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
  }

  private addLoadsBehind(forces: Float64Array, index: number, state: State): void {
    const [chord, to] = [this.chords[index], 4 * index];
    const { item } = chord;
    if (!('kind' in item)) {
      // A column acts at its centre, as it does in a frame.
      for (const holder of item.holders.filter(({ at }) => this.level(at) < 0)) {
        const reaction = state.reactions.get(holder) as Float64Array;
        this.addWork(
          forces,
          to,
          holder.at,
          -reaction[WRENCH.force],
          -reaction[WRENCH.pressX],
          -reaction[WRENCH.pressY],
        );
        this.addInPlaneWork(
          forces,
          to,
          -reaction[WRENCH.alongX],
          -reaction[WRENCH.alongY],
          this.axisOf(chord) - holder.offset,
        );
      }
      return;
    }
    if (item.kind === 'plate') {
      const { size, centroid: middle } = this.behind[index];
      this.addWork(forces, to, middle, size * (state.loads.pressure[item.id] - state.soilPressure[item.id]), 0, 0);
    }
    for (const { shape, load, moment, push } of state.loads.piecesOn(item.id) ?? []) {
      const size = this.measureBehind(shape);
      if (size === 0) continue;
      this.addWork(forces, to, centroid, size * load, size * moment.x, size * moment.y);
      if (push) this.addInPlaneWork(forces, to, size * push.x, size * push.y, item.axis);
    }
    for (const { from, to: end, factor } of state.loads.tendonsIn(item.id) ?? []) {
      const before = levelOf(this.line, from.at);
      const after = levelOf(this.line, end.at);
      if (before < 0 === after < 0) continue;
      // The loads behind add up to the tendon's tension here, so taking that away leaves the secondary effect.
      const { at, force, lift, height } = pullBetween(from, end, before / (before - after));
      const share = before < 0 ? -factor : factor;
      this.addWork(forces, to, at, -share * lift, 0, 0);
      this.addInPlaneWork(forces, to, share * force.x, share * force.y, item.axis + height);
    }
  }

  /**
   * Nodal forces also hold what passes sideways between neighbours. That cancels in the total, but not in a part
   * of the line, so it is taken out using the smooth fields. What passes into a beam goes to the beam.
   */
  private addSideCorrection(
    forces: Float64Array,
    to: number,
    cell: PlateCell,
    crossed: CrossedSide,
    state: State,
  ): void {
    const { side, fraction, position, outward, forward, excess, beamChord } = crossed;
    const { recovery, topology, cells, mesh } = this.floor;
    const twin = topology.twins[side];
    if (twin < 0 && beamChord < 0) return;
    const fields = state.concreteFields;
    recovery.readBetween(own, fields, side, nextCorner(cell, side), fraction);
    let { shearShare } = crossed;
    if (twin >= 0) {
      const other = cells.plates[twin >> 2];
      // A joint's own moments mean little, so its neighbour speaks for both.
      const ownWeight = 0.5 + (Number(mesh.columnOf[other.id] >= 0) - Number(mesh.columnOf[cell.id] >= 0)) / 2;
      recovery.readBetween(shared, fields, nextCorner(other, twin), twin, fraction);
      for (let i = 0; i < FIELD_COUNT; i++) shared[i] += ownWeight * (own[i] - shared[i]);
      shearShare = (shearShare + other.matrices.shearShares[twin & 3]) / 2;
    } else shared.fill(0);
    const passing = beamChord < 0 ? shared : own;
    const bending = excess * resolve(passing, FIELD.Mx, outward, outward);
    const twisting = resolve(shared, FIELD.Mx, outward, forward);
    const vertical =
      (1 - shearShare) * twisting + excess * (passing[FIELD.Vx] * outward.x + passing[FIELD.Vy] * outward.y);
    const { normal } = this.line;
    const moment = bending * dot(normal, outward) + excess * shearShare * twisting * dot(normal, forward);
    const torque =
      bending * dot(this.along, outward) +
      excess * shearShare * twisting * dot(this.along, forward) -
      position * vertical;
    const axial = excess * resolve(passing, FIELD.Nx, outward, normal);
    forces[to + M] += moment;
    forces[to + V] += vertical;
    forces[to + T] += torque;
    forces[to + N] += axial;
    if (beamChord >= 0) addScaled(forces, [moment, vertical, torque, axial], -1, 4 * beamChord);
  }
}

/** How much of a chord lies in a stretch. One of no length is all in or all out. */
export function shareOf(chord: Interval, stretch: Interval): number {
  const length = lengthOf(chord);
  if (length > 1e-4) return Math.max(0, overlapOf(chord, stretch)) / length;
  const middle = middleOf(chord);
  return Number(middle >= stretch.from && middle < stretch.to);
}

// Forces across a line, from the elements' nodal forces, so that they balance the loads at any mesh size.
// Each is the work done on everything behind the line when that moves rigidly. docs/theory.md has the derivation.

import { lengthOf, middleOf, overlapOf, type Interval } from '../geometry/numbers';
import { FORCE, traceCut, type Chord, type CutLine } from './cut-line';
import { CrossedSides } from './cut-sides';
import { CutWork } from './cut-work';
import type { Floor } from './floor';
import type { State } from './state';

export { FORCE };

export const cellOf = ({ item }: Chord): Extract<Chord['item'], { kind: string }> | undefined =>
  'kind' in item ? item : undefined;

let lastForces = new Float64Array(0);

/** What a cut needs to read any state. It is far smaller than the chords, and so can be kept. */
export class CutReader {
  private readonly work: CutWork;
  private readonly sides: CrossedSides;
  private readonly size: number;

  constructor(floor: Floor, line: CutLine, chords: readonly Chord[]) {
    this.work = new CutWork(floor, line, chords);
    this.sides = new CrossedSides(floor, line, chords);
    this.size = 4 * chords.length;
  }

  /** M, V, T and N for each chord in turn. They hold only until any cut is asked again. */
  forces(state: State): Float64Array {
    if (lastForces.length < this.size) lastForces = new Float64Array(2 * this.size);
    for (let k = 0; k < this.size; k++) lastForces[k] = 0;
    this.work.add(lastForces, state);
    this.sides.add(lastForces, state.concreteFields);
    return lastForces;
  }
}

export class Cut extends CutReader {
  constructor(
    floor: Floor,
    readonly line: CutLine,
    readonly chords: Chord[] = traceCut(floor, line),
  ) {
    super(floor, line, chords);
  }

  /** Adds the forces on the part of a chord that lies in a stretch of the line. */
  addShare(total: Float64Array, forces: Float64Array, index: number, stretch: Interval): void {
    const chord = this.chords[index];
    const share = shareOf(chord, stretch);
    if (share === 0) return;
    for (let k = 0; k < 4; k++) total[k] += share * forces[4 * index + k];
    if (share >= 1) return;
    const middle = middleOf({ from: Math.max(chord.from, stretch.from), to: Math.min(chord.to, stretch.to) });
    total[FORCE.T] += share * forces[4 * index + FORCE.V] * (middleOf(chord) - middle);
  }

  /** Everything that crosses the line. */
  total(state: State): Float64Array {
    const [total, forces] = [new Float64Array(4), this.forces(state)];
    const { from, to } = this.line;
    // A beam on the very end of the line counts as crossing it.
    this.chords.forEach((_, index) => this.addShare(total, forces, index, { from: from - 1e-5, to: to + 1e-5 }));
    return total;
  }
}

/** How much of a chord lies in a stretch. One of no length is all in or all out. */
export function shareOf(chord: Interval, stretch: Interval): number {
  const length = lengthOf(chord);
  if (length > 1e-4) return Math.max(0, overlapOf(chord, stretch)) / length;
  const middle = middleOf(chord);
  return Number(middle >= stretch.from && middle < stretch.to);
}

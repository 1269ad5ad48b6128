import type { Analysis } from '../../analysis/analysis';
import type { PlateCell } from '../../analysis/cells';
import { cellOf, FORCE, type Cut } from '../../analysis/cut';
import type { Chord } from '../../analysis/cut-line';
import { zeroRows } from '../../analysis/dense';
import type { PerState } from '../../analysis/loading';
import { resolve } from '../../analysis/probe';
import { FIELD, FIELD_COUNT, nextCorner } from '../../analysis/recovery';
import type { State } from '../../analysis/state';
import { lengthOf, middleOf, sum, type Interval } from '../../geometry/numbers';
import { direction, dot, leftOf, type Point } from '../../geometry/point';
import type { Mark } from '../../layout/stations';
import type { Band } from '../../layout/strip';
import type { Zone } from '../../model/model';
import { cutAcross, designActions } from '../band-cut';

/** Places in a section's values. Then come three smooth moments a sample (mn, mt and twist), and a tension a part. */
export const VALUE = { M: 0, V: 1, N: 2, designM: 3 } as const;
export const FIRST_SAMPLE = 4;

/** The slab at one station of a strip, without the webs of beams, and its forces in each state. */
export interface SlabSection {
  origin: Point;
  normal: Point;
  width: number;
  /** The width of each different section of slab. */
  parts: { zone: Zone; width: number }[];
  /** Where the slab is, across the strip. */
  samples: Interval[];
  /** A joint holds the forces of beams too, so a line through one says nothing of the slab alone. */
  mixesBeams: boolean;
  values: PerState;
}

interface Sample extends Interval {
  cell: PlateCell;
  chord: Chord;
}

function without(stretches: readonly Interval[], gap: Interval): Interval[] {
  return stretches
    .flatMap(({ from, to }) => [
      { from, to: Math.min(to, gap.from) },
      { from: Math.max(from, gap.to), to },
    ])
    .filter((stretch) => lengthOf(stretch) > 1e-9);
}

/** Where the webs of beams that run along the strip lie. */
function websAcross(cut: Cut): Interval[] {
  return cut.chords.flatMap((chord) => {
    const cell = cellOf(chord);
    if (cell?.kind !== 'beam' || !cell.beam.web || cell.beam.inertia !== undefined) return [];
    const cosine = Math.abs(dot(direction(cell.corners[0], cell.corners[1]), cut.line.normal));
    const half = cell.beam.web.width / 2 / Math.max(cosine, 0.25);
    return [{ from: chord.from - half, to: chord.to + half }];
  });
}

const isAlike = (a: Zone, b: Zone): boolean =>
  a.thickness === b.thickness && a.top === b.top && a.material === b.material && a.ribs === b.ribs;

const smooth = new Float64Array(FIELD_COUNT);
const farEnd = new Float64Array(FIELD_COUNT);

function addSample(
  values: Float64Array,
  to: number,
  { cell, chord, from, to: end }: Sample,
  normal: Point,
  state: State,
): void {
  const first = chord.crossings[0];
  const second = chord.crossings[1];
  const towardsSecond = ((from + end) / 2 - first.position) / (second.position - first.position);
  const { floor, fields } = state;
  floor.recovery.readBetween(smooth, fields, first.side, nextCorner(cell, first.side), first.fraction);
  floor.recovery.readBetween(farEnd, fields, second.side, nextCorner(cell, second.side), second.fraction);
  for (let i: number = FIELD.Mx; i <= FIELD.Mxy; i++) smooth[i] += towardsSecond * (farEnd[i] - smooth[i]);
  const across = leftOf(normal);
  values[to] = resolve(smooth, FIELD.Mx, normal, normal);
  values[to + 1] = resolve(smooth, FIELD.Mx, across, across);
  values[to + 2] = resolve(smooth, FIELD.Mx, normal, across);
}

/** Beams just outside a strip can reach into it with their webs. */
const reachOfWebs = ({ floor }: Analysis): number =>
  Math.max(0, ...floor.structure.beams.map(({ web }) => (web?.width ?? 0) / 2));

/** Nothing where the strip has no slab. */
export function slabSection(analysis: Analysis, band: Band, mark: Mark): SlabSection | undefined {
  const { floor } = analysis;
  const margin = reachOfWebs(analysis);
  const cut = cutAcross(floor, band, mark, { from: band.across.from - margin, to: band.across.to + margin });
  const webs = websAcross(cut);
  const stretches = webs.reduce(without, [{ from: band.across.from - 1e-7, to: band.across.to + 1e-7 }]);
  const samples: Sample[] = [];
  const parts: SlabSection['parts'] = [];
  for (const chord of cut.chords) {
    const cell = cellOf(chord);
    if (cell?.kind !== 'plate') continue;
    for (const stretch of stretches) {
      const sample = { cell, chord, from: Math.max(stretch.from, chord.from), to: Math.min(stretch.to, chord.to) };
      if (lengthOf(sample) < 1e-4) continue;
      samples.push(sample);
      const part = parts.find(({ zone }) => isAlike(zone, cell.zone));
      if (part) part.width += lengthOf(sample);
      else parts.push({ zone: cell.zone, width: lengthOf(sample) });
    }
  }
  const width = sum(samples, lengthOf);
  if (width < 0.005) return undefined;

  const { normal, origin } = cut.line;
  const own = new Float64Array(4);
  const firstTension = FIRST_SAMPLE + 3 * samples.length;
  const partOf = cut.chords.map(cellOf).map((cell) =>
    Math.max(
      0,
      parts.findIndex(({ zone }) => cell?.kind === 'plate' && isAlike(zone, cell.zone)),
    ),
  );
  const cells = cut.chords.map(cellOf);
  const arms = cells.map((cell) =>
    cell?.kind === 'plate' ? floor.cells.offsetOf(cell.zone.top - cell.zone.thickness / 2) - cell.axis : 0,
  );
  const rows = zeroRows(analysis.states.length, firstTension + parts.length);
  const values = analysis.states.map((state, k) => {
    const result = rows[k];
    const forces = cut.forces(state);
    for (let index = 0; index < cells.length; index++) {
      if (cells[index]?.kind === 'beam') continue;
      own[0] = own[1] = own[2] = own[3] = 0;
      for (const stretch of stretches) cut.addShare(own, forces, index, stretch);
      const actions = designActions(own, arms[index], state, floor.cells);
      result[VALUE.M] += own[FORCE.M];
      result[VALUE.V] += own[FORCE.V];
      result[VALUE.N] += own[FORCE.N];
      result[VALUE.designM] += actions.M;
      result[firstTension + partOf[index]] += actions.N;
    }
    samples.forEach((sample, index) => addSample(result, FIRST_SAMPLE + 3 * index, sample, normal, state));
    return result;
  });
  const mixesBeams =
    webs.length > 0 &&
    cut.chords.some(
      (chord) => !cellOf(chord) && middleOf(chord) > band.across.from && middleOf(chord) < band.across.to,
    );
  return { origin, normal, width, parts, samples, mixesBeams, values };
}

/** The tension across a section. Compression in one part does not cancel tension in another. */
export function tensionOf({ parts }: SlabSection, values: Float64Array): number {
  let total = 0;
  for (let k = values.length - parts.length; k < values.length; k++) total += Math.max(0, values[k]);
  return total;
}

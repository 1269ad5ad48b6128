// The cracks that a history leaves: their width, and whether their steel holds.

import type { Floor } from '../analysis/floor';
import { CRACK_WIDTH } from '../codes/service/crack-width';
import { divide, groupBy, pairs, sum } from '../geometry/numbers';
import { advance, distance, leftOf, type Point } from '../geometry/point';
import type { Axis, Face, Model } from '../model/model';
import { STEEL_STRESS } from '../sections/bending-working';
import { flipped, neutralAxis, stressAt, type Shape } from '../sections/cracked-section';
import { evaluate, type Outcome } from '../working/evaluate';
import { ACTION, ACTION_COUNT } from './actions';
import type { CrackedRun, SolvedStep } from './cracked-run';
import { together, type Bars } from './placed-steel';
import { STRETCHED, type CrackingSection } from './section';
import { SPREAD } from './slab-sections';

export interface Crack {
  section: CrackingSection;
  face: Face;
  bars?: Bars;
  /** Under the load that stays. There is none where there is no steel. */
  width?: Outcome<'wk' | 'sr' | 'strain' | 'ratio'>;
  stress?: number;
  /** The greatest in any step. */
  peakStress?: number;
  fault?: 'yields' | 'no steel';
  stressWorking?: () => Outcome;
}

/** Places round a crack, in thicknesses along its bars and across them. A crack gathers the strain of about a thickness. */
const WINDOW = [-0.25, 0.25].flatMap((x) =>
  pairs(divide({ from: -SPREAD / 2, to: SPREAD / 2 }, 6)).map(([from, to]) => ({ x, y: (from + to) / 2 })),
);
/** Stands for bars too far apart to space the cracks. */
const FAR_APART = 1e3;

function meanOver(window: readonly number[], actions: Float64Array, place: number): number {
  let total = 0;
  for (let k = 0; k < window.length; k++) total += actions[ACTION_COUNT * window[k] + place];
  return total / window.length;
}

export class CrackFinder {
  private readonly inPlate: Map<number, number[]>;
  private readonly windows = new Map<number, number[]>();

  constructor(
    private readonly sections: readonly CrackingSection[],
    private readonly floor: Floor,
    private readonly model: Model,
  ) {
    this.inPlate = groupBy(sections.keys(), (s) => sections[s].cell.id);
  }

  find(run: CrackedRun): Crack[] {
    const { ratios } = run.steps[run.steps.length - 1].memory;
    const cracks: Crack[] = [];
    for (let k = 0; k < ratios.length; k++) if (ratios[k] > 1) cracks.push(this.crackAt(k >> 1, k & 1, run));
    return cracks;
  }

  /** The sections along a crack, over a few thicknesses. Their mean does not grow without end as the mesh is refined. */
  private windowOf(s: number): number[] {
    const { at, along, direction, kind } = this.sections[s];
    if (!direction) return [s];
    const known = this.windows.get(s);
    if (known) return known;
    const { h } = kind.shape;
    const found: number[] = [];
    for (const { x, y } of WINDOW) {
      const own = this.sectionAt(advance(advance(at, along, x * h), leftOf(along), y * h), direction);
      if (own !== undefined && this.sections[own].kind.shape.h === h) found.push(own);
    }
    this.windows.set(s, found.length > 0 ? found : [s]);
    return this.windows.get(s) ?? [s];
  }

  private sectionAt(point: Point, direction: Axis): number | undefined {
    let nearest: number | undefined;
    let least = Infinity;
    for (const s of this.inPlate.get(this.floor.mesh.elementAt(point) ?? -1) ?? []) {
      const gap = this.sections[s].direction === direction ? distance(this.sections[s].at, point) : Infinity;
      if (gap >= least) continue;
      nearest = s;
      least = gap;
    }
    return nearest;
  }

  private meanShape(window: readonly number[], s: number, side: number, bars: Bars | undefined): Shape {
    const { kind, direction } = this.sections[s];
    const shape = side === 0 ? kind.shape : flipped(kind.shape);
    if (!direction) return shape;
    const bonded = window.map((own) => this.sections[own].kind.shape).find(({ Ap }) => Ap > 0);
    const isTopping = shape.d === shape.dc;
    return {
      ...shape,
      As: bars?.area ?? 0,
      d: bars && !isTopping ? shape.h - bars.axis : shape.d,
      Ap: sum(window, (own) => this.sections[own].kind.shape.Ap) / window.length,
      dp: bonded ? (side === 0 ? bonded.dp : shape.h - bonded.dp) : 0,
    };
  }

  private crackAt(s: number, side: number, run: CrackedRun): Crack {
    const { system, service } = this.model;
    const [section, face, window] = [this.sections[s], STRETCHED[side], this.windowOf(s)];
    const { material, fr } = section.kind;
    const bars = together(
      window.map((own) => this.sections[own].kind.bars[face]).filter((own) => own !== undefined),
      1 / window.length,
    );
    const mean = this.meanShape(window, s, side, bars);
    const hasTendons = mean.Ap > 0 && mean.dp > mean.h / 2;
    if (mean.As === 0 && !hasTendons) return { section, face, fault: 'no steel' };

    const shape = mean.As > 0 ? mean : { ...mean, d: mean.dp };
    const analysed = ({ actions, condition }: SolvedStep): Record<'M' | 'N' | 'n' | 'x' | 'stress', number> => {
      const meanOf = (place: number): number => meanOver(window, actions, place);
      const [M, N] = [(1 - 2 * side) * meanOf(ACTION.M) + meanOf(ACTION.twisting), meanOf(ACTION.N)];
      const n = (condition.aged * material.Es) / material.E;
      // Bars alone take a pull only if something holds the other face.
      const held = N > 0 ? { ...shape, Asc: Math.max(shape.Asc, shape.As / 1000) } : shape;
      const x = neutralAxis(held, n, M, N);
      return { M, N, n, x, stress: Math.max(0, n * stressAt(held, x, n, M, N, shape.d)) };
    };
    const all = run.steps.map(analysed);
    const final = all[run.steps.indexOf(run.final)];
    const peakStress = Math.max(...all.map(({ stress }) => stress));
    const db = bars?.diameter ?? 0;
    const bt = section.direction && side === 1 ? 1 : shape.b;
    const width = evaluate(CRACK_WIDTH, system, {
      stress: final.stress,
      x: final.x,
      h: shape.h,
      d: shape.d,
      bt,
      db,
      As: bars?.area ?? (shape.As || shape.Ap),
      cover: Math.max(0, shape.h - shape.d - db / 2),
      spacing: bars ? Math.min(section.direction ? Infinity : bt, (bt * Math.PI * db ** 2) / 4 / bars.area) : FAR_APART,
      fct: fr,
      Es: material.Es,
      Ec: material.E,
      sustained: Number(run.history.isSustained),
      limit: service.crackLimit,
    });
    const stressWorking = (): Outcome =>
      evaluate(STEEL_STRESS, system, { ...shape, ...final, E: material.Es / final.n });
    const fault = peakStress > material.fy ? 'yields' : undefined;
    return { section, face, bars, width, stress: final.stress, peakStress, fault, stressWorking };
  }
}

// The curvature that each section has beyond that of plain, whole concrete, in one step.

import { Bending, crackedShare, type Condition, type Forces } from '../sections/bending';
import { flipped } from '../sections/cracked-section';
import { ACTION, ACTION_COUNT } from './actions';
import type { CrackingSection, SectionKind } from './section';

/** For each face of each section: the greatest stress so far over the cracking stress, and the share ζ. */
export type Memory = Record<'ratios' | 'shares', Float64Array>;

export interface StepCondition extends Omit<Condition, 'E' | 'n'> {
  /** The share of the cracking stress that the concrete has by now. */
  gain: number;
  compliance: number;
  /** The actions of the earlier steps, each times its weight. */
  earlier: Float64Array;
}

/** Twisting adds to the moments as in Wood-Armer, but smoothly: much less than this share of the cracking moment hardly counts. */
const TWIST_ROUNDING = 0.5;

export const conditionOf = (
  { material }: SectionKind,
  { law, aged, shrinkage }: Omit<Condition, 'E' | 'n'>,
): Condition => ({
  law,
  aged,
  shrinkage,
  E: material.E,
  n: material.Es / material.E,
});

/** The forces on one face of a section, which is 0 for the soffit. */
export function readForces(
  into: Forces,
  actions: Float64Array,
  s: number,
  face: number,
  { compliance, earlier }: StepCondition,
): Forces {
  const [at, sign] = [ACTION_COUNT * s, 1 - 2 * face];
  into.M = sign * actions[at] + actions[at + ACTION.twisting];
  into.N = actions[at + ACTION.N];
  into.creepM = (compliance - 1) * into.M + sign * earlier[at] + earlier[at + ACTION.twisting];
  into.creepN = (compliance - 1) * into.N + earlier[at + ACTION.N];
  return into;
}

/** What sections of one kind and direction have in common. Each round reads it for every section, so it is flat. */
interface Response {
  faces: Bending[];
  fr: number;
  crackingStress: number;
  rounding: number;
  /** What the steel of a whole section adds to the curvature, for a unit of each. */
  now: number;
  later: number;
  N: number;
  creepN: number;
  shrinkage: number;
  /** In a solid slab: the step to the section at right angles, and Poisson's ratio. Otherwise 0. */
  across: number;
  poisson: number;
}

function responseOf({ kind, cell, direction }: CrackingSection, condition: StepCondition): Response {
  const faces = [kind.shape, flipped(kind.shape)].map((shape) => new Bending(shape, conditionOf(kind, condition)));
  const { whole, gross, stress } = faces[0];
  const later = whole.creepM - gross.M;
  const isSolid = cell.kind === 'plate' && !cell.zone.ribs;
  return {
    faces,
    fr: kind.fr,
    crackingStress: Math.max(1, kind.fr * condition.gain),
    rounding: (TWIST_ROUNDING * Math.max(kind.fr, 1e6)) / stress.M,
    now: whole.M - gross.M + (condition.compliance - 1) * later,
    later,
    N: whole.N - gross.N,
    creepN: whole.creepN - gross.N,
    shrinkage: whole.shrinkage * condition.shrinkage,
    across: isSolid ? (direction === 'X' ? 1 : -1) : 0,
    poisson: isSolid ? cell.zone.material.poisson : 0,
  };
}

export class Softening {
  /** Two for each section, as `Imposed` takes them. */
  readonly curvatures: Float64Array;
  /** About how much more flexible than the elements each of those makes them. */
  readonly flexibilities: Float64Array;
  /** What the last actions would leave. */
  readonly memory: Memory;
  readonly faces: Bending[][];
  private readonly kept: Float64Array;
  private readonly responses: Response[];
  private readonly forces: Forces = { M: 0, N: 0, creepM: 0, creepN: 0 };

  /** Cracks that were there before time passes lose half of their tension stiffening. New ones are at first loading. */
  constructor(
    sections: readonly CrackingSection[],
    private readonly condition: StepCondition,
    private readonly before: Memory,
    isSustained: boolean,
  ) {
    const shared = new Map<SectionKind, Response>();
    this.responses = sections.map((section) => {
      let response = shared.get(section.kind);
      if (!response) shared.set(section.kind, (response = responseOf(section, condition)));
      return response;
    });
    this.faces = this.responses.map(({ faces }) => faces);
    this.kept = before.shares.map((share, k) =>
      isSustained ? crackedShare(condition.law, before.ratios[k], this.faces[k >> 1][k & 1].softness, true) : share,
    );
    this.memory = { ratios: before.ratios.slice(), shares: this.kept.slice() };
    this.curvatures = new Float64Array(2 * sections.length);
    this.flexibilities = new Float64Array(2 * sections.length);
  }

  /** It fills in the actions' `twisting`. */
  respondTo(actions: Float64Array): void {
    this.curvatures.fill(0);
    this.flexibilities.fill(0);
    for (let s = 0; s < this.responses.length; s++) {
      this.addWhole(s, actions);
      this.addCracks(s, actions);
    }
  }

  /** What the steel takes off while the section is whole. In a solid slab, twist and the Poisson effect fall in step. */
  private addWhole(s: number, actions: Float64Array): void {
    const { compliance, earlier } = this.condition;
    const { curvatures } = this;
    const response = this.responses[s];
    const { now, later, poisson } = response;
    const at = ACTION_COUNT * s;
    const N = actions[at + ACTION.N];
    const creepN = (compliance - 1) * N + earlier[at + ACTION.N];
    const own = now * actions[at] + later * earlier[at];
    curvatures[2 * s] += own + response.N * N + response.creepN * creepN + response.shrinkage;
    if (response.across === 0) return;
    const other = s + response.across;
    curvatures[2 * s] -= (poisson / 2) * (now * actions[ACTION_COUNT * other] + later * earlier[ACTION_COUNT * other]);
    curvatures[2 * other] -= (poisson / 2) * own;
    curvatures[2 * s + 1] += (1 + poisson) * (now * actions[at + ACTION.Mxy] + later * earlier[at + ACTION.Mxy]);
  }

  private addCracks(s: number, actions: Float64Array): void {
    const { condition, memory, kept, curvatures, flexibilities } = this;
    const { faces, fr, crackingStress, rounding } = this.responses[s];
    const at = ACTION_COUNT * s;
    const Mxy = actions[at + ACTION.Mxy];
    const root = Math.sqrt(Mxy * Mxy + rounding * rounding);
    const twisting = (actions[at + ACTION.twisting] = (Mxy * Mxy) / root);
    for (let face = 0; face < 2; face++) {
      const k = 2 * s + face;
      const bending = faces[face];
      const M = (1 - 2 * face) * actions[at] + twisting;
      const ratio = (bending.stress.M * M + bending.stress.N * actions[at + ACTION.N]) / crackingStress;
      const fresh = crackedShare(condition.law, ratio, bending.softness, false);
      const share = Math.max(fresh, kept[k]);
      memory.ratios[k] = Math.max(ratio, this.before.ratios[k]);
      memory.shares[k] = share;
      const opening = share > 0 ? bending.opening(readForces(this.forces, actions, s, face, condition)) : 0;
      if (opening === 0) continue;
      const slope = (Mxy / root) * (2 - (Mxy * Mxy) / (root * root));
      curvatures[2 * s] += (1 - 2 * face) * share * opening;
      curvatures[2 * s + 1] += slope * share * opening;
      const elastic = bending.gross.M * condition.compliance;
      const growth = fresh > kept[k] ? (2 * (1 - share) * opening * bending.stress.M) / (ratio * Math.max(1, fr)) : 0;
      const flexibility = (share * (1 / bending.softness - 1)) / condition.compliance + growth / elastic;
      flexibilities[2 * s] += flexibility;
      flexibilities[2 * s + 1] +=
        slope * slope * flexibility + (2 * share * opening * rounding ** 2) / (root * root * root) / elastic;
    }
  }
}

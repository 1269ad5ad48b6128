// What the design asks of a code. Every number is in engine units, and strengths include the code's factors.

import type { UnitSystem } from '../units/quantities';
import type { Calculation } from '../working/calculation';
import type { BarSize } from './bars';
import type { CombinationRule } from './combination-rules';

export interface Strengths {
  fc: number;
  fy: number;
  fyv: number;
  Es: number;
  lambda: number;
}

/** A web `b` wide, with a flange `bf` by `hf` on the compressed face. Without one, `bf` is `b`. */
export interface SectionShape {
  b: number;
  h: number;
  d: number;
  bf: number;
  hf: number;
}

/** `Nu` is tension at mid-depth. */
export type FlexureInputs = Strengths & SectionShape & { Mu: number; Nu: number; dc: number };
export type CapacityInputs = Strengths & SectionShape & { As: number };
export type ShearInputs = Strengths & { Vu: number; Nu: number; b: number; h: number; d: number };
export type TorsionInputs = ShearInputs & { Tu: number; axis: number };

/** Moments are about the column's centre, and coordinates are from it along its own axes. */
export interface PunchingInputs extends Strengths {
  Vu: number;
  Mx: number;
  My: number;
  d: number;
  /** The critical section's length, its extent along x and y, and its centroid. */
  b0: number;
  bx: number;
  by: number;
  xc: number;
  yc: number;
  /** Its moments and product of inertia about that centroid. */
  Jx: number;
  Jy: number;
  Jxy: number;
  /** The point that is checked. */
  x: number;
  y: number;
  /** The loaded area's long side over its short one. */
  beta: number;
  /** 4 inside the slab, 3 at an edge and 2 at a corner. */
  sides: number;
}

export type PunchingResult = 'vu' | 'vc' | 'ratio' | 'Mfx' | 'Mfy';
export type PunchingSteelInputs = Strengths & { vu: number; vc: number; b0: number; d: number; db: number };

export interface PunchingRules {
  /** How far the critical section lies from the loaded area, in effective depths. */
  offset: number;
  /** Openings nearer than this many slab thicknesses cast a shadow on it. */
  openingReach: number;
  section: Calculation<PunchingInputs, PunchingResult>;
  /** Beyond the last line of shear reinforcement. */
  outerSection: Calculation<PunchingInputs, PunchingResult>;
  /** `Avs` is the area in one line round the column over the spacing of the lines. */
  steel: Record<'studs' | 'links', Calculation<PunchingSteelInputs, 'Avs' | 'sMax' | 's0Max' | 'gMax'>>;
  /** The width beyond each face of the column in which the moment transfer is reinforced, in slab thicknesses. */
  transferReach: number;
  integrity: Calculation<{ Ab: number }, 'count' | 'As'>;
}

export interface MaterialRules {
  strength: 'cylinder' | 'cube';
  modulus: Calculation<{ fc: number; wc: number; lambda: number }, 'Ec'>;
  /** `lambda` where it is not given, from the unit weight. */
  lightweight: Calculation<{ wc: number }, 'lambda'>;
  defaults: Record<UnitSystem, { fy: number; Es: number }>;
  /** Its failures are strengths that the code does not cover. */
  scope: Calculation<Strengths>;
  /** Its failures are strengths that the code's formulas will cap. */
  caps: Calculation<Strengths>;
}

export interface PatternRule {
  /** The share of the factored live load that is placed in patterns. */
  factor: number;
  /** Patterns are needed where live load over dead load is above this. */
  threshold: number;
}

export type SpacingInputs = Strengths & { h: number; db: number; cover: number; twoWay: number };

/** `cover` is the lesser of the clear cover and half the clear spacing; `below` the depth of concrete cast under the bar. */
export type AnchorageInputs = Strengths & { db: number; d: number; cover: number; below: number };

/** The hand methods for two-way slabs. `alpha` is a beam's stiffness over its slab's, and `betaT` an edge beam's in torsion. */
export interface FrameRules {
  /** A T or L whose web is `bw` by `hw` overall, with a flange `bf` by `hf`. */
  torsionConstant: Calculation<{ bw: number; hw: number; bf: number; hf: number }, 'C'>;
  /** `l2a` and `l2b` are the spans across the frame on each side, or 0 where there is none. */
  equivalentColumn: Calculation<
    { Kc: number; Ecs: number; C: number; c2: number; l2a: number; l2b: number; beamRatio: number },
    'Kt' | 'Kec'
  >;
  shares: Calculation<
    { l1: number; l2: number; alpha: number; betaT: number },
    'exterior' | 'sagging' | 'interior' | 'beam'
  >;
  /** `edge` is 0 for an interior span, or else the column of the code's table of end spans, from 1. */
  directDesign: Calculation<
    { wu: number; l1: number; ln: number; edge: number },
    'Mo' | 'exterior' | 'sagging' | 'interior'
  >;
  /** One check for each limit on the direct design method. */
  directDesignLimits: Calculation<
    Record<'spans' | 'aspect' | 'step' | 'offset' | 'uneven' | 'liveRatio' | 'beamSpread', number>
  >;
  /** The furthest from the centreline that hogging may be taken, as a share of the span. */
  furthestFace: number;
  /** How far a flange reaches from a beam for its stiffness, in slab thicknesses. */
  flangeReach: number;
  twoWayThickness: Calculation<
    { ln: number; fy: number; aspect: number; alpha: number; drops: number; freeEdge: number },
    'hMin'
  >;
  /** `ends` is the number that are continuous, or -1 for a cantilever. */
  oneWayThickness: Calculation<{ l1: number; fy: number; ends: number }, 'hMin'>;
}

export interface DesignCode {
  name: string;
  materials: MaterialRules;
  bars: Record<UnitSystem, readonly BarSize[]>;
  combinations: Record<'strength' | 'service', readonly CombinationRule[]>;
  patterns: Record<'twoWay' | 'oneWay', PatternRule>;
  /** A column strip's width on each side of its line, as a share of the shorter span. */
  columnStripShare: number;
  slab: {
    flexure: Calculation<FlexureInputs, 'As' | 'AsMin'>;
    shear: Calculation<ShearInputs, 'Vr'>;
    spacing: Calculation<SpacingInputs, 'sMin' | 'sMax'>;
  };
  ribs: {
    flexure: Calculation<FlexureInputs, 'As' | 'AsMin'>;
  };
  beam: {
    flexure: Calculation<FlexureInputs, 'As' | 'Asc' | 'AsMin'>;
    shear: Calculation<ShearInputs, 'Avs' | 'AvsMin' | 'Vr' | 'Vmax' | 'sMax'>;
    torsion: Calculation<TorsionInputs, 'Ats' | 'Al' | 'AlMin' | 'AvtMin' | 'sMax'>;
    /** The flange's reach beyond one face of the web. `sides` is 2 for a T and 1 for an L. */
    flange: Calculation<{ hf: number; ln: number; sw: number; sides: number }, 'overhang'>;
  };
  capacity: Calculation<CapacityInputs, 'Mr'>;
  /** `shift` is how far a bar runs past where it is needed, and `hook` the leg of a right-angle hook. */
  anchorage: Calculation<AnchorageInputs, 'ld' | 'lap' | 'shift' | 'hook'>;
  punching: PunchingRules;
  frames: FrameRules;
}

import type { Calculation } from '../working/calculation';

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
}

export interface ThicknessInputs {
  /** The longer span, clear and from centre to centre, and the shorter one. A one-way slab has only one. */
  ln: number;
  l1: number;
  ls: number;
  aspect: number;
  alpha: number;
  drops: number;
  freeEdge: number;
  /** How many ends of the shorter span are continuous, or -1 for a cantilever. */
  ends: number;
  oneWay: number;
  fy: number;
  fc: number;
  Ec: number;
  /** Dead load, own weight included, and live load. */
  g: number;
  q: number;
  h: number;
  d: number;
}

/** The thickness that spares a slab a calculation of its deflections. */
export type ThicknessRules = Record<'twoWay' | 'oneWay', Calculation<ThicknessInputs, 'hMin'>>;

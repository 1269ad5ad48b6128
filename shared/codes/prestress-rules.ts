import type { Calculation, Provision } from '../working/calculation';
import type { Factor } from './combination-rules';
import type { Strengths } from './design-code';

export const STRESS_STAGES = ['transfer', 'service', 'long-term'] as const;
export type StressStage = (typeof STRESS_STAGES)[number];

export const PRESTRESS_CLASSES = ['no tension', 'uncracked', 'cracked'] as const;
export type PrestressClass = (typeof PRESTRESS_CLASSES)[number];

/**
 * `M` is about the centroid, and `N` is tension. `Zt` and `Zb` are the section moduli at the top and the soffit.
 * `ftGiven` is the user's limit on tension, or 0.
 */
export type FibreInputs = Record<
  'M' | 'N' | 'Ag' | 'Zt' | 'Zb' | 'fc' | 'fci' | 'lambda' | 'twoWay' | 'ftGiven',
  number
>;

/** Both limits are positive. */
export type FibreStresses = Calculation<FibreInputs, 'top' | 'bottom' | 'compression' | 'tension' | 'ratio'>;

/** The stress at the jack, and the greatest at transfer: along the tendon, and at an anchor. */
export type TendonInputs = Record<'fpu' | 'fpj' | 'fpi' | 'fpa', number>;

/**
 * `ln` is the span and `Lp` the tendon's length. `ft` is this face's greatest tension in service, and `Nc` the force
 * in the part that it stretches.
 */
export type PrestressedInputs = Strengths &
  Record<
    | 'b'
    | 'h'
    | 'd'
    | 'Mu'
    | 'Nu'
    | 'Aps'
    | 'dp'
    | 'fpe'
    | 'fpu'
    | 'Ep'
    | 'bonded'
    | 'ln'
    | 'Lp'
    | 'ft'
    | 'Nc'
    | 'onColumns'
    | 'overColumn'
    | 'panel',
    number
  >;

/**
 * `Vp` is the shear that the tendons' slope carries, which is already out of `Vu`. `M0` is the moment that takes the
 * prestress off the stretched face, and `Apt` the area of the tendons if they are in that half of the depth.
 */
export type WebTendons = Record<'fpc' | 'Vp' | 'M0' | 'Aps' | 'Apt' | 'dp' | 'fpe' | 'fpu' | 'Ep' | 'bonded', number>;

export interface PrestressRules {
  flexure: Calculation<PrestressedInputs, 'As' | 'AsMin' | 'fps' | 'a'>;
  fibres: Record<PrestressClass, Record<StressStage, FibreStresses>> & {
    /** Otherwise the user must give the limit of the cracked class. */
    hasCrackedLimit: boolean;
  };
  /** Replaces `vc` in the punching of a column that is well inside the slab. It may use the precompression, `fpc`. */
  punching?: Provision;
  /** Replace the steps of the same names in shear and torsion, where there is precompression. */
  shear?: Record<string, Provision>;
  /** The code's own method for a beam with tendons in its web. `torsion` goes on top of `shear`. Steps may use `WebTendons`. */
  beams?: Record<'shear', Record<string, Provision>> & { torsion?: Record<string, Provision> };
  tendon: Calculation<TendonInputs, 'ratio'>;
  /** The factors on self weight and on prestress at transfer, besides 1 and 1. */
  transfer?: readonly [number, number];
  /** The share of live load that is sustained. */
  sustained: Factor;
}

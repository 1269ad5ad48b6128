// How one concrete creeps, shrinks and gains strength.

import type { DesignCode } from '../codes/design-code';
import { AGEING, CEMENTS } from '../codes/service/creep';
import { MEAN_TENSILE_STRENGTH, TIME_FACTOR, type InertiaRule } from '../codes/service/rules';
import { CYLINDER_OVER_CUBE } from '../model/build/materials';
import type { Climate } from '../model/history';
import type { UnitSystem } from '../units/quantities';
import { provision, type Calculation } from '../working/calculation';
import { evaluate, type Outcome } from '../working/evaluate';
import type { Worked } from '../working/explain';
import { AGEING_COEFFICIENT, type Law } from './bending';

export const cylinderStrength = (fc: number, code: DesignCode | undefined): number =>
  code?.materials.strength === 'cube' ? CYLINDER_OVER_CUBE * fc : fc;

/** `fc` is the cylinder strength. */
export function crackingStress(
  fc: number,
  lambda: number,
  inertia: InertiaRule | undefined,
  system: UnitSystem,
): Outcome<'fr'> {
  return evaluate(inertia?.cracking ?? MEAN_TENSILE_STRENGTH, system, { fc, lambda });
}

const MULTIPLIER: Calculation<{ days: number }, 'phi'> = {
  title: 'Long-term multiplier',
  source: 'ACI 318-14',
  glossary: { days: { label: 'Days that the load has stayed', quantity: 'number' } },
  results: ['phi'],
  steps: { phi: provision('Factor for that time', 'number', TIME_FACTOR, 'Table 24.2.4.1.3', 'ξ') },
  checks: {},
};

export class Ageing {
  readonly law: Law;
  /** The share of creep that a stress has if it grows gradually. */
  readonly chi: number;

  /** `concrete` has the cylinder strength and the notional size. Coefficients that are given scale those of the model. */
  constructor(
    private readonly climate: Climate & { inertia?: InertiaRule },
    private readonly concrete: { fc: number; h0: number },
    private readonly firstAge: number,
    private readonly system: UnitSystem,
  ) {
    this.law = climate.inertia?.law ?? 'interpolation';
    this.chi = climate.inertia ? 1 : AGEING_COEFFICIENT;
  }

  /** The share of its modulus or its tensile strength that it has at an age. */
  gain(of: 'gainE' | 'gainF', age: number): number {
    return this.climate.inertia || age >= 28 ? 1 : this.model(age, age).get(of);
  }

  creep(age: number, loaded: number): number {
    const { creep, finalAge } = this.climate;
    const of = (now: number, then: number): number => this.creepOutcome(now, then).get('phi');
    return of(age, loaded) * (creep === undefined ? 1 : creep / of(finalAge, this.firstAge));
  }

  /** Since the first load. */
  shrinkage(age: number): number {
    const { shrinkage, finalAge, inertia } = this.climate;
    if (inertia) return 0;
    // Under water nothing dries, so a strain that is given follows the curve for air.
    const of = (now: number, humidity?: number): number => this.model(now, this.firstAge, humidity).get('shrinkage');
    return shrinkage === undefined ? of(age) : (shrinkage * of(age, 0.5)) / of(finalAge, 0.5);
  }

  worked(age: number): Worked[] {
    const { creep, shrinkage, inertia } = this.climate;
    const isGiven = creep !== undefined && (shrinkage !== undefined || inertia !== undefined);
    const about =
      creep === undefined && shrinkage === undefined ? 'For the first load' : 'For the one that is not given';
    return isGiven || age <= this.firstAge ? [] : [{ outcome: this.creepOutcome(age, this.firstAge), about }];
  }

  private creepOutcome(age: number, loaded: number): Outcome<'phi'> {
    return this.climate.inertia ? evaluate(MULTIPLIER, this.system, { days: age - loaded }) : this.model(age, loaded);
  }

  private model(
    t: number,
    t0: number,
    humidity = this.climate.humidity,
  ): Outcome<'phi' | 'shrinkage' | 'gainE' | 'gainF'> {
    const { creepModel, cement } = this.climate;
    const inputs = { ...this.concrete, RH: 100 * humidity, speed: CEMENTS.indexOf(cement) - 1, t0, t };
    return evaluate(AGEING[creepModel], this.system, inputs);
  }
}

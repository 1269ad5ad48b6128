// Prestress is an action on the concrete, so in shear it counts as each code's axial compression does.

import { combine, type Arrangement, type PerState } from '../../analysis/loading';
import { PRESTRESS_CASES } from '../../prestress/tendon';
import { amend, type Calculation } from '../../working/calculation';
import type { DesignContext } from '../context';

/** Less than this is not counted. */
const LEAST = 0.3e6;

/** The mean compression on a section: that of the prestress, or less if the loads take some away. `place` is that of N. */
export function precompressionOn(
  values: PerState,
  place: number,
  area: number,
  arrangement: Arrangement,
  { model, analysis }: DesignContext,
): number {
  const final = model.tendons.length > 0 && analysis.loadings.find(({ name }) => name === PRESTRESS_CASES.final);
  if (!final) return 0;
  const stress =
    -Math.max(...[final.full, analysis.withWholePrestress(arrangement)].map((own) => combine(own, values)[place])) /
    area;
  return stress < LEAST ? 0 : stress;
}

const amended = new WeakMap<Calculation, Calculation>();

/** A check of shear or torsion, with the code's gain where there is precompression and no tension. */
export function withPrecompression<Own extends Calculation<never, string>>(
  calculation: Own,
  { fpc, Nu }: Record<'fpc' | 'Nu', number>,
  { code }: DesignContext,
  reliesOnTendons = false,
): Own {
  const { shear: steps } = code.prestress;
  const isPrestressed = fpc > 0 || reliesOnTendons;
  if (!steps || !isPrestressed || Nu > 0) return calculation;
  const own = calculation as unknown as Calculation;
  if (!amended.has(own)) amended.set(own, amend(own, { steps }));
  return amended.get(own) as unknown as Own;
}

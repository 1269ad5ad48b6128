// A load history as steps, in each of which the load changes or time passes.

import { nameOfFactors, type CaseFactor } from '../codes/combination-rules';
import type { History, ServiceSettings } from '../model/history';
import type { Ageing } from '../sections/ageing';

export interface Step {
  name: string;
  kind: 'load' | 'peak' | 'time';
  /** The ages at its start and its end. */
  from: number;
  age: number;
  factors: readonly CaseFactor[];
  /** Partitions are built just before it. */
  hasPartitions?: boolean;
}

export function stepsOf({ stages, isSustained }: History, { finalAge, partitionsTakePeak }: ServiceSettings): Step[] {
  return stages.flatMap(({ name, age, factors, peak, hasPartitions }, k): Step[] => {
    const isLast = k === stages.length - 1;
    const until = isLast ? (isSustained ? finalAge : age) : stages[k + 1].age;
    const peakAt = (now: number, own: string): Step[] =>
      peak ? [{ name: `${own}, peak`, kind: 'peak', from: now, age: now, factors: peak }] : [];
    const [first, ...rest]: Step[] = [
      ...peakAt(age, name),
      { name, kind: 'load', from: age, age, factors },
      ...(until > age
        ? [
            {
              name: isLast ? 'Final' : `Before ${stages[k + 1].name}`,
              kind: 'time',
              from: age,
              age: until,
              factors,
            } as const,
          ]
        : []),
      ...(isLast && partitionsTakePeak && stages.some((own) => own.hasPartitions) ? peakAt(until, 'Final') : []),
    ];
    return [{ ...first, hasPartitions }, ...rest];
  });
}

export const changesNothing = (step: Step, before: Step): boolean =>
  step.kind !== 'time' && nameOfFactors(step.factors) === nameOfFactors(before.factors);

/**
 * The strain at the end of the last step is that of `compliance` times its stress, and of each earlier step's stress
 * times its weight. All are on the modulus at 28 days.
 */
export function creepWeights(steps: readonly Step[], ageing: Ageing): { compliance: number; weights: number[] } {
  const { age } = steps[steps.length - 1];
  const compliances = steps.map(
    ({ kind, from }) => 1 / ageing.gain('gainE', from) + (kind === 'time' ? ageing.chi : 1) * ageing.creep(age, from),
  );
  return {
    compliance: compliances[steps.length - 1],
    weights: compliances.slice(1).map((next, k) => compliances[k] - next),
  };
}

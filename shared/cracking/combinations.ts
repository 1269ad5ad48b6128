// The combinations that are solved with cracking, in place of their linear results.

import type { Analysis } from '../analysis/analysis';
import { Log, type Message } from '../model/messages';
import { faultsIn } from './faults';
import type { ServiceFloor } from './service-floor';

export function withCracking(linear: Analysis, of: ServiceFloor): { analysis: Analysis; messages: Message[] } {
  const log = new Log();
  const states = of.model.combinations.flatMap(({ name, where, history }) => {
    if (!history) return [];
    const run = of.follow(history);
    const faults = run.failure
      ? [run.failure]
      : faultsIn(of.cracksOf(run), of.model.system).map((fault) => `${fault}. Its results cannot be trusted`);
    for (const fault of faults) log.warn(where, `${name}: ${fault}.`);
    return [[name, run.failure ? undefined : run.state()] as const];
  });
  return { analysis: linear.replacing(new Map(states)), messages: log.messages };
}

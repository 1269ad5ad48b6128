import { maxBy, sum } from '../geometry/numbers';
import { messageText, Refusal } from '../model/messages';
import { RATED_ITEMS } from '../model/schema/rate-table';
import { findTable } from '../results/catalogue';
import { rowsOf } from '../results/queries';
import type { Run } from '../results/run';
import { largestLongTerm } from '../results/tables/summary';
import { verdictOf } from '../results/verdict';
import type { QuantityRow } from '../design/quantities';
import type { VariantOutcome } from './table';

const worstRatio = (rows: readonly { ratio?: number }[]): number | undefined =>
  maxBy(rows, ({ ratio = -1 }) => ratio)?.ratio;

export function outcomeOf(run: Run): VariantOutcome {
  const { status: verdict, explanation: governs } = verdictOf(run);
  const totals = (rowsOf(findTable('Quantities'), run) as QuantityRow[]).filter(({ part }) => part === 'Total');
  const amounts = new Map(totals.map(({ item, value }) => [item as string, value]));
  // A floor whose steel could not be designed has no price.
  const priced = (kind: 'cost' | 'carbon'): number | undefined =>
    amounts.get('Steel') === undefined
      ? undefined
      : sum(RATED_ITEMS, (item) => (amounts.get(item) ?? 0) * run.model.rates[item][kind]);
  return {
    verdict,
    governs,
    deflection: largestLongTerm(run),
    deflectionRatio: run.designRefusal ? undefined : worstRatio(run.deflections()),
    punching: run.designRefusal ? undefined : worstRatio(run.punching()),
    concrete: amounts.get('Concrete'),
    steel: amounts.get('Steel'),
    tendons: amounts.get('Tendons') ?? 0,
    cost: priced('cost'),
    carbon: priced('carbon'),
  };
}

/** A variant that is refused is a row like any other, and says why. */
export function refusedOutcome(error: unknown): VariantOutcome {
  if (!(error instanceof Refusal)) throw error;
  return { verdict: 'NOT CHECKED', governs: messageText(error.messages[0]) };
}

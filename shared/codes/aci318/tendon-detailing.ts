// How tendons are placed in a slab.

import type { Quantity } from '../../units/quantities';
import { provision, type Calculation, type Formula } from '../../working/calculation';
import { check } from '../common/formulas';
import { ACI } from './common';

interface Rule {
  title: string;
  quantity: Quantity;
  value: string;
  limit: Formula;
  holds: string;
  clause: string;
  failure: string;
}

function rule<In extends string>(own: Rule): Calculation<Record<In, number>, 'value' | 'limit'> {
  const { title, quantity, clause } = own;
  return {
    ...ACI,
    glossary: {
      ...ACI.glossary,
      gap: { label: 'Widest stretch of slab with no tendon', quantity: 'size' },
      strands: { label: 'Strands that cross the column', quantity: 'number', symbol: 'n' },
    },
    title,
    results: ['value', 'limit'],
    steps: {
      value: provision(title, quantity, own.value, ''),
      limit: provision('Its limit', quantity, own.limit, clause),
    },
    checks: { limit: check(title, own.holds, clause, own.failure) },
  };
}

export const TENDON_DETAILING = {
  precompression: rule<'Aps' | 'fpe' | 'Ag'>({
    title: 'Mean precompression',
    quantity: 'stress',
    value: 'Aps * fpe / Ag',
    limit: { SI: '0.9', US: '125' },
    holds: 'value >= limit',
    clause: '8.6.2.1',
    failure: 'A span has too little precompression for a two-way slab',
  }),
  spacing: rule<'gap' | 'h'>({
    title: 'Spacing of tendons',
    quantity: 'size',
    value: 'gap',
    limit: { SI: 'min(8 * h, 1500)', US: 'min(8 * h, 60)' },
    holds: 'value <= limit + 10^-6',
    clause: '8.7.2.3',
    failure: 'The tendons are too far apart in every direction',
  }),
  throughColumn: rule<'strands'>({
    title: 'Strands over the column',
    quantity: 'number',
    value: 'strands',
    limit: '2',
    holds: 'value >= limit',
    clause: '8.7.5.6.1',
    failure: 'Too few strands pass over the column to hold the slab if it punches',
  }),
};

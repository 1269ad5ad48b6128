// What a span-to-depth rule needs to know of a panel, from statics alone.

import { provision, type Provision } from '../../working/calculation';
import { byEnds } from './formulas';

/** Beams less stiff than this leave the panel to act as a flat slab. */
export const PANEL = {
  flat: provision(
    'A flat slab (1), or one on walls or stiff beams (0)',
    'number',
    'if(and(oneWay < 1, alpha <= 2), 1, 0)',
    '',
  ),
  L: provision('The span that governs', 'size', 'if(flat > 0, l1, ls)', ''),
};

/** The sagging moment for each unit of width: in a column strip, or across the shorter span as if it stood alone. */
export function panelMoment(load: string): Record<'m', Provision> & typeof PANEL {
  const formula = `(${load}) * L^2 / if(flat > 0, if(freeEdge > 0, 13, 16), ${byEnds(2, 8, 11, 16)})`;
  return { ...PANEL, m: provision('Moment in the span, by coefficients', 'lineMoment', formula, '') };
}

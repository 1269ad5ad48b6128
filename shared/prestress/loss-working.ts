// The working of a tendon's losses. The stresses are integrated, so it shows what the integration found and checks it.

import type { UnitSystem } from '../units/quantities';
import { provision, type Calculation } from '../working/calculation';
import { evaluate } from '../working/evaluate';
import type { Worked } from '../working/explain';
import { areaAbove, stressesAlong, type Course, type Stressing } from './losses';

type Inputs = 'jacking' | 'friction' | 'wobble' | 'angle' | 'length' | 'Ep' | 'anchorSet' | 'immediate' | 'longTerm';

const LOSSES: Calculation<Record<Inputs | 'pulled' | 'locked' | 'reach', number>> = {
  title: 'Losses, for the first jack',
  source: '',
  glossary: {
    jacking: { label: 'Stress at the jack', quantity: 'stress', symbol: 'fpj' },
    friction: { label: 'Friction coefficient', quantity: 'number', symbol: 'μ' },
    wobble: { label: 'Wobble over the whole length', quantity: 'number', symbol: 'KL' },
    angle: { label: 'Angle turned, in radians', quantity: 'number', symbol: 'α' },
    length: { label: 'Length', quantity: 'size', symbol: 'L' },
    Ep: { label: 'Modulus of the tendon', quantity: 'stress' },
    anchorSet: { label: 'Draw-in of the wedges', quantity: 'size', symbol: 'Δs' },
    immediate: { label: 'Other losses by transfer', quantity: 'stress', symbol: 'Δfi' },
    longTerm: { label: 'Long-term losses', quantity: 'stress', symbol: 'Δflt' },
    pulled: { label: 'Mean stress while it is pulled, by integration', quantity: 'stress', symbol: 'fm' },
    locked: { label: 'Stress at the anchor once the friction curve is mirrored', quantity: 'stress', symbol: 'fa' },
    reach: { label: 'Length that the mirror reaches', quantity: 'size', symbol: 'ℓset' },
  },
  results: ['far', 'stretch', 'set', 'slope', 'transfer', 'final'],
  steps: {
    decay: provision('Exponent at the far end', 'number', 'friction * angle + wobble', '', 'k'),
    far: provision('Stress there, before the wedges draw in', 'stress', 'jacking * exp(-decay)', '', 'fp,L'),
    stretch: provision('Elongation', 'size', 'pulled * length / Ep', '', 'Δ'),
    set: provision('Loss at the anchor from the set', 'stress', 'jacking - locked', '', 'Δfa'),
    slope: provision('Mean loss over that length', 'stress', 'anchorSet * Ep / max(reach, 1)', '', 'Δfm'),
    transfer: provision('Mean stress at transfer', 'stress', 'pulled - anchorSet * Ep / length - immediate', '', 'fpi'),
    final: provision('Mean stress after all losses', 'stress', 'transfer - longTerm', '', 'fpe'),
  },
  checks: {},
};

export function lossesWorked(course: Course, stressing: Stressing, system: UnitSystem): Worked[] {
  const jackEnd = stressing.jackEnd === 'end' ? 'end' : 'start';
  const [pulled, seated] = [0, stressing.anchorSet].map(
    (anchorSet) => stressesAlong(course, { ...stressing, jackEnd, anchorSet, immediate: 0 }).transfer,
  );
  const { station: length, angle } = course[course.length - 1];
  const reached = course.filter((_, k) => pulled[k] - seated[k] > 1).map(({ station }) => station);
  const inputs = {
    ...stressing,
    angle,
    length,
    wobble: stressing.wobble * length,
    pulled: areaAbove(course, pulled) / length,
    locked: seated[jackEnd === 'start' ? 0 : seated.length - 1],
    reach: reached.length > 0 ? Math.max(...reached) - Math.min(...reached) : 0,
  };
  const about = stressing.jackEnd === 'both' ? 'before the second jack pulls' : undefined;
  return [{ outcome: evaluate(LOSSES, system, inputs), about }];
}

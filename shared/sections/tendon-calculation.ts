import { divide } from '../geometry/numbers';
import { stressingOf } from '../model/build/stressing';
import { amount, orElse, required } from '../model/schema/column';
import { STRESSING } from '../model/schema/tendon-tables';
import { sectionCalculation } from './inputs';
import { provision, type Calculation } from '../working/calculation';
import { evaluate } from '../working/evaluate';
import { checkTendon } from '../prestress/limits';
import { areaAbove, stressesAlong } from '../prestress/losses';

const FRICTION: Calculation<Record<'jacking' | 'friction' | 'wobble' | 'angle' | 'length' | 'Ep', number>> = {
  title: 'Friction, for a jack at one end',
  source: '',
  glossary: {
    jacking: { label: 'Stress at the jack', quantity: 'stress', symbol: 'fpj' },
    friction: { label: 'Friction coefficient', quantity: 'number', symbol: 'μ' },
    wobble: { label: 'Wobble over the whole length', quantity: 'number', symbol: 'KL' },
    angle: { label: 'Angle turned, in radians', quantity: 'number', symbol: 'α' },
    length: { label: 'Length', quantity: 'size', symbol: 'L' },
    Ep: { label: 'Modulus of the tendon', quantity: 'stress' },
  },
  results: ['far', 'stretch'],
  steps: {
    decay: provision('Exponent at the far end', 'number', 'friction * angle + wobble', '', 'k'),
    far: provision('Stress there, before the wedges draw in', 'stress', 'jacking * exp(-decay)', '', 'fp,L'),
    stretch: provision('Elongation', 'size', 'if(decay > 0, (jacking - far) / decay, jacking) * length / Ep', '', 'Δ'),
  },
  checks: {},
};

export const tendon = sectionCalculation(
  'tendon',
  'The stress along a tendon that turns evenly, after its losses.',
  {
    length: required(amount('length', 'length', [0.5, 300], 'Between its anchors.')),
    angle: orElse(amount('angle', 'angle', [0, 4 * Math.PI], 'All that it turns through.'), 0),
    ...STRESSING,
  },
  (row, { code, system, log }) => {
    const { length, angle } = row.values;
    const stressing = stressingOf(row, log);
    const course = divide({ from: 0, to: 1 }, 400).map((share) => ({ station: share * length, angle: share * angle }));
    const { transfer, final, elongation } = stressesAlong(course, stressing);
    if (Math.min(...final) <= 0) row.refuse('jacking', 'The losses take all the stress out of the tendon.');
    const limits = checkTendon({ ...stressing, fpu: row.values.fpu, transfer }, code, system);
    const stresses = {
      'Mean final': areaAbove(course, final) / length,
      'Mean transfer': areaAbove(course, transfer) / length,
      'Greatest transfer': Math.max(...transfer),
      'Transfer at start': transfer[0],
      'Transfer at end': transfer[transfer.length - 1],
    };
    return {
      quantities: [
        ...Object.entries(stresses).map(([name, value]) => ({ name, value, quantity: 'stress' as const })),
        { name: 'Elongation', value: (elongation.start ?? 0) + (elongation.end ?? 0), quantity: 'size' },
      ],
      failures: limits.failures,
      worked: [
        { outcome: evaluate(FRICTION, system, { ...stressing, angle, length, wobble: stressing.wobble * length }) },
        { outcome: limits },
      ],
    };
  },
);

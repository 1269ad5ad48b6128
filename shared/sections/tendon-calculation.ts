import { divide } from '../geometry/numbers';
import { stressingOf } from '../model/build/stressing';
import { amount, orElse, required } from '../model/schema/column';
import { STRESSING } from '../model/schema/tendon-tables';
import { sectionCalculation } from './inputs';
import { lossesWorked } from '../prestress/loss-working';
import { checkTendon } from '../prestress/limits';
import { areaAbove, stressesAlong } from '../prestress/losses';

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
      worked: [...lossesWorked(course, stressing, system), { outcome: limits }],
    };
  },
);

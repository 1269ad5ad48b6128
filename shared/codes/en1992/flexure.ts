import { provision } from '../../working/calculation';
import { mostSteel, type StressBlock } from '../common/stress-block';
import { STRENGTHS } from './common';

const rhoMin = provision('Least steel ratio', 'number', 'max(0.26 * fctm / fy, 0.0013)', '9.2.1.1(1)', 'ρmin');

export const BLOCK: StressBlock = {
  steps: {
    ...STRENGTHS,
    eta: provision('Strength factor of the stress block', 'number', 'min(1, 1 - (fc - 50) / 200)', '3.1.7(3)', 'η'),
    depth: provision('Depth factor of the stress block', 'number', 'min(0.8, 0.8 - (fc - 50) / 400)', '3.1.7(3)', 'λ'),
    ecu: provision(
      'Ultimate strain',
      'number',
      'if(fc <= 50, 0.0035, 0.0026 + 0.035 * ((90 - fc) / 100)^4)',
      'Table 3.1',
      'εcu3',
    ),
    k1: provision('Constant of the limit on redistribution', 'number', 'if(fc <= 50, 0.44, 0.54)', '5.5(4)', 'k1'),
    k2: provision('Its slope', 'number', '1.25 * (0.6 + 0.0014 / ecu)', '5.5(4)', 'k2'),
    xMax: provision(
      'Deepest neutral axis, with no redistribution',
      'size',
      'min((1 - k1) / k2, ecu / (ecu + fyd / Es)) * d',
      '5.5(4)',
      'xu,max',
    ),
  },
  stress: 'eta * fcd',
  depth: 'depth',
  steel: 'fyd',
  compression: 'min(fyd, ecu * Es * (xMax - dc) / xMax)',
  clauses: { block: '3.1.7(3)', equilibrium: '6.1(2)', limit: '5.5(4)' },
  symbols: { a: 'λx', Asc: 'As2', Mr: 'MRd' },
  minimum: {
    slab: { rhoMin, AsMin: provision('Minimum steel', 'area', 'rhoMin * b * d', '9.3.1.1(1)', 'As,min') },
    beam: {
      rhoMin,
      mean: provision(
        'Mean width of the tension zone, taken as half the depth',
        'size',
        'b + (bt - b) * min(1, 2 * ht / h)',
        '9.2.1.1(1)',
        'bt,m',
      ),
      AsMin: provision('Minimum steel', 'area', 'rhoMin * mean * d', '9.2.1.1(1)', 'As,min'),
    },
  },
  maximum: mostSteel('max(As, Asc) <= 0.04 * b * h', '4% of the section', '9.2.1.1(3)'),
};

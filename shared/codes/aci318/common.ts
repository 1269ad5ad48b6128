// SI formulas are those of ACI 318M, whose rounded constants differ from the inch-pound ones by up to 3%.

import { provision } from '../../working/calculation';
import { factor } from '../common/editions';
import { family } from '../common/glossary';

export const ACI = { ...family('ACI 318-14', {}), isMetric: false };

export const SHEAR_STEPS = {
  phi: factor('phiShear', 'Strength reduction factor for shear', 0.75, 'Table 21.2.1', 'φ'),
  root: provision(
    'Root of the strength, capped',
    'stress',
    { SI: 'min(sqrt(fc), 8.3)', US: 'min(sqrt(fc), 100)' },
    '22.5.3.1, 22.6.3.1',
    "√f'c",
  ),
  fyt: provision(
    'Design strength of shear reinforcement',
    'stress',
    { SI: 'min(fyv, 420)', US: 'min(fyv, 60000)' },
    'Table 20.2.2.4a',
  ),
};

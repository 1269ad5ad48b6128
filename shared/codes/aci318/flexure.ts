import { provision } from '../../working/calculation';
import { factor } from '../common/editions';
import type { StressBlock } from '../common/stress-block';
import type { DesignCode } from '../design-code';
import { ACI } from './common';

const beta1 = provision(
  'Depth factor of the stress block',
  'number',
  {
    SI: 'if(fc <= 28, 0.85, if(fc < 55, 0.85 - 0.05 * (fc - 28) / 7, 0.65))',
    US: 'if(fc <= 4000, 0.85, if(fc < 8000, 0.85 - 0.05 * (fc - 4000) / 1000, 0.65))',
  },
  'Table 22.2.2.4.3',
  'β1',
);

const phi = factor('phiFlexure', 'Strength reduction factor, tension-controlled', 0.9, 'Table 21.2.2', 'φ');

export const BLOCK: StressBlock = {
  steps: {
    beta1,
    phi,
    xMax: provision(
      'Deepest neutral axis that is tension-controlled',
      'size',
      '0.003 / (0.003 + 0.005) * d',
      'Table 21.2.2',
      'c,max',
    ),
  },
  stress: '0.85 * fc',
  depth: 'beta1',
  steel: 'fy',
  phi: 'phi',
  compression: 'min(fy, 0.003 * Es * (xMax - dc) / xMax)',
  clauses: { block: '22.2.2.4.1', equilibrium: '22.2.1.1', limit: 'Table 21.2.2' },
  symbols: {},
  minimum: {
    slab: {
      rhoMin: provision(
        'Least steel ratio',
        'number',
        {
          SI: 'if(fy < 420, 0.002, max(0.0018 * 420 / fy, 0.0014))',
          US: 'if(fy < 60000, 0.002, max(0.0018 * 60000 / fy, 0.0014))',
        },
        '7.6.1.1, 8.6.1.1',
        'ρmin',
      ),
      AsMin: provision('Minimum steel', 'area', 'rhoMin * b * h', '7.6.1.1, 8.6.1.1', 'As,min'),
    },
    beam: {
      AsMin: provision(
        'Minimum steel',
        'area',
        { SI: 'max(0.25 * sqrt(fc), 1.4) * b * d / fy', US: 'max(3 * sqrt(fc), 200) * b * d / fy' },
        '9.6.1.2',
        'As,min',
      ),
    },
  },
};

export const capacity: DesignCode['capacity'] = {
  ...ACI,
  title: 'Flexural strength',
  results: ['Mr'],
  steps: {
    beta1,
    phiT: { ...phi, symbol: 'φt' },
    ey: provision('Yield strain', 'number', 'fy / Es', '21.2.2.1', 'εty'),
    cb: provision('Balanced neutral axis', 'size', '0.003 * d / (0.003 + ey)', '22.2.2.1'),
    bc: provision(
      'Width of the stress block',
      'size',
      'if(and(bf > b, As * min(fy, 0.003 * Es * (beta1 * d - hf) / max(hf, d / 1000)) > 0.85 * fc * bf * hf), b, bf)',
      '22.2.2.4.1',
    ),
    Cf: provision(
      'Force in the overhanging flanges',
      'force',
      'if(bc < bf, 0.85 * fc * (bf - b) * hf, 0)',
      '22.2.2.4.1',
    ),
    k: provision('Concrete force for each unit of depth', 'lineForce', '0.85 * fc * bc * beta1', '22.2.2.4.1'),
    T: provision('Steel force at a strain of 0.003', 'force', '0.003 * Es * As', '20.2.2.1'),
    c: provision(
      'Depth of the neutral axis',
      'size',
      'if(As * fy - Cf <= k * cb, (As * fy - Cf) / k, (sqrt((T + Cf)^2 + 4 * k * T * d) - T - Cf) / (2 * k))',
      '22.2.1.1',
    ),
    et: provision('Net tensile strain', 'number', '0.003 * (d - c) / c', '22.2.1.2', 'εt'),
    phi: provision(
      'Strength reduction factor',
      'number',
      'if(et >= 0.005, phiT, max(0.65, 0.65 + (phiT - 0.65) * (et - ey) / (0.005 - ey)))',
      'Table 21.2.2',
      'φ',
    ),
    Mr: provision(
      'Design moment strength',
      'moment',
      'phi * (k * c * (d - beta1 * c / 2) + if(bc < bf, Cf * (d - hf / 2), 0))',
      '22.3.1.1',
      'φMn',
    ),
  },
  checks: {
    ductility: {
      label: 'Least net tensile strain',
      condition: 'et >= 0.004',
      clause: '7.3.3.1, 8.3.3.1, 9.3.3.1',
      failure: 'There is too much steel for the section to be ductile: its strain is below 0.004',
    },
  },
};

import { fibreStresses, precompressed, tendonLimits } from '../common/prestress';
import { bondedBars, prestressedFlexure } from '../common/prestressed-flexure';
import type { StressBlock } from '../common/stress-block';
import type { PrestressRules } from '../prestress-rules';
import { CSA } from './common';

const tension = ['0.5 * lambda * sqrt(fc)', '18.3.2'] as const;

export const prestressOf = (block: StressBlock): PrestressRules => ({
  flexure: prestressedFlexure(CSA, block, {
    unbonded: [
      'fpe + 8000 * max(0, dp - x0 - 0.9 * Aps * (fpd - fpe) / (alpha1 * phiC * fc * beta1 * b)) / Lp',
      '18.6.2',
    ],
    strain: '0.0035',
    ceiling: '0.9 * fpu',
    factor: '0.9',
    minimum: bondedBars('0.2 * lambda * sqrt(fc)', '18.8'),
    cracking: ['0.6 * lambda * sqrt(fc)', 'bonded > 0', '18.7'],
  }),
  fibres: fibreStresses(CSA, {
    transfer: { compression: ['0.6 * fci', '18.3.1.1'], tension: ['0.25 * lambda * sqrt(fci)', '18.3.1.1'] },
    service: { compression: ['0.6 * fc', '18.3.2'], tension },
    'long-term': { compression: ['0.45 * fc', '18.3.2'], tension },
  }),
  punching: precompressed(
    CSA,
    'size * max(min(0.38, 0.19 * (1 + 2 / beta), sides * d / b0 + 0.19) * unit, if(fpc >= 0.8, min(0.33, sides * d / b0 + 0.15) * lambda * phiC * sqrt(min(fc, 35)) * sqrt(1 + 0.9 * min(fpc, 3.5) / (0.33 * lambda * phiC * sqrt(min(fc, 35)))), 0))',
    '18.12.3.3',
  ),
  tendon: tendonLimits(CSA, '18.4', { fpj: 0.8, fpi: 0.74, fpa: 0.7 }),
  sustained: 0.5,
});

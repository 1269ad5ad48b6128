import { provision } from '../../working/calculation';
import { eccentricShear, HALF_DEPTH_OUT, squareRails, stressRatio } from '../common/eccentric-shear';
import { ceilingCheck, railDepthCheck } from '../common/formulas';
import type { PunchingRules, RailRules } from '../punching-rules';
import { IS, STRENGTHS } from './shear';

const section: PunchingRules['section'] = {
  ...IS,
  title: 'Punching shear',
  results: ['vu', 'vc', 'ratio', 'Mfx', 'Mfy'],
  steps: {
    ...eccentricShear({ flexure: '31.3.3', shear: '31.6.2.2' }, 'τv'),
    ks: provision("Factor for the column's shape", 'number', 'min(1, 0.5 + 1 / beta)', '31.6.3.1'),
    vc: provision('Permissible shear stress', 'stress', 'ks * 0.25 * sqrt(fc)', '31.6.3.1', 'ksτc'),
    ratio: stressRatio('31.6.3.1'),
  },
};

const steel: RailRules = {
  ...IS,
  title: 'Reinforcement for punching',
  results: ['Avs', 'sMax', 's0Max', 'gMax'],
  steps: {
    ...STRENGTHS,
    Avs: provision(
      'Area in one line, over the spacing of lines',
      'areaPerLength',
      '(vu - 0.5 * vc) * b0 / fyvd',
      '31.6.3.2',
      'Asv/sv',
    ),
    s0Max: provision('Greatest distance to the first line', 'size', 'd / 2', '31.6.3.2', 's0,max'),
    sMax: provision('Greatest spacing of lines', 'size', 'min(0.75 * d, 300)', '26.5.1.5', 'sv,max'),
    gMax: provision('Greatest spacing along the first line', 'size', '2 * d', '', 'g,max'),
  },
  checks: { ceiling: ceilingCheck('31.6.3.2', 'vu <= 1.5 * vc'), depth: railDepthCheck('d >= 150', '') },
};

export const punching: PunchingRules = {
  ...HALF_DEPTH_OUT,
  section,
  steel: squareRails(
    section,
    { studs: steel, links: steel },
    {
      vc: provision(
        'Stress at which the reinforcement may stop',
        'stress',
        '0.5 * 0.25 * sqrt(fc)',
        '31.6.3.2',
        '0.5τc',
      ),
    },
  ),
};

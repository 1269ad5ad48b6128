import { amend, provision } from '../../working/calculation';
import { eccentricShear, stressRatio } from '../common/eccentric-shear';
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
  offset: 0.5,
  shape: 'mitred',
  openingReach: ({ h }) => 10 * h,
  isShadedFromStrips: true,
  section,
  steel: {
    studs: steel,
    links: steel,
    isRadial: false,
    outerOffset: 0.5,
    outerSection: amend(section, {
      title: 'Punching beyond the reinforcement',
      results: ['vu', 'vc', 'ratio'],
      steps: {
        vc: provision(
          'Stress at which the reinforcement may stop',
          'stress',
          '0.5 * 0.25 * sqrt(fc)',
          '31.6.3.2',
          '0.5τc',
        ),
      },
    }),
  },
  transferReach: ({ h }) => 1.5 * h,
};

import { provision } from '../../working/calculation';
import { eccentricShear, HALF_DEPTH_OUT, squareRails, stressRatio } from '../common/eccentric-shear';
import { ceilingCheck, railDepthCheck } from '../common/formulas';
import type { PunchingRules, RailRules } from '../punching-rules';
import { NZS, SHEAR_STEPS } from './shear';

const STEPS = {
  ...SHEAR_STEPS,
  kds: provision('Size factor', 'number', 'max(0.5, min(1, sqrt(200 / d)))', '12.7.3.2'),
  least: provision(
    'Shear strength of the concrete beside reinforcement',
    'stress',
    'kds * sqrt(fc) / 6',
    '12.7.3.5',
    'vc',
  ),
};

const section: PunchingRules['section'] = {
  ...NZS,
  title: 'Punching shear',
  results: ['vu', 'vc', 'ratio', 'Mfx', 'Mfy'],
  steps: {
    ...STEPS,
    ...eccentricShear({ flexure: '12.7.7.2', shear: '12.7.7.3' }, 'v*'),
    alpha: provision('Factor for the position: 20, 15 or 10', 'number', '5 * sides', '12.7.3.2', 'αs'),
    vn: provision(
      'Shear strength of the concrete',
      'stress',
      'min(2, 1 + 2 / beta, 1 + alpha * d / b0) * kds * sqrt(fc) / 6',
      '12.7.3.2',
      'vc',
    ),
    vc: provision('Design strength without reinforcement', 'stress', 'phi * vn', '12.7.3.1', 'φvc'),
    ratio: stressRatio('12.7.2'),
  },
};

const steel: RailRules = {
  ...NZS,
  title: 'Reinforcement for punching',
  results: ['Avs', 'sMax', 's0Max', 'gMax'],
  steps: {
    ...STEPS,
    vMax: provision('Greatest stress allowed', 'stress', 'phi * 0.5 * sqrt(fc)', '12.7.3.4', 'v*max'),
    vs: provision(
      'Stress for the reinforcement',
      'stress',
      'max(vu / phi - least, sqrt(fc) / 16)',
      '12.7.4.2, 12.7.4.3',
    ),
    Avs: provision('Area in one line, over the spacing of lines', 'areaPerLength', 'vs * b0 / fyt', '12.7.4.2', 'Av/s'),
    s0Max: provision('Greatest distance to the first line', 'size', 'd / 2', '12.7.4.4', 's0,max'),
    sMax: provision('Greatest spacing of lines', 'size', 'd / 2', '12.7.4.4', 's,max'),
    gMax: provision('Greatest spacing along the first line', 'size', '2 * d', '12.7.4.4', 'g,max'),
  },
  checks: { ceiling: ceilingCheck('12.7.3.4'), depth: railDepthCheck('d >= max(150, 16 * db)', '12.7.4.1') },
};

export const punching: PunchingRules = {
  ...HALF_DEPTH_OUT,
  section,
  steel: squareRails(section, { studs: steel, links: steel }, { vn: STEPS.least }),
  integrity: {
    ...NZS,
    title: 'Integrity steel',
    results: ['As'],
    steps: {
      ...SHEAR_STEPS,
      total: provision('Bottom steel through all the faces', 'area', '2 * Vu / (phi * fy)', '12.5.6.7', 'Abs'),
      As: provision('Bottom steel through each face', 'area', 'max(total / sides, 2 * Ab)', '12.5.6.7'),
    },
  },
};

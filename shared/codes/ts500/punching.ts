import { provision } from '../../working/calculation';
import { eccentricShear, HALF_DEPTH_OUT, squareRails, stressRatio } from '../common/eccentric-shear';
import { ceilingCheck, railDepthCheck } from '../common/formulas';
import type { PunchingRules, RailRules } from '../punching-rules';
import { STRENGTHS, TS } from './shear';

const linear = eccentricShear({ flexure: '11.4.5', shear: '8.3.1' });

const section: PunchingRules['section'] = {
  ...TS,
  title: 'Punching shear',
  results: ['vu', 'vc', 'ratio', 'Mfx', 'Mfy'],
  steps: {
    ...STRENGTHS,
    ...linear,
    etaX: provision('Share of the moment about x carried by shear', 'number', '1 / (1 + sqrt(bx / by))', '8.3.1', 'ηx'),
    etaY: provision('Share of the moment about y carried by shear', 'number', '1 / (1 + sqrt(by / bx))', '8.3.1', 'ηy'),
    Mvx: { ...linear.Mvx, formula: '0.4 * etaX * Mcx', symbol: '0.4ηMx' },
    Mvy: { ...linear.Mvy, formula: '0.4 * etaY * Mcy', symbol: '0.4ηMy' },
    up: provision(
      'Perimeter, with a long side counting up to three times the short',
      'size',
      'max(b0 / 4, b0 - 2 * max(0, max(cx, cy) - 3 * min(cx, cy)))',
      '8.3.1',
      'up,e',
    ),
    vug: { ...linear.vug, formula: 'Vu / (up * d)' },
    inner: provision(
      'Stress at an inner column',
      'stress',
      '(Vu + 1.5 * 0.4 * (abs(Mcx) + abs(Mcy)) / sqrt(bx * by)) / (up * d)',
      '8.3.1',
      'Vpd/γupd',
    ),
    vu: provision('Greatest shear stress', 'stress', 'if(sides > 3, inner, abs(vug + vx + vy))', '8.3.1', 'vpd'),
    vc: provision('Resistance without reinforcement', 'stress', 'fctd', '8.3.1', 'vpr'),
    ratio: stressRatio('8.3.1'),
  },
};

const steel: RailRules = {
  ...TS,
  title: 'Reinforcement for punching',
  results: ['Avs', 'sMax', 's0Max', 'gMax'],
  steps: {
    ...STRENGTHS,
    Avs: provision(
      'Area in one line, over the spacing of lines, with half the concrete',
      'areaPerLength',
      '(vu - 0.5 * vc) * b0 / fywd',
      '8.3.2',
      'Asw/s',
    ),
    s0Max: provision('Greatest distance to the first line', 'size', 'd / 2', '', 's0,max'),
    sMax: provision('Greatest spacing of lines', 'size', 'd / 2', '8.1.6', 's,max'),
    gMax: provision('Greatest spacing along the first line', 'size', '2 * d', '', 'g,max'),
  },
  checks: { ceiling: ceilingCheck('8.3.2', 'vu <= 1.5 * vc'), depth: railDepthCheck('h >= 250', '8.3.2') },
};

export const punching: PunchingRules = {
  ...HALF_DEPTH_OUT,
  openingReach: ({ d }) => 5 * d,
  isShadedFromStrips: false,
  section,
  steel: squareRails(
    section,
    { studs: steel, links: steel },
    {
      vc: provision('Stress at which a slab cracks in one-way shear', 'stress', '0.65 * fctd', '8.1.3', 'vcr'),
    },
  ),
};

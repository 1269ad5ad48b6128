import { amend, provision } from '../../working/calculation';
import { eccentricShear, HALF_DEPTH_OUT, squareRails, stressRatio } from '../common/eccentric-shear';
import { ceilingCheck } from '../common/formulas';
import type { PunchingRules, RailRules } from '../punching-rules';
import { ACI, SHEAR_STEPS } from './common';
import { integrity } from './detailing';

const section: PunchingRules['section'] = {
  ...ACI,
  title: 'Punching shear',
  results: ['vu', 'vc', 'ratio', 'Mfx', 'Mfy'],
  steps: {
    ...SHEAR_STEPS,
    ...eccentricShear({ flexure: '8.4.2.3', shear: '8.4.4.2', stress: '8.4.4.2.3' }),
    alpha: provision('Factor for the position: 40, 30 or 20', 'number', '10 * sides', '22.6.5.3', 'αs'),
    vn: provision(
      'Shear strength of the concrete',
      'stress',
      {
        SI: 'min(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha * d / b0)) * lambda * root',
        US: 'min(4, 2 + 4 / beta, 2 + alpha * d / b0) * lambda * root',
      },
      'Table 22.6.5.2',
      'vc',
    ),
    vc: provision('Design strength without reinforcement', 'stress', 'phi * vn', '22.6.1.2', 'φvc'),
    ratio: stressRatio('8.5.1.1'),
  },
};

const reinforcedStrength = provision(
  'Shear strength of the concrete',
  'stress',
  { SI: '0.17 * lambda * root', US: '2 * lambda * root' },
  'Table 22.6.6.1',
  'vc',
);

const links: RailRules = {
  ...ACI,
  title: 'Links for punching',
  results: ['Avs', 'sMax', 's0Max', 'gMax'],
  steps: {
    ...SHEAR_STEPS,
    vn: reinforcedStrength,
    vMax: provision(
      'Greatest stress allowed',
      'stress',
      { SI: 'phi * 0.5 * root', US: 'phi * 6 * root' },
      'Table 22.6.6.2',
      'vu,max',
    ),
    vs: provision('Stress for the reinforcement', 'stress', 'vu / phi - vn', '22.6.1.3'),
    Avs: provision(
      'Area in one line, over the spacing of lines',
      'areaPerLength',
      'vs * b0 / fyt',
      '22.6.7.2, 22.6.8.2',
      'Av/s',
    ),
    s0Max: provision('Greatest distance to the first line', 'size', 'd / 2', 'Table 8.7.6.3', 's0,max'),
    sMax: provision('Greatest spacing of lines', 'size', 'd / 2', 'Table 8.7.6.3', 's,max'),
    gMax: provision('Greatest spacing along the first line', 'size', '2 * d', 'Table 8.7.6.3', 'g,max'),
  },
  checks: {
    ceiling: ceilingCheck('Table 22.6.6.2'),
    depth: {
      label: 'Depth to anchor links',
      condition: { SI: 'd >= max(150, 16 * db)', US: 'd >= max(6, 16 * db)' },
      clause: '22.6.7.1',
      failure: 'The slab is too thin to anchor links: use studs or thicken it',
    },
  },
};

const studs = amend(links, {
  title: 'Studs for punching',
  steps: {
    // 318-19 caps this at the unreinforced strength. That is the safer reading here too.
    vn: {
      ...reinforcedStrength,
      formula: { SI: 'min(0.25 * lambda * root, vc / phi)', US: 'min(3 * lambda * root, vc / phi)' },
    },
    vMax: { ...links.steps.vMax, formula: { SI: 'phi * 0.66 * root', US: 'phi * 8 * root' } },
    vs: {
      ...links.steps.vs,
      formula: { SI: 'max(vu / phi - vn, 0.17 * sqrt(fc))', US: 'max(vu / phi - vn, 2 * sqrt(fc))' },
      clause: '22.6.1.3, 22.6.8.3',
    },
    s0Max: { ...links.steps.s0Max, clause: 'Table 8.7.7.1.2' },
    gMax: { ...links.steps.gMax, clause: 'Table 8.7.7.1.2' },
    sMax: {
      ...links.steps.sMax,
      formula: { SI: 'if(vu <= phi * 0.5 * root, 0.75 * d, d / 2)', US: 'if(vu <= phi * 6 * root, 0.75 * d, d / 2)' },
      clause: 'Table 8.7.7.1.2',
    },
  },
  checks: { depth: null },
});

export const rails = squareRails(section, { studs, links }, { vn: reinforcedStrength });

export const punching: PunchingRules = {
  ...HALF_DEPTH_OUT,
  section,
  steel: rails,
  integrity,
};

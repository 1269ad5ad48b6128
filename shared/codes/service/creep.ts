// Creep, shrinkage and early strength, from humidity, size and ages. Concrete dries from 7 days, or from striking.

import { provision, type Calculation, type Provision } from '../../working/calculation';
import { interpolated } from '../common/formulas';

export const CREEP_MODELS = ['EN 1992', 'ACI 209R'] as const;
export type CreepModel = (typeof CREEP_MODELS)[number];
export const CEMENTS = ['S', 'N', 'R'] as const;
export type Cement = (typeof CEMENTS)[number];

/** `phi` is creep over the elastic strain at 28 days. The gains are shares of the values at 28 days. */
type Ageing = Calculation<
  Record<'fc' | 'RH' | 'h0' | 'speed' | 't0' | 't', number>,
  'phi' | 'shrinkage' | 'gainE' | 'gainF'
>;

const number = (label: string, formula: string, clause: string, symbol?: string): Provision =>
  provision(label, 'number', formula, clause, symbol);

const COMMON = {
  title: 'Creep and shrinkage',
  isMetric: true,
  checks: {},
  results: ['phi', 'shrinkage', 'gainE', 'gainF'],
  glossary: {
    fc: { label: 'Concrete cylinder strength', quantity: 'stress', symbol: 'fck' },
    RH: { label: 'Relative humidity, as a percentage', quantity: 'number' },
    h0: { label: 'Notional size: twice the area over the perimeter that dries', quantity: 'size' },
    speed: { label: 'Cement: slow (-1), normal (0) or rapid (1)', quantity: 'number', symbol: 'α' },
    t0: { label: 'Age at loading, in days', quantity: 'number' },
    t: { label: 'Age, in days', quantity: 'number' },
  },
} as const;

const ts = number('Age at which drying starts', 'min(t0, 7)', '');
const bySpeed = (slow: number, normal: number, rapid: number): string =>
  `if(speed < 0, ${slow}, if(speed > 0, ${rapid}, ${normal}))`;
const dried = (age: string, half: string): string => `(${age} - ts) / (${age} - ts + ${half})`;

const EN: Ageing = {
  ...COMMON,
  source: 'EN 1992-1-1',
  steps: {
    ts,
    fcm: provision('Mean strength', 'stress', 'fc + 8', 'Table 3.1'),
    strong: number('Factor for strong concrete', 'min(1, 35 / fcm)', '(B.8c)', '35/fcm'),
    phiRH: number(
      'Factor for humidity',
      '(1 + (1 - RH / 100) / (0.1 * h0^(1 / 3)) * strong^0.7) * strong^0.2',
      '(B.3)',
      'φRH',
    ),
    aged: number('Age at loading, for the cement', 'max(0.5, t0 * (9 / (2 + t0^1.2) + 1)^speed)', '(B.9)', 't0,adj'),
    phi0: number('Notional creep coefficient', 'phiRH * 16.8 / sqrt(fcm) / (0.1 + aged^0.2)', '(B.2)', 'φ0'),
    betaH: number(
      'Factor for its rate',
      'min(1.5 * (1 + (0.012 * RH)^18) * h0 + 250 * sqrt(strong), 1500 * sqrt(strong))',
      '(B.8)',
      'βH',
    ),
    phi: number('Creep coefficient', 'phi0 * ((t - t0) / (betaH + t - t0))^0.3', '(B.1), (B.7)', 'φ'),
    basic: number(
      'Basic drying shrinkage',
      `0.85 * (220 + 110 * ${bySpeed(3, 4, 6)}) * exp(-${bySpeed(0.13, 0.12, 0.11)} * fcm / 10) * 1.55 * (1 - (RH / 100)^3) / 10^6`,
      '(B.11)',
      'εcd,0',
    ),
    kh: number(
      'Factor for size',
      interpolated('h0', [
        [100, 1],
        [200, 0.85],
        [300, 0.75],
        [500, 0.7],
      ]),
      'Table 3.3',
    ),
    half: number('Days for half the drying', '0.04 * h0^1.5', '(3.10)', 't½'),
    drying: number(
      'Drying shrinkage since loading',
      `kh * basic * (${dried('t', 'half')} - ${dried('t0', 'half')})`,
      '(3.9)',
      'εcd',
    ),
    autogenous: number(
      'Autogenous shrinkage since loading',
      '2.5 * max(0, fc - 10) * (exp(-0.2 * sqrt(t0)) - exp(-0.2 * sqrt(t))) / 10^6',
      '(3.11)',
      'εca',
    ),
    shrinkage: number('Shrinkage since loading', 'drying + autogenous', '(3.8)', 'εcs'),
    gainF: number(
      'Share of the tensile strength at loading',
      `min(1, exp(${bySpeed(0.38, 0.25, 0.2)} * (1 - sqrt(28 / t0))))`,
      '(3.2), (3.4)',
      'βcc',
    ),
    gainE: number('Share of the modulus at loading', 'gainF^0.3', '(3.5)', 'βE'),
  },
};

/** For moist curing. The factors for the mix are taken as 1. */
const ACI: Ageing = {
  ...COMMON,
  source: 'ACI 209R-92',
  steps: {
    ts,
    grown: number(
      'Share of the strength at loading',
      'min(1, t0 / if(speed > 0, 2.3 + 0.92 * t0, 4 + 0.85 * t0))',
      '(2-1)',
    ),
    gainF: number('Share of the tensile strength at loading', 'sqrt(grown)', '(2-3)', 'βf'),
    gainE: number('Share of the modulus at loading', 'sqrt(grown)', '(2-5)', 'βE'),
    ultimate: number(
      'Ultimate creep coefficient',
      '2.35 * min(1, 1.25 * t0^-0.118) * (1.27 - 0.0067 * RH) * 2 / 3 * (1 + 1.13 * exp(-0.0213 * h0 / 2))',
      '2.4, 2.5',
      'νu',
    ),
    phi: number(
      'Creep coefficient, on the modulus at 28 days',
      'ultimate * (t - t0)^0.6 / (10 + (t - t0)^0.6) / gainE',
      '(2-8)',
      'φ',
    ),
    basic: number(
      'Ultimate shrinkage',
      '780 * if(RH <= 80, 1.4 - 0.0102 * RH, 3 - 0.03 * RH) * 1.2 * exp(-0.00472 * h0 / 2) / 10^6',
      '2.4, 2.5',
      'εsh,u',
    ),
    shrinkage: number(
      'Shrinkage since loading',
      `basic * (${dried('t', '35')} - ${dried('t0', '35')})`,
      '(2-9)',
      'εcs',
    ),
  },
};

export const AGEING: Record<CreepModel, Ageing> = { 'EN 1992': EN, 'ACI 209R': ACI };

// The manual's examples 16 and 17.

import { calc, solve } from '../support/run';
import { manualSlab } from './prestress';

const MATERIAL = { Name: 'C', fc: 30, E: 30000, Es: 200000, fr: 2.5, 'Unit weight': 0 };
const COMBINATIONS = [
  { Name: 'At once', Factors: 'Dead', Use: 'service', Analysis: 'cracked' },
  { Name: 'Later', Factors: 'Dead', Use: 'service', Analysis: 'long-term', Creep: 2.5, Shrinkage: 250e-6 },
];
const common = { Materials: [MATERIAL], Cases: [{ Name: 'Dead' }], Combinations: COMBINATIONS };

export const EXAMPLE_16 = {
  slab: {
    ...common,
    Slabs: [{ Outline: '0 -0.15; 8 0.15', Thickness: 650 }],
    Supports: [{ Path: '0 -0.15; 0 0.15' }, { Path: '8 -0.15; 8 0.15' }],
    'Area loads': [{ Case: 'Dead', Load: 57 }],
    Bars: [
      { Face: 'bottom', Direction: 'X', Area: 3600, Axis: 50 },
      { Face: 'top', Direction: 'X', Area: 900, Axis: 50 },
    ],
  },
  beam: {
    ...common,
    Beams: [{ Name: 'B', Path: '0 0; 8 0', Width: 300, Depth: 650, 'Bottom steel': 1080, 'Top steel': 270, Axis: 50 }],
    Supports: [{ At: '0 0' }, { At: '8 0' }],
    'Line loads': [{ Case: 'Dead', Path: 'B', Load: 17.1 }],
  },
  section: {
    M: 136.8,
    span: 8,
    b: 300,
    h: 650,
    d: 600,
    dc: 50,
    As: 1080,
    Asc: 270,
    fc: 30,
    E: 30000,
    Es: 200000,
    fr: 2.5,
    creep: 2.5,
    shrinkage: 250e-6,
  },
};

const example16 = {
  title: 'Example 16: cracking, creep and shrinkage',
  about:
    "A 300 × 650 mm member over 8 m, from Ghali, Favre and Elbadry. The references integrate the method's curvature along the span; the manual's hand values, 14.4 and 23.9 mm, take it as a parabola. The slab and the beam also deform in shear.",
  compare() {
    const section = calc('deflection', EXAMPLE_16.section);
    const models = ['slab', 'beam'].map((kind) => [kind, solve(EXAMPLE_16[kind])]);
    return [
      ['At once', 13.41, 13.55, section['At loading']],
      ['Later', 23.76, 24.51, section.Deflection],
    ].flatMap(([name, reference, safe, ours]) => [
      ...models.map(([kind, floor]) => ({
        label: `${name}, as a ${kind}, mm`,
        reference,
        safe,
        ours: floor.probe('Deflection', name, 4, 0),
        limit: 0.03,
      })),
      { label: `${name}, by the section calculation, mm`, reference, ours, limit: 0.01 },
    ]);
  },
};

/** The stress in the bars of a cracked rectangle under a moment and a thrust at mid-depth, by halving. In N and mm. */
export function crackedRectangle({ b, h, d, As, n, M, P }) {
  const forces = (x) => {
    const [concrete, steel] = [(b * x * x) / 2, n * As * (d - x)];
    return { thrust: concrete - steel, moment: concrete * (h / 2 - x / 3) + steel * (d - h / 2) };
  };
  let [low, high] = [0, h];
  for (let round = 0; round < 60; round++) {
    const x = (low + high) / 2;
    if (forces(x).thrust * M < forces(x).moment * P) low = x;
    else high = x;
  }
  return { x: low, stress: (n * (d - low) * M) / forces(low).moment };
}

const example17 = {
  title: 'Example 17: crack width',
  about:
    "The formula is given the manual's steel stress of 206 MPa; the reference is its arithmetic without rounding. That stress is too high for this prestress, so the whole slab is compared with a separate analysis of its cracked section.",
  compare() {
    const section = {
      b: 914,
      h: 254,
      d: 227,
      As: 1400,
      bar: 15.88,
      cover: 19.05,
      fc: 30,
      E: 25000,
      Es: 199948,
      fr: 1.744374,
    };
    const formula = calc('crack', { code: 'EC2', ...section, stress: 206, hc: 60, spacing: 130 });
    const { source } = manualSlab('EN 1992-1-1:2004').run.model;
    const slab = solve({
      ...source,
      Materials: [{ ...source.Materials[0], E: 25000, Es: 199948, fr: section.fr }],
      Bars: [{ Face: 'bottom', Direction: 'X', Area: 1400 / 0.914, Bar: 15.88, Axis: 27 }],
      Combinations: [{ Name: 'Dead load', Factors: 'Dead + PT final', Use: 'service', Analysis: 'cracked' }],
    }).row('Crack widths', 'Combination=Dead load; Face=bottom; Direction=X');
    const P = 198 * 1210;
    const { x, stress } = crackedRectangle({ ...section, n: 8, M: 65.04e6 - P * 102, P });
    const rho = 1400 / (914 * Math.min(2.5 * 27, (254 - x) / 3));
    const strain = Math.max(stress - (0.6 * section.fr * (1 + 8 * rho)) / rho, 0.6 * stress) / 199948;
    const spacing = 3.4 * 19.06 + (0.17 * 15.88) / rho;
    return [
      { label: 'Width by the formula, mm', reference: 0.1476, safe: 0.161, ours: formula.Width, limit: 0.01 },
      { label: 'Stress in the bars of the slab, MPa', reference: stress, ours: slab.Stress, limit: 0.02 },
      { label: 'Width in the slab at first loading, mm', reference: spacing * strain, ours: slab.Width, limit: 0.02 },
    ];
  },
};

export const CRACKING_EXAMPLES = [example16, example17];

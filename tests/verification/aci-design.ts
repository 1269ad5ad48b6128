// The ACI 318 design examples of the verification manual. References are its hand calculations, reworked
// without rounding, and with the beam's own rule for minimum steel.

import { calc, largest, solve } from '../support/run';

const row =
  (limit) =>
  ([label, reference, safe, ours]) => ({ label, reference, safe, ours, limit });
const SETTINGS = { Units: 'US', Cover: 0.75, Bar: '#4' };
const CASES = [
  { Name: 'Dead', Type: 'dead' },
  { Name: 'Live', Type: 'live' },
];
const concrete = (more) => [{ Name: 'C', fc: 4000, fy: 60000, 'E [ksi]': 3600, 'Unit weight': 0, ...more }];

const slab = (Code) => ({
  title: `${Code}  RC-SL: one-way slab`,
  about: 'A 6 in slab over 12 ft, as a whole model with one strip 1 ft wide.',
  compare() {
    const floor = solve({
      Settings: { ...SETTINGS, Code, Plate: 'thin', 'Mesh size [in]': 36 },
      Materials: concrete({ Poisson: 0 }),
      Slabs: [{ Outline: '0 0; 12 6', Thickness: 6 }],
      Supports: [{ Path: '0 0; 0 6' }, { Path: '12 0; 12 6' }],
      Cases: CASES,
      'Area loads': [
        { Case: 'Dead', Load: 80 },
        { Case: 'Live', Load: 100 },
      ],
      Strips: [{ Name: 'S', Path: '0 3; 12 3', Width: 1 }],
    });
    const middle = floor.row('Slab rebar', 'Strip=S; Zone=middle; Face=bottom');
    return [
      ['Mu, kip-in', 55.296, 55.22, 12 * middle.Mu],
      ['As, in²', 0.21137, 0.213, middle['As required']],
      ['As minimum, in²', 0.1296, undefined, middle['As minimum']],
    ].map(row(0.01));
  },
});

const beam = (Code) => ({
  title: `${Code}  RC-BM: T-beam`,
  about: 'A 20 ft span with loads at its third points, as a whole model.',
  compare() {
    const stations = solve({
      Settings: { ...SETTINGS, Code },
      Materials: concrete({ Poisson: 0.2 }),
      Beams: [
        { Name: 'T', Path: '0 0; 20 0', Width: 12, Depth: 18, 'Flange width': 24, 'Flange thickness': 4, Axis: 3 },
      ],
      Supports: [{ At: '0 0; 20 0' }],
      Cases: CASES,
      'Point loads': Object.entries({ Dead: 2, Live: 30 }).map(([Case, Load]) => ({
        Case,
        'At [in]': '80 0; 160 0',
        Load,
      })),
    }).rows('Beam rebar');
    return [
      ['Mu, kip-in', 4032, 4032, 12 * largest(stations, 'Mu bottom')],
      ['As, in²', 5.8078, 5.808, largest(stations, 'As bottom')],
      ['As minimum, in²', 0.6, undefined, largest(stations, 'As bottom minimum')],
      ['Vu, kip', 50.4, 50.4, largest(stations, 'Vu')],
      ['Av/s, in²/ft', 0.59242, 0.592, largest(stations, 'Av/s')],
    ].map(row(0.01));
  },
});

const punching = (Code) => ({
  title: `${Code}  RC-PN: punching`,
  about:
    "A 12 × 36 in interior column. The section is checked with the manual's forces. The whole floor assumes columns 10 ft high, below only, as the manual does not give them.",
  compare() {
    const section = calc('punching', {
      code: Code,
      units: 'US',
      Vu: 189.45,
      cx: 12,
      cy: 36,
      d: 8.5,
      fc: 4000,
      Mx: '-315.6 kip-in',
      My: '293.8 kip-in',
    });
    const whole = solve({
      Settings: { ...SETTINGS, Code, Cover: 0.5, Bar: '#8' },
      Materials: concrete({ 'Unit weight': 150 }),
      Grids: [0, 24, 48, 72].flatMap((Position, k) => [
        { Name: 'ABCD'[k], Axis: 'X', Position },
        { Name: k + 1, Axis: 'Y', Position },
      ]),
      Slabs: [{ Outline: '-1 -2; 73 74', Thickness: 10 }],
      Columns: [{ At: 'A-1:D-4', Width: 12, Depth: 36, Below: 10 }],
      Cases: CASES,
      'Area loads': [
        { Case: 'Dead', Load: 20 },
        { Case: 'Live', Load: 80 },
      ],
    }).row('Punching', 'Column=B-2');
    return [
      ...[
        ['Section: vu, psi', 192.98, 192, section.vu],
        ['Section: vc, psi', 158.11, 158, section.vc],
        ['Section: ratio', 1.2205, 1.21, section.Ratio],
        ['Whole floor: perimeter, in', 130, 130, whole.Perimeter],
        ['Whole floor: vc, psi', 158.11, 158, whole.vc],
      ].map(row(0.01)),
      row(0.05)(['Whole floor: Vu, kip', 189.45, 189.45, whole.Vu]),
    ];
  },
});

export const ACI_EXAMPLES = ['ACI 318-14', 'ACI 318-11', 'ACI 318-08'].flatMap((code) => [
  slab(code),
  beam(code),
  punching(code),
]);

// The manual's slab, beam and punching examples under every metric code and annex.

import { calc, largest, solve } from '../support/run';
import { TARGETS } from './code-targets';

const CASES = [
  { Name: 'Dead', Type: 'dead' },
  { Name: 'Live', Type: 'live' },
];
const UNITS = { Mu: 'kN-m', As: 'mm²', AsMin: 'mm²', 'Av/s': 'mm²/m', vu: 'MPa', vc: 'MPa', ratio: '' };
const isCube = (code) => /^(BS|HK|SS|IS)/.test(code);
const strengths = (code) => ({ [isCube(code) ? 'fcu' : 'fc']: 30, fy: 460 });

function basics({ code, annex }, settings, Poisson) {
  return {
    Settings: { Code: code, Annex: annex ?? null, Cover: 20, Bar: 10, ...settings },
    Materials: [{ Name: 'C', ...strengths(code), 'E [MPa]': 25000, Poisson, 'Unit weight': 0 }],
    Cases: CASES,
  };
}

function slab(target) {
  const middle = solve({
    ...basics(target, { Plate: 'thin', 'Mesh size': 1 }, 0),
    Slabs: [{ Outline: '0 0; 4 2', Thickness: 150 }],
    Supports: [{ Path: '0 0; 0 2' }, { Path: '4 0; 4 2' }],
    'Area loads': [
      { Case: 'Dead', Load: 4 },
      { Case: 'Live', Load: 5 },
    ],
    Strips: [{ Name: 'S', Path: '0 1; 4 1', Width: 1 }],
  }).row('Slab rebar', 'Strip=S; Zone=middle; Face=bottom');
  return { Mu: middle.Mu, As: middle['As required'], AsMin: middle['As minimum'] };
}

function beam(target) {
  const { code, annex, loads } = target;
  const stations = solve({
    ...basics(target, {}, 0.2),
    Beams: [
      { Name: 'T', Path: '0 0; 6 0', Width: 300, Depth: 500, 'Flange width': 600, 'Flange thickness': 100, Axis: 75 },
    ],
    Supports: [{ At: '0 0; 6 0' }],
    'Point loads': CASES.map(({ Name }, k) => ({ Case: Name, At: '2 0; 4 0', Load: loads[k] })),
  }).rows('Beam rebar');
  const Vu = largest(stations, 'Vu');
  // Where the tension steel helps, these examples take the section at the load, and the rest take one with next to none.
  const atLoad = stations.findLast((row) => row.Station <= 2.001 && row.Vu > Vu / 2);
  const bare = calc('shear', { code, annex: annex ?? null, fc: null, ...strengths(code), Vu, b: 300, d: 425, h: 500 });
  const stress = (force) => force / (0.3 * 425);
  return {
    ...{
      Mu: largest(stations, 'Mu bottom'),
      As: largest(stations, 'As bottom'),
      AsMin: largest(stations, 'As bottom minimum'),
    },
    'Av/s': /^(CSA|AS|NZS)/.test(code) ? atLoad['Av/s'] : largest(stations, 'Av/s'),
    ...{ Vu, vu: stress(Vu), vc: stress(bare.Vc), Vc: bare.Vc, VRdc: bare.Vc, VRdMax: bare.Vmax },
  };
}

function punching({ code, annex, Vu, strips: [A, B] = [0, 0] }) {
  const rho = (isCube(code) ? (A + B) / 2 : Math.sqrt(A * B)) / (8000 * 218);
  const inputs = { Vu, cx: 300, cy: 900, d: 218, Mx: -51.991, My: 45.723, rho };
  const { vu, vc, Ratio } = calc('punching', { code, annex: annex ?? null, ...strengths(code), ...inputs });
  return { vu, vc, ratio: Ratio };
}

export const CODE_EXAMPLES = TARGETS.map((target) => ({
  title: `${[target.code, target.annex].filter(Boolean).join(', ')}: RC-SL, RC-BM and RC-PN`,
  about: "The slab and the beam are whole models. Punching is checked with the manual's forces.",
  compare: () =>
    Object.entries({ Slab: slab, Beam: beam, Punching: punching }).flatMap(([part, run]) => {
      const ours = run(target);
      return Object.entries(target[part.toLowerCase()]).map(([quantity, [reference, safe]]) => ({
        label: `${part}: ${[quantity, UNITS[quantity] ?? 'kN'].filter(Boolean).join(', ')}`,
        ...{ reference, safe, ours: ours[quantity], limit: 0.01 },
      }));
    }),
}));

import { parseString } from 'dxf';
import { describe, expect, it } from 'vitest';
import { reinforcementDxf } from '../../../shared/documents/reinforcement-dxf';
import { CODES } from '../../../shared/codes/registry';
import { DESIGN, loaded, oneWay } from '../../support/models';
import { solve } from '../../support/run';

const STEADY = { Name: 'T', 'Strand area': 1000, Jacking: 1000, 'Stressing loss': 0, 'Long-term loss': 0 };

/** 400 × 600 over 10 m under 80 kN/m, with 1000 kN that sags 200 mm from the centroid and so lifts 16 kN/m. */
const beam = (Code, more = {}) =>
  solve(
    loaded({
      Settings: { ...DESIGN, Code, 'Mesh size': 0.5 },
      Beams: [{ Name: 'B', Path: '0 0; 10 0', Width: 400, Depth: 600 }],
      Supports: [{ At: '0 0' }, { At: '10 0' }],
      'Line loads': [{ Case: 'Q', Path: 'B', Load: 80 }],
      Tendons: [{ Path: 'B', ...STEADY }],
      Profiles: [{ Tendon: 'T', Start: 300, Middle: 100, End: 300 }],
      Combinations: [{ Factors: 'Q + PT secondary' }],
      ...more,
    }),
  );

const working = (floor, filter = 'Station=2') => {
  const lines = floor.explain('Beam rebar', filter);
  return (symbol) => lines.find((line) => line.Symbol === symbol)?.Result;
};

describe('a web with tendons', () => {
  // At 2 m: V is 240 kN, of which the tendon takes 48; M is 640 kN-m; and the tendon is 128 mm below the centroid.
  const [V, Vp, M, dp, d, fpc] = [240e3, 48e3, 640e6, 428, 480, 1e6 / 240e3];
  const M0 = 1e6 * (128 + 100);

  it('has the strength of the approximate method of ACI', () => {
    const vc = 0.05 * Math.sqrt(30) + (4.8 * V * dp) / M;
    const found = working(
      beam('ACI 318-14', { Beams: [{ Name: 'B', Path: '0 0; 10 0', Width: 400, Depth: 600, 'Bottom steel': 1000 }] }),
    );
    expect(found('Vu')).toBeNear(V - Vp, 0.002);
    expect(found('φVc')).toBeNear(0.75 * vc * 400 * d - Vp, 0.003);
  });

  it('has the lesser of the cracked and uncracked strengths of BS 8110', () => {
    const found = working(beam('BS 8110:1997'));
    const ft = 0.24 * Math.sqrt(found('fcu'));
    expect(found('M0')).toBeNear(M0, 0.002);
    expect(found('Vco')).toBeNear(0.67 * 400 * 600 * Math.sqrt(ft ** 2 + 0.8 * fpc * ft), 0.002);
    expect(found('Vcr')).toBeNear((1 - 0.55 / 1.86) * found('vc') * 400 * d + (0.8 * M0 * V) / M, 0.003);
  });

  it('cracks in shear, under AS 3600, when the principal tension at its centroid is reached', () => {
    const found = working(beam('AS 3600-2009'));
    const shear = (1.5 * found('Vt')) / 240e3;
    expect(Math.hypot(fpc / 2, shear) - fpc / 2).toBeNear(0.33 * Math.sqrt(30), 0.002);
  });

  it.each(CODES.map(({ name }) => name))('is designed to %s, and needs more links for more load', (code) => {
    const links = (Load) =>
      beam(code, { 'Line loads': [{ Case: 'Q', Path: 'B', Load }] }).row('Beam rebar', 'Station=2')['Av/s'];
    expect(links(20)).toBe(0);
    expect(links(140)).toBeGreaterThan(links(100));
  });
});

it('gives a beam with no tendons nothing for those of another', () => {
  const pair = beam('ACI 318-19', {
    Beams: [0, 5].map((y) => ({ Name: y ? 'C' : 'B', Path: `0 ${y}; 10 ${y}`, Width: 400, Depth: 600 })),
    Supports: ['0 0', '10 0', '0 5', '10 5'].map((At) => ({ At })),
    'Line loads': [{ Case: 'Q', Path: 'C', Load: 20 }],
  });
  expect(working(pair, 'Beam=C; Station=2')('fpc')).toBeUndefined();
  expect(working(pair, 'Beam=C; Station=2')('λs')).toBeLessThan(1);
});

it('designs ribs with their tendons, on the topping', () => {
  const row = solve(
    oneWay({
      ...{ span: 8, width: 1.2, load: 20, settings: { Code: 'EC2', Cover: 25, Bar: 20 } },
      Slabs: [
        {
          Outline: '0 0; 8 1.2',
          Thickness: 400,
          Type: 'ribbed',
          Topping: 100,
          'Rib width': 150,
          'Rib spacing': 600,
          'Rib direction': 'X',
        },
      ],
      Tendons: [{ ...STEADY, 'Strand area': 100, Path: '0 0.3; 8 0.3', Count: 2, Spacing: 600 }],
      Profiles: [{ Tendon: 'T', Start: 270, Middle: 80, End: 270 }],
      Combinations: [{ Factors: 'Q + PT secondary' }],
    }),
  ).row('Slab rebar', 'Direction=X; Zone=middle; Face=bottom');
  const [tendons, bars] = [200 * 1100, (row['As required'] * 420) / 1.15];
  const half = (tendons + bars) / 20 / 1200 / 2;
  expect((tendons * (320 - half) + bars * (365 - half)) / 1e6).toBeNear(192, 0.003);
});

it('shows the working of the losses, and of the checks on how tendons are placed', () => {
  const floor = solve(
    oneWay({
      settings: DESIGN,
      Tendons: [
        {
          Name: 'T',
          Path: '0 0.5; 6 0.5',
          Count: 2,
          Spacing: 1000,
          'Strand area': 100,
          Jacking: 1400,
          Ep: 195000,
          Friction: 0,
          Wobble: 0,
          'Anchor set': 6,
          Creep: 50,
        },
      ],
      Profiles: [{ Tendon: 'T', Start: 100, End: 100 }],
    }),
  );
  const found = (table, filter, symbol) => floor.explain(table, filter).find((line) => line.Symbol === symbol).Result;
  expect(found('Tendon schedule', 'Tendon=T.1', 'Δfa')).toBeNear(195, 1e-6);
  expect(found('Tendon schedule', 'Tendon=T.1', 'fpe')).toBeNear(1400 - 195 - 50, 1e-6);
  expect(found('Tendon checks', 'Check=spacing', 'gap')).toBeNear(1000, 1e-6);
});

it('draws tendons on the reinforcement plan', () => {
  const { entities } = parseString(reinforcementDxf(beam('ACI 318-14').run));
  const [line, label] = entities.filter(({ layer }) => layer === 'TENDONS');
  expect(line.vertices.map(({ x }) => x)).toEqual([0, 10000]);
  expect(label.string).toMatch(/^T: /);
});

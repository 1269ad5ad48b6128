import { expect, it } from 'vitest';
import { DESIGN, flatSlab, oneWay } from '../../support/models';
import { refusalOf, solve } from '../../support/run';

const TENDON = { Name: 'T', 'Strand area': 1000, Jacking: 1000, 'Stressing loss': 0, 'Long-term loss': 0 };
const prestressed = (Path) => ({
  Materials: [{ Name: 'C', fc: 36, 'Unit weight': 0 }],
  Tendons: [{ ...TENDON, Path }],
  Profiles: [{ Tendon: 'T', Start: 100, End: 100 }],
  Combinations: [{ Name: 'S', Factors: 'Q + PT final', Use: 'service' }, { Factors: 'Q + PT secondary' }],
});

/** 1000 kN at the centroid of 2000 × 200 is 2.5 MPa, and each kPa over 6 m bends it by 0.675 MPa. */
const slab = (tension, settings) =>
  oneWay({ load: (tension + 2.5) / 0.675, settings: { ...DESIGN, ...settings }, ...prestressed('0 1; 6 1') });
const midspan = (model) =>
  solve(model)
    .rows('Stresses', 'Combination=S')
    .find(({ Station }) => Math.abs(Station - 3) < 0.01);

it.each([
  ['ACI 318-14', 'uncracked', null, 0.62 * 6],
  ['ACI 318-14', 'cracked', null, 6],
  ['NZS 3101', 'cracked', null, 6],
  ['AS 3600-2009', 'cracked', null, 0.6 * 6],
  ['EN 1992-1-1:2004', 'cracked', null, 1.35 * 0.3 * 36 ** (2 / 3)],
  ['BS 8110:1997', 'cracked', 4.1, 4.1],
  ['IS 456', 'no tension', null, 0],
])('%s allows the tension of the class %s, and no more', (Code, name, given, limit) => {
  const [under, over] = [-0.1, 0.1].map((more) =>
    midspan(slab(limit + more, { Code, 'Prestress class': name, 'Tension limit': given })),
  );
  expect(under['Tension limit']).toBeCloseTo(limit, 6);
  expect([under.Status, under.Ratio < 1]).toEqual(['OK', true]);
  expect([over.Status, over.Ratio > 1, Number.isFinite(over.Ratio)]).toEqual(['FAIL', true, true]);
});

it('keeps a slab on columns to the uncracked class', () => {
  const settings = { 'Prestress class': 'cracked', 'Tension limit': 6 };
  const [row] = solve(flatSlab({ settings, ...prestressed('0 5; 12 5') })).rows('Stresses', 'Combination=S');
  expect(row['Tension limit']).toBeNear(0.5 * 6, 1e-9);
  expect(row.Note).toContain('keeps the limits of the uncracked class');
});

it.each([
  [{ Code: 'BS 8110:1997', 'Prestress class': 'cracked' }, /Prestress class.*Give a Tension limit/],
  [{ 'Tension limit': 4 }, /Tension limit.*needs the Prestress class cracked/],
])('refuses %j', (settings, message) => {
  expect(refusalOf(slab(0, settings))).toMatch(message);
});

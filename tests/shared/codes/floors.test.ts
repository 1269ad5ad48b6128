import { describe, expect, it } from 'vitest';
import { CODES } from '../../../shared/codes/registry';
import { CONCRETE, DESIGN, flatSlab, oneWay } from '../../support/models';
import { refusalOf, solve } from '../../support/run';

const EN = { Code: 'EN 1992-1-1:2004' };
const deadAndLive = (dead, live, more = {}) => ({
  Cases: [
    { Name: 'Dead', Type: 'dead' },
    { Name: 'Live', Type: 'live', ...more },
  ],
  Combinations: [],
  'Area loads': [
    { Case: 'Dead', Load: dead },
    { Case: 'Live', Load: live },
  ],
});
const strengthNames = (model) =>
  solve(model)
    .run.model.combinations.filter(({ use }) => use === 'strength')
    .map(({ name }) => name);

it.each(CODES.map(({ name }) => name))('%s designs a floor, and cites itself', (Code) => {
  const floor = solve(flatSlab({ settings: { Code, 'Mesh size': 1 }, load: 10 }));
  const rows = ['Slab rebar', 'Slab shear', 'Punching', 'Column steel', 'Frame punching'].flatMap((table) =>
    floor.rows(table),
  );
  expect(rows.filter(({ Status }) => Status !== 'OK')).toEqual([]);
  expect(floor.rows('Bar schedule').flatMap(Object.values).filter(Number.isNaN)).toEqual([]);
  const own = Code.replace(/:\d+$/, '');
  expect(floor.explain('Punching', 'Column=B-2').some(({ Clause }) => Clause?.startsWith(own))).toBe(true);
});

describe('settings', () => {
  it('makes the combinations of EN 1990 by the rule, annex and category', () => {
    const model = (settings, more) => oneWay({ settings: { ...EN, ...settings }, ...deadAndLive(5, 3, more) });
    expect(strengthNames(model({}))).toEqual(['1.35 Dead', '1.35 Dead + 1.5 Live']);
    const split = { Annex: 'United Kingdom', 'Combination rule': '6.10a/b' };
    expect(strengthNames(model(split))).toEqual(['1.35 Dead', '1.35 Dead + 1.05 Live', '1.25 Dead + 1.5 Live']);
    expect(strengthNames(model(split, { Category: 'E' }))).toContain('1.35 Dead + 1.5 Live');
  });

  it.each([
    [{ Code: 'BS 5950' }, 'Settings, Code: There is no design code called "BS 5950"'],
    [{ ...EN, Annex: 'France' }, 'Settings, Annex: EN 1992-1-1:2004 has no annex called "France"'],
    [{ ...EN, 'Phi shear': 0.7 }, 'Settings, Phi shear: EN 1992-1-1:2004 has no such factor. It has: Gamma c'],
    [{ ...DESIGN, 'Combination rule': '6.10a/b' }, 'Settings, Combination rule: ACI 318-14 has no expressions'],
    [{ Compare: 'EC2; EC3' }, 'Settings, Compare: There is no design code called "EC3"'],
  ])('refuses %o', (settings, message) => {
    expect(refusalOf(oneWay({ settings }))).toContain(message);
  });

  it('refuses a category that it does not know, but only where it matters', () => {
    const tables = deadAndLive(5, 3, { Category: 'Ward' });
    expect(refusalOf(oneWay({ settings: EN, ...tables }))).toContain('Cases, row 2, Category');
    expect(strengthNames(oneWay({ settings: DESIGN, ...tables }))).toContain('1.2 Dead + 1.6 Live');
  });
});

it('takes dead load down to 1.0 on the unloaded span in BS 8110', () => {
  const floor = solve(
    oneWay({
      span: 10,
      settings: { Code: 'BS 8110', Plate: 'thin' },
      Materials: [{ ...CONCRETE, Poisson: 0 }],
      Supports: [0, 5, 10].map((x) => ({ Path: `${x} 0; ${x} 2` })),
      Cuts: [{ Name: 'C', Path: '2 0; 2 2' }],
      ...deadAndLive(10, 5),
    }),
  );
  // Two equal spans, under 22 and 10 kPa: the support takes (22 + 10) L²/16.
  const sagging = (22 * 2 * 3) / 2 - ((32 * 25) / 16) * 0.4;
  expect(floor.row('Cut forces', 'Case=1.4 Dead + 1.6 Live max').M).toBeNear(2 * sagging, 0.005);
});

describe('punching in a floor', () => {
  const middle = (model) => solve(model).row('Punching', 'Column=B-2');
  const hole = (gap) => ({ Openings: [{ Outline: `${6.2 + gap} 4.8; ${6.6 + gap} 5.2` }] });

  it('casts a shadow from within 4h in ACI 318-19, and from within 10h in 318-14', () => {
    const [whole, near, far, earlier] = [['19'], ['19', 0.9], ['19', 1], ['14', 1]].map(
      ([year, gap]) => middle(flatSlab({ settings: { Code: `ACI 318-${year}` }, ...(gap && hole(gap)) })).Perimeter,
    );
    expect([near < whole, far, earlier < whole]).toEqual([true, whole, true]);
  });

  it('lays out studs to EN 1992 that meet 6.52, and reach the outer perimeter', () => {
    const Bars = ['X', 'Y'].map((Direction) => ({ Face: 'top', Direction, Bar: 16, Spacing: 100, Axis: 37 }));
    const row = middle(flatSlab({ settings: EN, load: 22, Bars }));
    const vc = 0.24 * Math.cbrt(((100 * 2011) / 200e3) * 30);
    expect([row.Status, row.Ratio > 1]).toEqual(['OK', true]);
    expect(row.vc).toBeNear(vc, 1e-3);
    const [rails, lines, bar, spacing, first] = row.Reinforcement.match(/\d+/g).map(Number);
    const steel = (1.5 * (200 / spacing) * rails * (Math.PI / 4) * bar ** 2 * 300) / (row.Perimeter * 200);
    expect(0.75 * vc + steel).toBeGreaterThan(row.vu);
    // The outer perimeter is for the load that remains outside it.
    const radius = first + (lines - 1) * spacing + 300;
    const inside = 22e-3 * (1600 * (radius - 400) + Math.PI * (radius ** 2 - 400 ** 2));
    expect((1600 + 2 * Math.PI * radius) * 200 * vc).toBeGreaterThan(row.vu * row.Perimeter * 200 - inside);
  });

  it('designs closed ties to AS 3600, and schedules them', () => {
    const floor = solve(flatSlab({ settings: { Code: 'AS 3600-2009' }, load: 17 }));
    const row = floor.row('Punching', 'Column=B-2');
    expect([row.Status, row.Ratio > 1]).toEqual(['OK', true]);
    const [strips, each, bar, spacing] = row.Reinforcement.match(/\d+/g).map(Number);
    // 9.2.5: Asw/s is at least 0.2 y1/fsy.f. 9.2.6: they reach a quarter of the span.
    expect(((Math.PI / 4) * bar ** 2) / spacing).toBeGreaterThan((0.2 * 550) / 420);
    expect((each - 0.5) * spacing).toBeGreaterThanOrEqual(1500);
    expect(floor.row('Bar schedule', 'Member=B-2; Use=punching')).toMatchObject({
      Shape: 'closed link',
      Count: strips * each,
    });
  });

  it('finds the section nearer than 2d that governs a pad to EN 1992', () => {
    const row = solve(
      flatSlab({
        settings: { ...EN, 'Mesh size': 0.25 },
        Slabs: [{ Outline: '0 0; 2.4 2.4', Thickness: 537, Subgrade: 1000 }],
        Columns: [],
        'Area loads': [],
        'Point loads': [{ Name: 'P', Case: 'Q', At: '1.2 1.2', Load: 1500, Width: 400, Depth: 400 }],
      }),
    ).row('Punching');
    const vmin = 0.035 * (1 + Math.sqrt(0.4)) ** 1.5 * Math.sqrt(30);
    const ratioAt = (a) =>
      (1.5 * (1 - (0.16 + 1.6 * a + Math.PI * a * a) / 5.76)) / ((1.6 + 2 * Math.PI * a) * 0.5) / (vmin / a);
    expect(row.Ratio).toBeNear(Math.max(...[0.25, 0.375, 0.5, 0.625].map(ratioAt)), 0.01);
  });

  it('gathers two thirds of a column strip in its middle half, to BS 8110', () => {
    const floor = solve(flatSlab({ settings: { Code: 'BS 8110' } }));
    const row = floor.row('Column steel', 'Column=B-2; Check=concentration; Direction=X');
    const strip = floor.rows('Slab rebar', 'Strip=CS-2; Face=top').map((own) => own['As provided']);
    expect(row.Width).toBeNear(1.25, 1e-9);
    expect(row['As required']).toBeNear((2 / 3) * Math.max(...strip), 1e-6);
  });
});

it('compares codes, each with its own combinations and measure of strength', () => {
  const settings = { 'Mesh size': 1, Compare: 'ACI 318-19; BS 8110; EC2 (Denmark); NZS 3101', 'Phi shear': 0.5 };
  const tables = { ...deadAndLive(7, 3), Materials: [{ ...CONCRETE, fc: 24 }] };
  const typed = { Combinations: [{ Name: 'Mine', Factors: '3 Dead + 3 Live' }] };
  const [aci, bs, en, nzs] = solve(flatSlab({ settings, ...tables, ...typed })).rows('Code comparison');
  expect(aci).toMatchObject({ Combination: '1.2 Dead + 1.6 Live', Measure: 'cylinder', Strength: 24 });
  expect(bs).toMatchObject({ Combination: '1.4 Dead + 1.6 Live', Measure: 'cube', Strength: 30 });
  expect(bs.Note).toContain('taken as 30 MPa');
  expect(nzs).toMatchObject({ Status: 'NOT CHECKED', Note: expect.stringContaining('from 25 to 100') });
  const alone = solve(flatSlab({ settings: { ...EN, Annex: 'Denmark', 'Mesh size': 1 }, ...tables }));
  expect(en['Total steel']).toBe(alone.row('Quantities', 'Item=Steel; Part=Total').Value);
});

import { describe, expect, it } from 'vitest';
import { CONCRETE, DESIGN, flatSlab, gridLines, loaded, oneWay } from '../../support/models';
import { calc, example, largest, refusalOf, solve, total } from '../../support/run';

/** On point supports, an equivalent frame is a plain continuous beam, here 5 m wide. */
const onPoints = (xs, tables = {}, overhang = 0) =>
  solve(
    flatSlab({
      Grids: gridLines(xs, [0, 5, 10]),
      slab: { Outline: `${-overhang} 0; ${xs.at(-1)} 10`, Overhang: 0 },
      Columns: [],
      Supports: [{ At: `A-1:${'ABCD'[xs.length - 1]}-3` }],
      load: 10,
      ...tables,
    }),
  );
const INTERIOR = 'Direction=X; Line=5';

describe('the equivalent frame', () => {
  it("meets Clapeyron's equation with unequal spans and a cantilever", () => {
    const [first] = onPoints([0, 6, 10], {}, 2).rows('Frames', `${INTERIOR}; Method=EFM; Case=U`);
    expect(first.Left).toBeNear(-100, 1e-9);
    expect(first.Right).toBeNear((-(50 * (6 ** 3 + 4 ** 3)) / 4 + 100 * 6) / 20, 1e-3);
  });

  it('sees a band that crosses the whole frame, and so do the strips', () => {
    const slabs = [
      { Outline: '0 0; 12 10', Thickness: 200 },
      { Outline: '4.9 0; 7.1 10', Thickness: 400 },
    ];
    const floor = onPoints([0, 6, 12], { Slabs: slabs });
    // Each span is a propped cantilever: the support moment is the integral of M0 m / EI over that of m² / EI.
    const stepped = (primitive) => primitive(4.9) + (primitive(6) - primitive(4.9)) / 8;
    const moment = stepped((x) => (25 / 6) * (2 * x ** 3 - x ** 4 / 4)) / stepped((x) => x ** 3 / 108);
    expect(floor.row('Frames', `${INTERIOR}; Method=EFM; Case=U; Span=1`).Right).toBeNear(-moment, 1e-3);
    expect(floor.rows('Strip forces', 'Strip=CS-2; Case=U').some(({ X }) => Math.abs(X - 4.9) < 1e-6)).toBe(true);
  });

  it('takes point and line loads where they stand', () => {
    const loads = {
      'Area loads': [],
      'Point loads': [{ Case: 'Q', At: '3 5.5', Load: 60 }],
      'Line loads': [{ Case: 'Q', Path: '9 0; 9 10', Load: 12 }],
    };
    expect(onPoints([0, 6, 12], loads).rows('Frames', `${INTERIOR}; Method=EFM; Case=U`)[0].Right).toBeNear(
      (-3 * 60 * 6) / 16,
      1e-3,
    );
  });

  it("places live load by the code's rule", () => {
    const floor = onPoints([0, 5, 10, 15], {
      Cases: [
        { Name: 'Dead', Type: 'dead' },
        { Name: 'Live', Type: 'live' },
      ],
      'Area loads': [
        { Case: 'Dead', Load: 4 },
        { Case: 'Live', Load: 10 },
      ],
      Combinations: [{ Name: 'U', Factors: 'Dead + Live' }],
    });
    expect(floor.row('Frames', `${INTERIOR}; Method=EFM; Case=U max; Span=2`).Sagging).toBeNear(
      125 * (0.1 + 0.75 * 0.75),
      1e-3,
    );
    expect(floor.row('Frames', `${INTERIOR}; Method=EFM; Case=U min; Span=2`).Left).toBeNear(-125 * 1.4, 1e-3);
  });

  it.each(['flat-plate', 'slab-on-beams', 'irregular-floor'])(
    'of %s converges, cycle by cycle, to the direct solution',
    (name) => {
      const floor = solve(example(name));
      const direct = floor.rows('Frames', 'Method=EFM; Case=Dead');
      const totals = floor.rows('Moment distribution', 'Case=Dead; Step=total');
      expect(totals).toHaveLength(direct.length);
      totals.forEach(({ Left, Right }, k) =>
        expect(Math.abs(Left - direct[k].Left) + Math.abs(Right + direct[k].Right)).toBeLessThan(0.01),
      );
      expect(largest(floor.rows('Moment distribution', 'Case=Dead'), 'Cycle')).toBeGreaterThan(2);
    },
  );

  it('has one torsional arm at an edge, and a stiffer slab and column with drops', () => {
    const end = (floor, line) => floor.row('Frame stiffness', `Direction=X; Line=${line}; Span=1; End=right`);
    const [plain, dropped] = [{}, { 'Drop width': 2, 'Drop thickness': 350 }].map((column) =>
      solve(flatSlab({ column })),
    );
    expect(end(plain, 0).Kt).toBeNear(end(plain, 5).Kt / 2, 1e-9);
    expect(end(dropped, 5).C).toBeNear(((1 - (0.63 * 350) / 400) * 350 ** 3 * 400) / 3, 1e-9);
    for (const factor of ['k', 'Carry-over', 'Fixed-end factor', 'Kc below'])
      expect(end(dropped, 5)[factor]).toBeGreaterThan(end(plain, 5)[factor]);
  });

  it("shares moments by the code's tables", () => {
    const shares = (name, filter) =>
      solve(example(name))
        .rows('Frame strips', `Method=EFM; Span=1; ${filter}`)
        .map(({ Share }) => Number(Share.toFixed(4)));
    expect(shares('flat-plate', `${INTERIOR}; Zone=end`)).toEqual([0.75, 0.25]);
    expect(shares('flat-plate', `${INTERIOR}; Zone=middle`)).toEqual([0.6, 0.4]);
    // With a stiff beam and ℓ2/ℓ1 = 6/7, the column strip takes 75 + 30/7 per cent, and the beam 85% of that.
    expect(shares('slab-on-beams', 'Direction=X; Line=6; Zone=middle')).toEqual([0.1189, 0.2071, 0.6739]);
  });

  it("gives punching the frame's reaction and unbalanced moment", () => {
    const floor = solve(example('flat-plate'));
    const row = floor.row('Frame punching', 'Column=A-2');
    const inside = 16.35 * 0.604 * 0.708;
    expect(row.My).toBeNear(139.6 - inside * 0.052, 0.002);
    expect(row.vu).toBeNear(
      calc('punching', { fc: 28, Vu: row.Vu, Mx: row.Mx, My: row.My, cx: 500, cy: 500, d: 208, edgeX: 0 }).vu,
      1e-6,
    );
  });

  it('is also a calculation with no model', () => {
    const result = calc('frame', {
      spans: '6; 6; 6',
      l2: 5,
      h: 250,
      c1: 500,
      below: 4,
      above: 4,
      wu: 16.35,
      fc: 28,
      'fc column': 30,
    });
    expect(result['Span 1 right']).toBeNear(-287.1, 0.001);
    expect(result.Kec).toBeNear(129314, 0.001);
  });
});

describe('the direct design method', () => {
  it('shares out the static moment', () => {
    const [end, middle] = solve(example('flat-plate')).rows('Frames', `${INTERIOR}; Method=DDM; Case=U`);
    const shares = [end['Left face'], end.Sagging, end['Right face'], middle['Left face'], middle.Sagging].map(
      (moment) => moment / ((16.35 * 5 * 5.5 ** 2) / 8),
    );
    expect(shares).toEqual([-0.26, 0.52, -0.7, -0.65, 0.35].map((share) => expect.closeTo(share, 6)));
  });

  it.each([
    ['three spans', (model) => Object.assign(model.Columns[0], { At: 'A-1:C-4' })],
    ['Successive spans', (model) => (model.Grids[3]['Position [m]'] = 15.5)],
    ['twice their width', (model) => model.Grids.slice(0, 4).forEach((grid) => (grid['Position [m]'] *= 1.8))],
    [
      'tenth of a span',
      (model) =>
        (model.Columns = ['A-1:D-1; A-3:D-4; A-2; C-2; D-2', '6.8 5'].map((At) => ({ ...model.Columns[0], At }))),
    ],
    ['Uniform', (model) => (model['Point loads'] = [{ Case: 'Live', At: '3 2', Load: 300 }])],
    ['twice the dead', (model) => (model['Area loads'][1]['Load [kPa]'] = 17)],
    [
      'like stiffness',
      (model) =>
        (model.Beams = [
          ...[1, 2, 3, 4].map((n) => ({ Path: `A-${n}; D-${n}`, Width: 400, Depth: 900 })),
          ...[...'ABCD'].map((n) => ({ Path: `${n}-1; ${n}-4`, Width: 200, Depth: 300 })),
        ]),
    ],
  ])('is withheld when the limit on %s is broken', (limit, spoil) => {
    const model = example('flat-plate');
    spoil(model);
    model.Settings['Mesh size'] = 1;
    const floor = solve(model);
    expect(floor.rows('Direct design limits', 'Met=no').map(({ Limit }) => Limit)).toEqual([
      expect.stringContaining(limit),
    ]);
    expect(floor.rows('Frames', 'Method=DDM')).toEqual([]);
  });
});

describe('minimum thickness', () => {
  it('does not take a beam with no column under it for a wall', () => {
    const floor = solve(oneWay({ settings: DESIGN, Beams: [{ Path: '3 0; 3 2', Width: 200, Depth: 250 }] }));
    expect(floor.rows('Minimum thickness').map(({ Status }) => Status)).toEqual(['NOT CHECKED', 'NOT CHECKED']);
  });

  it('is found for each panel', () => {
    const rows = solve(example('flat-plate')).rows('Minimum thickness');
    expect(rows.find(({ Panel }) => Panel === 'B/C-2/3').Minimum).toBeNear(5500 / 33, 1e-9);
    expect(rows.find(({ Panel }) => Panel === 'A/B-1/2').Minimum).toBeNear(5500 / 30, 1e-9);
    expect(
      solve(flatSlab({ column: { 'Drop width': 2, 'Drop thickness': 300 } })).rows('Minimum thickness')[0].Minimum,
    ).toBeNear(5600 / 33, 1e-9);
    expect(solve(example('slab-on-beams')).rows('Minimum thickness')[0].Minimum).toBeNear(
      (6650 * 1.1) / (36 + (9 * 6650) / 5650),
      1e-9,
    );
    expect(solve(oneWay({ settings: DESIGN })).row('Minimum thickness')).toMatchObject({
      Action: 'one-way',
      Minimum: 300,
      Status: 'FAIL',
    });
  });

  it.each([
    [{ span: 6.2, fy: 520, panel: 'interior' }, 200],
    [{ span: 6, fy: 350, drops: 'yes' }, (6000 / 33 + 6000 / 36) / 2],
    [{ span: 3 }, 125],
    [{ span: 2, panel: 'cantilever' }, 200],
    [{ units: 'US', span: 20, alpha: 1, beta: 1.25, panel: 'interior' }, (240 * 1.1) / 41],
  ])('is a calculation too: %o', (inputs, h) => expect(calc('thickness', inputs)['h minimum']).toBeNear(h, 1e-9));
});

describe('the rigid raft', () => {
  it('lifts off along an edge, and at a corner', () => {
    expect(calc('raft', { P: 1000, Lx: 4, Ly: 2.5, My: 1000 })).toMatchObject({
      'Max pressure': expect.closeTo(2000 / 7.5, 5),
      Contact: expect.closeTo(0.75, 6),
      'Min pressure': 0,
    });
    // The pressure is a pyramid whose base has legs four times the resultant's distances from the corner.
    expect(calc('raft', { P: 1000, Lx: 4, Ly: 2.5, My: 1500, Mx: 850 })['Corner +x -y']).toBeNear(
      6000 / (2 * 1.6),
      1e-6,
    );
    expect(calc('raft', { P: 1000, Lx: 4, Ly: 2.5, My: 2100 })).toMatchObject({ 'Max pressure': null, Status: 'FAIL' });
  });

  it("finds a pad's thicknesses and moments as a textbook does", () => {
    const floor = solve(
      loaded({
        Settings: { ...DESIGN, Cover: 50, Bar: 20 },
        Materials: [CONCRETE],
        Slabs: [{ Outline: '-2 -1.25; 2 1.25', Thickness: 600, Subgrade: 20000 }],
        'Point loads': [{ Case: 'Q', At: '0 0', Load: 1500, Width: 400 }],
      }),
    );
    const thickness = (item) => floor.row('Rigid raft', `Case=U; Item=Thickness for ${item}`).Value;
    const [twoWay, oneWayStrength] = [0.33, 0.17].map((factor) => 750 * factor * Math.sqrt(30));
    const d = (thickness('punching') - 70) / 1000;
    expect(1500 - 150 * (0.4 + d) ** 2).toBeNear(twoWay * 4 * (0.4 + d) * d, 0.005);
    expect(thickness('one-way shear') - 80).toBeNear((1000 * 150 * 1.8) / (150 + oneWayStrength), 0.003);
    expect(largest(floor.rows('Raft strips', 'Case=U; Direction=X'), 'M')).toBeNear((1500 * 4) / 8, 1e-4);
    expect(floor.row('Rigid raft', 'Item=Greatest rigid span')).toMatchObject({
      Value: expect.closeTo(1.75 / (60000 / (30e6 * 0.216)) ** 0.25, 6),
      Status: 'OK',
    });
  });

  it("closes each strip's diagram", () => {
    const floor = solve(example('raft'));
    const ends = floor.rows('Raft strips', 'Case=Dead; Direction=X; Station=23');
    expect(ends).toHaveLength(4);
    expect(Math.abs(total(ends, 'M')) + Math.abs(total(ends, 'V'))).toBeLessThan(0.1);
    expect(floor.row('Rigid raft', 'Case=1.0 Dead + 1.0 Live; Item=Eccentricity x').Value).toBeNear(0.476, 0.002);
  });

  it('says when it does not apply', () =>
    expect(refusalOf(flatSlab(), 'Rigid raft')).toContain('Not all of the floor is on soil'));
});

describe('the cross-check', () => {
  it('says so when there is no service combination to compare soil pressures under', () => {
    const pad = { Slabs: [{ Outline: '0 0; 3 3', Thickness: 500, Subgrade: 20000 }], Columns: [] };
    const row = solve({ ...flatSlab(pad), Cases: [{ Name: 'Q', Type: 'other' }] }).row(
      'Cross-check',
      'Check=Soil pressure',
    );
    expect(row).toMatchObject({ Status: 'NOT CHECKED', Note: 'There is no service combination.' });
  });

  it('names a frame that it cannot compare', () => {
    const floor = solve(
      flatSlab({
        Walls: [{ Path: '7 0; 7 10', Thickness: 200, Below: 3 }],
        Columns: [
          { At: 'A-1:A-3; C-1:C-3', Width: 400, Below: 3 },
          { At: '3 0; 3 5; 3 10', Width: 400, Above: 3 },
        ],
      }),
    );
    const wheres = floor.rows('Cross-check', 'Check=Frame moment').map(({ Where }) => Where);
    for (const line of [1, 2, 3]) expect(wheres.some((where) => where?.startsWith(`Frame ${line}`))).toBe(true);
  });

  it('shows that the raft passes by the rigid method and fails on springs', () => {
    const row = solve(example('raft')).row('Cross-check', 'Check=Soil pressure; Case=1.0 Dead + 1.0 Live');
    expect(row).toMatchObject({
      Status: 'FAIL',
      Note: expect.stringMatching(/passes by the rigid method and fails on springs.*too flexible/),
    });
    expect(row.Hand).toBeNear(95.4, 0.002);
  });

  it('compares everything on the flat plate, and gives a reason for what it cannot', () => {
    const rows = solve(example('flat-plate')).rows('Cross-check');
    expect(rows.filter(({ Status }) => Status === 'NOT CHECKED').map(({ Check }) => Check)).toEqual(['Soil pressure']);
    expect(new Set(rows.map(({ Check }) => Check)).size).toBe(8);
    expect(rows.find(({ Check, Where }) => Check === 'Column load' && Where === 'B-2').Hand).toBeNear(16.35 * 30, 1e-9);
    expect(
      rows.filter(({ Check }) => Check === 'Static moment').every(({ Difference }) => Math.abs(Difference) < 2),
    ).toBe(true);
    for (const { Status, Difference, Band } of rows.filter((row) => row.Band !== null))
      expect(Status).toBe(Math.abs(Difference) > Band ? 'FAIL' : 'OK');
  });

  it('flags a mesh that is too coarse', () => {
    expect(
      solve(flatSlab({ settings: { 'Mesh size': 2.5 } })).rows('Cross-check', 'Check=Mesh; Status=FAIL').length,
    ).toBeGreaterThan(0);
  });
});

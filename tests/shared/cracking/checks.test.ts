import { describe, expect, it } from 'vitest';
import { CODES } from '../../../shared/codes/registry';
import { pictureOf } from '../../../shared/pictures/views';
import { CONCRETE, DESIGN, flatSlab, gridLines, loaded, oneWay } from '../../support/models';
import { calc, example, largest, refusalOf, solve } from '../../support/run';

const slab = ({ settings, ...more } = {}) =>
  oneWay({ width: 1, load: 8, settings: { ...DESIGN, ...settings }, Combinations: [{ Factors: '1.4 Q' }], ...more });
const verdictOf = (floor) =>
  floor
    .rows('Summary')
    .slice(0, 2)
    .map(({ Value }) => Value)
    .join(': ');

describe('the verdict', () => {
  it('fails a slab that is strong enough and too thin, until its limits are eased', () => {
    expect(verdictOf(solve(slab({ thickness: 170 })))).toMatch(/^FAIL: Deflections, X0\/X6/);
    expect(
      verdictOf(solve(slab({ thickness: 170, settings: { 'Deflection limit': 50, 'Partition limit': 'none' } }))),
    ).toMatch(/^OK/);
    expect(verdictOf(solve(slab({ thickness: 330 })))).toMatch(/^OK/);
  });

  it('fails a crack that is over its limit', () => {
    expect(
      verdictOf(
        solve(
          slab({
            thickness: 260,
            load: 12,
            settings: { 'Crack limit': 0.1, 'Deflection limit': 50, 'Partition limit': 'none' },
          }),
        ),
      ),
    ).toMatch(/^FAIL: Crack widths, X0\/X6 bottom X/);
  });

  const lenient = { 'Deflection limit': 50, 'Crack limit': 2 };
  const typed = [{ Name: 'S', Factors: 'Q', Use: 'service', Analysis: 'cracked' }];
  it.each([
    [
      'The steel yields on the bottom along X',
      'FAIL',
      { load: 6, Bars: [{ Face: 'bottom', Direction: 'X', Area: 330, Axis: 30 }] },
    ],
    ['The concrete cracks where there is no steel, on the bottom along X', 'FAIL', { load: 4.5 }],
    [
      'Cracking does not converge',
      'NOT CHECKED',
      { load: 8, Bars: [{ Face: 'bottom', Direction: 'X', Area: 900, Axis: 30 }], settings: { Iterations: 1 } },
    ],
  ])('never passes where: %s', (words, status, { settings, ...more }) => {
    const floor = solve(
      oneWay({
        width: 1,
        settings: { ...lenient, ...settings },
        Combinations: typed,
        Probes: [{ At: '3 0.5' }],
        ...more,
      }),
    );
    for (const row of [
      floor.row('Deflections', 'Combination=S'),
      floor.row('Crack widths', 'Combination=S; Face=bottom; Direction=X'),
    ])
      expect(row).toMatchObject({ Status: status, Note: expect.stringContaining(words) });
    expect(
      floor
        .rows('Messages', 'Level=warning')
        .map(({ Message }) => Message)
        .join(),
    ).toContain(`S: ${words}`);
    expect(floor.rows('Probe results').some(({ Case }) => Case === 'S')).toBe(status === 'FAIL');
  });

  // Under a point load the moment across the span peaks, and passes the cracking moment over less than a thickness or two.
  it.each([
    ['The concrete cracks where there is no steel, on the bottom along Y', []],
    ['The steel yields on the bottom along Y', [{ Face: 'bottom', Direction: 'Y', Area: 100, Axis: 45 }]],
  ])('does not pass over a short crack: %s', (words, across) => {
    const floor = solve(
      oneWay({
        ...{ span: 3, width: 4, load: 0, settings: { ...lenient, 'Mesh size': 0.1 }, Combinations: typed },
        'Point loads': [{ Case: 'Q', At: '1.5 2', Load: 110 }],
        Bars: [{ Face: 'bottom', Direction: 'X', Area: 2000, Axis: 30 }, ...across],
      }),
    );
    const cracking = (0.3 * 30 ** (2 / 3) * 200 ** 2) / 6000;
    expect(floor.probe('My', 'Q', 1.7, 2)).toBeLessThan(cracking);
    expect(floor.row('Crack widths', 'Combination=S; Face=bottom; Direction=Y')).toMatchObject({
      Status: 'FAIL',
      Cracked: 'yes',
      Note: expect.stringContaining(words),
    });
  });

  it('is withheld from a designed floor that does not converge', () => {
    expect(verdictOf(solve(slab({ settings: { Iterations: 1 } })))).toMatch(
      /^NOT CHECKED: Deflections.*does not converge/,
    );
  });
});

describe('a history', () => {
  it('takes what follows the partitions from the creep that is left, and the load that is added', () => {
    const floor = solve(
      oneWay({
        ...{ width: 1, load: 2, settings: { Code: 'ACI 318-14', 'Deflection method': 'effective inertia' } },
        Stages: [
          { Name: 'Striking', Age: 10, Factors: 'Q' },
          { Name: 'Fit-out', Age: 100, Factors: '1.5 Q', Peak: '2 Q', Partitions: 'yes' },
        ],
      }),
    );
    const unit = (5 * 2 * 6000 ** 4) / (384 * 30000 * ((1000 * 200 ** 3) / 12));
    // ξ is 1 after three months, and 2 in the end.
    expect(floor.row('Deflections', 'Check=long-term').Deflection).toBeNear(1.5 * 3 * unit, 0.002);
    expect(floor.row('Deflections', 'Check=after partitions')).toMatchObject({
      Deflection: expect.closeTo((4.5 + 0.5 - 2) * unit, 1),
      Limit: 12.5,
    });
  });

  it('starts from the floor alone, and shows what it assumed', () => {
    const floor = solve(
      flatSlab({
        Materials: [{ ...CONCRETE, 'Unit weight': 25 }],
        load: 1,
        Cases: [{ Name: 'Q', Type: 'dead' }, { Name: 'Live' }],
      }),
    );
    expect(floor.rows('Inputs', 'Table=Stages').map(({ Row, Value }) => `${Row} ${Value}`)).toEqual([
      ...['Striking 7', 'Striking 1.0 Own weight', 'Partitions 60', 'Partitions 1.0 Q'],
      ...['Occupation 90', 'Occupation 1.0 Q + 0.5 Live', 'Occupation 1.0 Q + 1.0 Live'],
    ]);
  });

  it('agrees with the section calculation, under every default', () => {
    const Bars = [{ Face: 'bottom', Direction: 'X', Area: 1200, Axis: 30 }];
    const floor = solve(
      slab({ Bars, settings: { Code: 'EC2' }, Stages: [{ Name: 'Loading', Age: 14, Factors: 'Q' }] }),
    );
    const section = calc('deflection', {
      code: 'EC2',
      M: 36,
      span: 6,
      b: 1000,
      h: 200,
      d: 170,
      As: 1200,
      fc: 30,
      E: 30000,
      age: 14,
    });
    expect(floor.row('Deflections').Deflection).toBeNear(section.Deflection, 0.01);
    expect(floor.explain('Deflections', '').map(({ Symbol }) => Symbol)).toEqual(
      expect.arrayContaining(['φ', 'εcs', 'ζ', 'ψ', 'δlim']),
    );
  });

  it.each([
    [
      {
        Stages: [
          { Name: 'A', Age: 30, Factors: 'Q' },
          { Name: 'B', Age: 7, Factors: 'Q' },
        ],
      },
      'Stages, row 2, Age: B is younger than A',
    ],
    [{ Stages: [{ Name: 'A', Age: 30, Factors: 'Q', Peak: '2 Snow' }] }, 'Stages, row 1, Peak'],
    [{ settings: { 'Final age': 50 } }, 'Settings, Final age: The final age must be after the last load, at 90 days'],
    [{ settings: { Code: 'EC2', 'Deflection method': 'effective inertia' } }, 'Settings, Deflection method'],
    [{ settings: { Humidity: 0.6 } }, 'Settings, Humidity'],
    [
      { Combinations: [{ Factors: 'Q', Creep: 2 }] },
      'Combinations, row 1, Creep: This applies only where Analysis is long-term',
    ],
    [
      { settings: { Cover: null }, Bars: [{ Face: 'top', Direction: 'X', Area: 500 }] },
      'Bars, row 1: A cracked analysis needs the depth',
    ],
  ])('names what is wrong: %#', (more, message) => expect(refusalOf(slab(more), 'Deflections')).toContain(message));

  it('is followed only for the tables that need it', () => {
    const floor = solve(slab());
    for (const table of ['Reactions', 'Slab rebar', 'Messages']) floor.rows(table);
    expect([...floor.run.timings.keys()]).not.toContain('cracking sections');
  });

  it.each(CODES.map(({ name }) => name))('is checked under %s', (Code) => {
    const row = solve(slab({ settings: { Code, 'Mesh size': 0.5 } })).row('Deflections', 'Check=long-term');
    expect(row.Limit).toBe(/^(ACI|CSA)/.test(Code) ? 25 : 24);
    expect(row.Deflection / row.Elastic).toBeGreaterThan(3);
  });
});

describe('where deflection is measured', () => {
  it('covers panels, cantilevers and the spans of beams', () => {
    const floor = solve(
      loaded({
        Settings: { ...DESIGN, 'Mesh size': 0.5 },
        Grids: gridLines([0, 6], [0, 5]),
        Slabs: [{ Outline: '0 0; 8 5', Thickness: 200 }],
        Columns: [{ At: 'A-1:B-2', Width: 400, Below: 3 }],
        Beams: [0, 5].map((y) => ({ Name: `Y${y}`, Path: `0 ${y}; 8 ${y}`, Width: 300, Depth: 500 })),
        'Area loads': [
          { Case: 'Q', Load: 8 },
          { Case: 'Q', Outline: '6 0; 8 5', Load: 15 },
        ],
      }),
    );
    const rows = floor.rows('Deflections', 'Check=long-term');
    expect(rows.map(({ Member, Kind }) => `${Member} ${Kind}`)).toEqual([
      ...['A/B-1/2 panel', 'B/edge-1/2 cantilever'],
      ...['Y0 span 1 beam', 'Y0 span 2 beam', 'Y5 span 1 beam', 'Y5 span 2 beam'],
    ]);
    expect(rows.slice(2, 4).map(({ Span }) => Span)).toEqual([6, 4]);
    expect(rows[3].X).toBe(8);
  });
});

describe('on the flat plate example', () => {
  const floor = solve(example('flat-plate'));

  it('the hand estimate agrees', () => {
    const rows = floor.rows('Cross-check', 'Check=Long-term deflection');
    expect(rows.map(({ Status }) => Status)).toEqual(Array(9).fill('OK'));
  });

  it('the contours have the peaks of the tables', () => {
    const peak = (view) => Math.max(...pictureOf(floor.run, { view }).field.values);
    expect(peak('Long-term deflection')).toBeNear(floor.row('Deflection history', 'Step=Final').Deflection, 1e-3);
    expect(peak('Crack width top Y')).toBeNear(
      largest(floor.rows('Crack widths', 'Face=top; Direction=Y'), 'Width'),
      1e-3,
    );
    expect(peak('Cracking top X')).toBeGreaterThan(0.5);
    expect(peak('Cracking top X')).toBeLessThan(1);
  });
});

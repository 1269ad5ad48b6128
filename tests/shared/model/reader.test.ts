import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Refusal } from '../../../shared/model/messages';
import { readModel } from '../../../shared/model/read-model';
import { CONCRETE, flatSlab, oneWay } from '../../support/models';
import { refusalOf, solve } from '../../support/run';
import { cellUnder, exampleCells, withValue } from '../../support/sheet';

const refusal = (source) => refusalOf(() => readModel(source));
const thicknessOf = (slab, settings) =>
  readModel(oneWay({ settings, Slabs: [{ Outline: '0 0; 6 2', ...slab }] })).structure.zones[0].thickness;
const warningsOf = (cells) => readModel({ cells }).messages.map(({ message }) => message);

describe('units', () => {
  it.each([
    [{ Thickness: 200 }, 0.2],
    [{ 'Thickness [in]': 8 }, 0.2032],
    [{ ' thickness  (cm) ': '20' }, 0.2],
    [{ 'Thickness [in]': '0.2 m' }, 0.2],
    [{ Thickness: '7 1/2"' }, 0.1905],
    [{ Thickness: `1'-6"` }, 0.4572],
    [{ Thickness: '1 200' }, 1.2],
  ])('reads %o', (slab, metres) => expect(thicknessOf(slab)).toBeNear(metres, 1e-12));

  it.each(['12 kNm', '12 kN·m', '12 kN-m', '12e6 N.mm', '8.85074 kip-ft', '106.209 k-in'])(
    'reads the moment %s',
    (My) => {
      expect(readModel(oneWay({ 'Point loads': [{ Case: 'Q', At: '1 1', My }] })).cases[0].pointLoads[0].my).toBeNear(
        12000,
        1e-5,
      );
    },
  );

  it.each([
    [
      oneWay({ thickness: 0.25 }),
      'Thickness: 0.25 mm is outside the range for Thickness, 20 mm to 8000 mm. Did you mean 0.25 m?',
    ],
    [oneWay({ Materials: [{ ...CONCRETE, fc: 4000 }] }), 'Did you mean 4000 psi?'],
    [oneWay({ settings: { 'Mesh size': 500 } }), 'Did you mean 500 mm?'],
    [oneWay({ settings: { 'Mesh size': 15 } }), 'as coarse as the floor itself'],
    [oneWay({ settings: { Bar: '5 in' } }), 'Did you mean #5?'],
    [oneWay({ thickness: '1,250' }), 'could be 1250 or 1.250'],
    [oneWay({ thickness: '200 furlongs' }), 'not a known unit'],
    [flatSlab({ Materials: [{ ...CONCRETE, fy: 700 }] }), 'no design with fy above 550 MPa'],
  ])('refuses an absurd value (%#)', (model, reason) => expect(refusal(model)).toContain(reason));

  it('converts cube strength openly, and shows what it assumed', () => {
    const floor = solve(flatSlab({ Materials: [{ Name: 'C', fcu: 35 }] }));
    expect(floor.row('Inputs', 'Item=fc')).toMatchObject({ Value: 28, Unit: 'MPa', Source: 'assumed' });
    expect(floor.row('Inputs', 'Item=E').Value).toBeNear(4700 * Math.sqrt(28), 1e-9);
    expect(floor.row('Messages', 'Level=note').Message).toContain('taken as 28 MPa');
  });
});

describe('locations', () => {
  const probeAt = (At) =>
    readModel(flatSlab({ Points: [{ Name: 'Stair head', X: 1, Y: 2 }], Probes: [{ At }] })).probes[0].at;

  it.each([
    ['1.5 −2', 1.5, -2],
    ['(1.5, 2)', 1.5, 2],
    ['1.5,2', 1.5, 2],
    ['1,5 2,5', 1.5, 2.5],
    ['b-3', 6, 10],
    ['3-B', 6, 10],
    ['stair  head', 1, 2],
    [`10' 18'-6"`, 3.048, 5.6388],
    ['1500 mm 2 m', 1.5, 2],
    ['6 250', 6, 250],
  ])('reads %s', (text, x, y) => expect(probeAt(text)).toEqual({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) }));

  it.each([
    ['B-7', 'there is no grid line "7"'],
    ['Stair hed', 'Did you mean "Stair head"?'],
    ['1 2 3', 'is not a location'],
  ])('refuses %s', (text, reason) => expect(refusalOf(() => probeAt(text))).toContain(reason));

  it('takes numeric corners for an outline', () => {
    const { area } = readModel(
      oneWay({ Slabs: [{ X1: 6, Y1: 0, X2: 0, Y2: 2, Overhang: 0.5, Thickness: 200 }] }),
    ).structure;
    expect(area[0].map(({ x, y }) => [x, y]).sort()).toEqual([
      [-0.5, -0.5],
      [-0.5, 2.5],
      [6.5, -0.5],
      [6.5, 2.5],
    ]);
  });

  it('names things so that adding one renames nothing', () => {
    const model = flatSlab();
    model.Columns.unshift({ X: 3, Y: 2.5, Width: 300, Below: 3 });
    expect(
      readModel(model)
        .structure.columns.map(({ name }) => name)
        .slice(0, 3),
    ).toEqual(['(3, 2.5)', 'A-1', 'A-2']);
  });
});

describe('combinations', () => {
  const Cases = ['dead', 'live', 'wind'].map((Type) => ({ Name: Type[0].toUpperCase() + Type.slice(1), Type }));
  const namesOf = (Combinations) =>
    readModel(flatSlab({ Cases, Combinations, 'Area loads': [] }))
      .combinations.filter(({ use }) => use === 'strength')
      .map(({ name }) => name);

  it("are the code's own when none is typed, with wind both ways", () => {
    expect(namesOf([])).toEqual([
      '1.4 Dead',
      '1.2 Dead + 1.6 Live',
      '1.2 Dead + 1.0 Live + 1.0 Wind',
      '1.2 Dead + 1.0 Live - 1.0 Wind',
      '0.9 Dead + 1.0 Wind',
      '0.9 Dead - 1.0 Wind',
    ]);
  });

  it('are read with brackets, signs and any letter case', () => {
    expect(namesOf([{ Factors: '1.2*(dead + LIVE) − .5Wind + 0.4 Live' }])).toEqual(['1.2 Dead + 1.6 Live - 0.5 Wind']);
    expect(refusalOf(() => namesOf([{ Factors: '1.2 Dead + 1.6 Lve' }]))).toContain(
      'There is no case "Lve". Did you mean "Live"?',
    );
  });

  it('warn of a case that they leave out', () => {
    expect(
      readModel(flatSlab({ Cases, Combinations: [{ Factors: 'Dead + Live' }], 'Area loads': [] })).messages,
    ).toContainEqual(
      expect.objectContaining({
        where: 'Cases, row 3',
        message: expect.stringContaining('Wind is in no strength combination'),
      }),
    );
  });
});

describe('a sheet', () => {
  const cells = exampleCells();
  const replaced = (from, to, source = cells) => source.map((row) => row.map((value) => (value === from ? to : value)));

  it.each([
    [replaced('Columns', 'Colums'), 'Colums (A30): There is no table "Colums". Did you mean "Columns"?'],
    [replaced('Settings', 'Setings'), 'Did you mean "Settings"?'],
    [replaced('Cover [mm]', 'Covr [mm]'), 'Settings (A7): There is no setting "Covr". Did you mean "Cover"?'],
    [replaced('Below [m]', null), 'Columns, row 1 (D32): "4" has no header above it'],
    [withValue(cells, 'Thickness [mm]', null), 'Slabs, row 1, Thickness (D28): Thickness is missing.'],
    [cells.slice(3), 'This row is in no table'],
    [cells.with(3, ['Format', 2]), 'in format 2'],
  ])('is refused with the cell (%#)', (source, reason) => expect(refusal({ cells: source })).toContain(reason));

  it('passes over comments, and takes a unit from beside a setting', () => {
    const model = readModel({ cells: cells.with(6, ['Cover', 1.5, 'in']).with(8, ['// Check the cover', 40]) });
    expect(model.design.cover.top).toBeNear(0.0381, 1e-12);
  });

  it('warns when its range may stop short', () => {
    const last = cellUnder(cells, 'Factors')[0];
    expect(warningsOf(cells.slice(0, last + 1))).toEqual([expect.stringContaining('may stop short')]);
    expect(warningsOf(cells.slice(0, last + 2))).toEqual([]);
  });

  it('lets no zero that could be a blank pass in silence', () => {
    expect(warningsOf(exampleCells(0))).toEqual([
      expect.stringContaining('Check that these are meant as 0: C17, C21.'),
    ]);
    const weightless = withValue(exampleCells(0), 'Unit weight [kN/m3]', 0);
    expect(refusal({ cells: weightless })).toMatch(
      /^Materials, row 1, Unit weight \(D12\): This spreadsheet sends blank cells as 0/,
    );
    expect(
      readModel({ cells: withValue(weightless, 'Unit weight [kN/m3]', '0') }).structure.zones[0].material.unitWeight,
    ).toBe(0);
  });

  it('gives a model or a refusal whatever one cell holds', () => {
    const junk = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.string(),
      fc.constantFrom(null, true, 0, 'constructor', '__proto__', 'via 1 1', ';', 'A-1:', ...cells.flat()),
    );
    fc.assert(
      fc.property(fc.nat(cells.length - 1), fc.nat(5), junk, (row, column, value) => {
        try {
          expect(
            readModel({ cells: cells.with(row, cells[row].with(column, value)) }).structure.zones.length,
          ).toBeGreaterThan(0);
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
        }
      }),
      { seed: 3, numRuns: 1000 },
    );
  });
});

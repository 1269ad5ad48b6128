import { expect, it } from 'vitest';
import { planRemoval, planSave } from '../../addin/taskpane/model/edits';
import { addressOfWhere } from '../../addin/taskpane/model/layout';
import { readModel } from '../../shared/model/read-model';
import { TABLES } from '../../shared/model/schema/tables';
import { parseBlock } from '../../shared/model/source/address';
import { freeSheetName } from '../../shared/sheets/content';
import { exampleCells } from '../support/sheet';

const cells = exampleCells();
const ADDRESS = `'Plan (2)'!B3:G${cells.length + 2}`;
const range = { address: ADDRESS, cells, formulas: cells.map((row) => row.map(() => '')) };
const changes = (table, values) => new Map(Object.entries(values).map(([key, value]) => [table.columns[key], value]));

/** Applies a plan to a sheet that has the user's own work beside and below the model. */
function modelAfter({ edits, address = ADDRESS }) {
  const sheet = [[], [], ...cells.map((row) => [null, ...row, 'mine']), ['mine', 'mine']];
  for (const edit of edits) {
    if (edit.kind === 'rows') sheet.splice(edit.at, 0, ...Array.from({ length: edit.count }, () => []));
    else if (edit.kind === 'columns') sheet.forEach((row) => row.splice(edit.at, 0, ...Array(edit.count).fill(null)));
    else sheet[edit.row][edit.column] = edit.cell.value;
  }
  expect(sheet.flat().filter((value) => value === 'mine')).toHaveLength(cells.length + 2);
  const { origin, rows, columns } = parseBlock(address);
  return readModel({
    cells: sheet
      .slice(origin.row, origin.row + rows)
      .map((row) => Array.from({ length: columns }, (_, k) => row[origin.column + k] ?? null)),
  });
}

it('widens the model for a column that it lacks', () => {
  const model = modelAfter(
    planSave(range, TABLES.columns, 0, changes(TABLES.columns, { width: 600, dropWidth: 2, dropThickness: 350 }), 'SI'),
  );
  expect(model.structure.columns[0].footprint.width).toBe(0.6);
  expect(model.structure.zones.find(({ kind }) => kind === 'drop').thickness).toBeNear(0.35, 1e-9);
});

it('adds a row with a new column, a setting and a table', () => {
  const load = modelAfter(
    planSave(
      range,
      TABLES.areaLoads,
      undefined,
      changes(TABLES.areaLoads, { loadCase: 'Live', load: 4, outline: 'A-1; B-2' }),
      'SI',
    ),
  );
  expect(load.cases[1].areaLoads.map(({ pressure, outline }) => [pressure, outline?.length])).toEqual([
    [3000, undefined],
    [4000, 4],
  ]);
  expect(
    modelAfter(planSave(range, TABLES.settings, 0, changes(TABLES.settings, { meshSize: 0.4, cover: 20 }), 'SI')),
  ).toMatchObject({
    structure: { meshSize: 0.4 },
    design: { cover: { top: 0.02 } },
  });
  expect(
    modelAfter(planSave(range, TABLES.probes, undefined, changes(TABLES.probes, { x: 0, y: 2 }), 'SI')).probes[0].at,
  ).toEqual({ x: 0, y: 2 });
});

it('removes a row, and names a formula that would be lost', () => {
  expect(modelAfter(planRemoval(range, TABLES.areaLoads, 1)).cases[1].areaLoads).toEqual([]);
  const withFormula = { ...range, formulas: cells.map((row) => row.map((value) => (value === 250 ? '=J1' : ''))) };
  expect(planRemoval(withFormula, TABLES.slabs, 0).formulas).toEqual(["'Plan (2)'!E30 (=J1)"]);
  expect(planSave(withFormula, TABLES.slabs, 0, changes(TABLES.slabs, { overhang: 1 }), 'SI').formulas).toEqual([]);
});

it("finds a message's cell, or else its table", () => {
  expect(addressOfWhere(range, "Slabs, row 1, Thickness ('Plan (2)'!E30)")).toBe("'Plan (2)'!E30");
  expect(addressOfWhere(range, 'Settings, Cover')).toBe("'Plan (2)'!B5");
});

it('names new sheets as Excel allows', () => {
  expect(freeSheetName('Slab rebar MS-1/2, span 1, middle, top', [])).toBe('Slab rebar MS-1 2, span 1, midd');
  expect(freeSheetName('Model', ['MODEL', 'Model 2'])).toBe('Model 3');
});

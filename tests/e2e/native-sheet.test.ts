// The exported formulas are recalculated in Univer, which shares no code with the engine, on inputs that a checker
// might type. The runs go on until every branch has been taken both ways.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { afterAll, describe, expect, it } from 'vitest';
import { writeSheets } from '../../functions/local/files/output';
import { formulasTable } from '../../shared/results/working-table';
import { workingSheet } from '../../shared/sheets/result-sheets';
import { ACI_318_14 as code } from '../../shared/codes/aci318/edition-14';
import { calculationsOf } from '../../shared/codes/common/editions';
import { CODES } from '../../shared/codes/registry';
import { compile } from '../../shared/working/compile';
import { evaluate } from '../../shared/working/evaluate';
import { operandsOf } from '../../shared/working/expression';
import { seededRandom } from '../support/random';
import { randomInputs } from '../support/random-inputs';
import { calc } from '../support/run';
import { openSheet } from '../support/univer';

const folder = mkdtempSync(join(tmpdir(), 'slabsheet-'));
const file = join(folder, 'working.xlsx');
afterAll(() => rmSync(folder, { recursive: true }));

/** The saved file in Univer, without its saved results. */
async function openWorking() {
  const rows = (await new ExcelJS.Workbook().xlsx.readFile(file)).getWorksheet('Working').getRows(1, 390);
  const { univer, sheet } = openSheet();
  const cells = rows.map((row) => row.getCell(3));
  sheet
    .getRange(0, 2, cells.length, 1)
    .setValues(cells.map(({ formula, value }) => [formula ? { f: `=${formula}` } : { v: value }]));
  const rowOf = (label) => rows.findLastIndex((row) => row.getCell(1).value === label);
  return {
    univer,
    rows,
    rowOf,
    type: (row, ...values) => sheet.getRange(row, 2, values.length, 1).setValues(values.map((value) => [value])),
    read: (row) => sheet.getRange(row, 2).getRawValue(),
  };
}

const conditionsIn = (expression) => [
  ...(expression.name === 'if' ? [expression.operands[0]] : []),
  ...operandsOf(expression).flatMap(conditionsIn),
];

/** The first inputs to take each branch, and each check, each way. */
function inputsCrossingEveryBranch(calculation, system) {
  const random = seededRandom(11);
  const outcomes = Array.from({ length: 1500 }, () => evaluate(calculation, system, randomInputs(random)));
  const { slots, slotOf } = outcomes[0].program;
  const conditions = slots
    .flatMap(({ step }) => (step ? conditionsIn(step.expression) : []))
    .map((condition) => compile(condition, (name) => slotOf.get(name)));
  const chosen = conditions.flatMap((holds) =>
    [0, 1].map((way) => outcomes.find(({ values }) => holds(values) === way)),
  );
  expect(chosen).not.toContain(undefined);
  const verdicts = [true, false].flatMap(
    (fails) => outcomes.find(({ failures }) => failures.length > 0 === fails) ?? [],
  );
  return [...new Set([...chosen, ...verdicts, outcomes[1]])];
}

const { frames, punching } = code;
const CALCULATIONS = [
  ...[
    code.slab.flexure,
    code.slab.shear,
    code.slab.spacing,
    code.beam.flexure,
    code.beam.shear,
    code.beam.torsion,
    code.beam.flange,
    code.capacity,
  ],
  ...[
    punching.steel.studs,
    punching.steel.links,
    frames.shares,
    frames.directDesign,
    frames.equivalentColumn,
    frames.torsionConstant,
    code.thickness.twoWay,
    code.thickness.oneWay,
  ],
];

describe.each(['SI', 'US'])('a sheet of native formulas in %s units', (system) => {
  it.each(CALCULATIONS)("gives the engine's numbers on every branch: $title", async (calculation) => {
    const [first, ...others] = inputsCrossingEveryBranch(calculation, system);
    await writeSheets(file, [workingSheet(formulasTable([{ outcome: first }]))]);
    const { univer, type, read } = await openWorking();
    const { slots, checks } = first.program;
    const [inputs, steps] = [false, true].map((isStep) =>
      [...slots.keys()].filter((slot) => Boolean(slots[slot].step) === isStep),
    );
    for (const { values } of others) {
      type(1, ...inputs.map((slot) => values[slot]));
      const expected = [
        ...steps.map((slot) => values[slot]),
        ...checks.map((check) => (check.evaluate(values) ? 'OK' : 'FAIL')),
      ];
      const differing = () =>
        expected.filter((value, k) => {
          const found = read(2 + inputs.length + k);
          return typeof value === 'string'
            ? found !== value
            : !(Math.abs(found - value) <= 1e-7 * Math.abs(value) + 1e-9);
        });
      await expect.poll(differing, { timeout: 10_000, interval: 15 }).toEqual([]);
    }
    univer.dispose();
  });
});

describe("every edition's formulas", () => {
  const seen = new Set();
  it.each(CODES.map((own) => [own.name, own]))("give the engine's numbers in a sheet: %s", async (_, edition) => {
    const random = seededRandom(3);
    const formulasOf = ({ steps, checks }) =>
      JSON.stringify([
        Object.values(steps).map((step) => step.formula),
        Object.values(checks).map((check) => check.condition),
      ]);
    // What an edition shares with an earlier one is run once.
    const fresh = (edition.annexes ?? [edition])
      .flatMap(calculationsOf)
      .filter((own) => !seen.has(formulasOf(own)) && seen.add(formulasOf(own)));
    const outcomes = [edition.beam.torsion, ...fresh].map((own) =>
      evaluate(own, 'SI', { ...randomInputs(random), l2a: 5 }),
    );
    for (let first = 0; first < outcomes.length; first += 8) {
      const worked = outcomes.slice(first, first + 8).map((outcome) => ({ outcome }));
      await writeSheets(file, [workingSheet(formulasTable(worked))]);
      const { univer, rows, read } = await openWorking();
      const cells = rows.map((row) => row.getCell(3));
      const agrees = ({ result = 0 }, found) =>
        typeof result === 'string' ? found === result : Math.abs(found - result) <= 1e-6 * Math.abs(result) + 1e-9;
      const differing = () =>
        cells.filter((cell, row) => cell.formula && !agrees(cell, read(row))).map(({ formula }) => formula);
      expect(cells.filter(({ formula }) => formula).length).toBeGreaterThan(0);
      await expect.poll(differing, { timeout: 10_000, interval: 15 }).toEqual([]);
      univer.dispose();
    }
  });
});

it("follows a moment that moves the greatest stress to another corner, from the command line's file", async () => {
  const inputs = { fc: 30, Vu: 300, cx: 400, cy: 600, d: 200, edgeX: 0, Mx: 40, My: 120 };
  const pairs = Object.entries({ code: 'ACI 318-14', ...inputs }).map((pair) => pair.join('='));
  execFileSync(process.execPath, ['dist/slabsheet.js', 'calc', 'punching', ...pairs, '--out', file]);
  const { univer, rowOf, type, read } = await openWorking();
  type(rowOf("Moment about y through the column's centre"), -90e6);
  await expect
    .poll(() => read(rowOf('Stress over strength')), { timeout: 10_000 })
    .toBeNear(calc('punching', { ...inputs, My: -90 }).Ratio, 1e-7);
  univer.dispose();
});

it("carries a change through every part of a design row's working", async () => {
  execFileSync(
    process.execPath,
    [
      'dist/slabsheet.js',
      'run',
      'examples/flat-plate.json',
      '--table',
      'Punching',
      '--filter',
      'Column=A-1',
      '--explain',
      '--out',
      file,
    ],
    { stdio: 'ignore' },
  );
  const { univer, rows, rowOf, type, read } = await openWorking();
  const ceiling = () => read(rowOf('Upper limit on the stress'));
  await expect.poll(ceiling, { timeout: 10_000 }).toBe('OK');
  type(
    rows.findIndex((row) => row.getCell(2).value === 'Mx'),
    200e6,
  );
  await expect.poll(ceiling, { timeout: 10_000 }).toBe('FAIL');
  univer.dispose();
});

// Each kind of input gives the clean model, or a message that names the cause.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import Papa from 'papaparse';
import { afterAll, describe, expect, it } from 'vitest';
import { readModelFile } from '../../functions/local/files/model-file';
import { readModel } from '../../shared/model/read-model';
import { refusalOf } from '../support/run';
import { cellUnder, exampleCells, withValue } from '../support/sheet';

const folder = mkdtempSync(join(tmpdir(), 'slabsheet-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** All that the analysis is given, without where it was typed. */
function inputsOf(source) {
  const { structure, cases, combinations } = readModel(source);
  const plain = (key, value) =>
    key === 'where' ? undefined : typeof value === 'number' ? value.toPrecision(10) : value;
  return JSON.stringify([structure, cases, combinations], plain).toLowerCase();
}
const clean = exampleCells();
const expected = inputsOf({ cells: clean });
const replaced = (changes) => clean.map((row) => row.map((cell) => changes[cell] ?? cell));
const everyCell = (change) => clean.map((row) => row.map((cell) => (cell === null ? null : change(cell))));

function read(name, bytes, options) {
  writeFileSync(join(folder, name), bytes);
  return readModelFile(join(folder, name), options);
}

function workbookBytes(fill) {
  const workbook = new ExcelJS.Workbook();
  fill(workbook.addWorksheet('Model'), workbook);
  return workbook.xlsx.writeBuffer();
}
const workbookOf = async (fill) => read('model.xlsx', await workbookBytes(fill));

it.each([
  ['numbers as text', everyCell(String)],
  ['capitals', everyCell((cell) => String(cell).toUpperCase())],
  ['small letters', everyCell((cell) => String(cell).toLowerCase())],
  ['non-breaking spaces', everyCell((cell) => `\u00a0${String(cell).replaceAll(' ', '\u00a0')}\u202f`)],
  ['round brackets', everyCell((cell) => (typeof cell === 'string' ? cell.replace('[', '(').replace(']', ')') : cell))],
  [
    'other spellings of units',
    replaced({ 'Load [kPa]': 'Load [kN/m²]', 'fc [MPa]': 'fc [N/mm2]', 'Unit weight [kN/m3]': 'Unit weight [kN/m^3]' }),
  ],
  [
    'thousands separators',
    replaced({ 28: '28,000,000 Pa', 420: '420\u202f000 kPa', 18: '18.000,0 mm', 15: "15'000 mm" }),
  ],
  ['decimal commas', replaced({ 0.25: '0,25', '1.4 Dead + 1.6 Live': '1,4 Dead + 1,6 Live' })],
  ['the Unicode minus', replaced({ 0.25: '2.5e\u22121', 'A-1; D-4': 'A\u22121; D\u20134' })],
  [
    'title rows, and blank rows and columns',
    [['Tower'], ['Job', 1234], ...clean.flatMap((row) => [[null, row[0], null, ...row.slice(1)], []])],
  ],
])('reads a sheet with %s', (_, cells) => {
  expect(inputsOf({ cells })).toBe(expected);
});

it('reads feet and inches', () => {
  const { zones } = readModel({ cells: replaced({ 250: '0′-9 1/2″' }) }).structure;
  expect(zones[0].thickness).toBeCloseTo(9.5 * 0.0254, 12);
});

it.each([
  ['Thickness [mm]', '1,250', /Thickness \(D\d+\): "1,250" could be 1250 or 1.250/],
  ['Thickness [mm]', '#REF!', /Thickness \(D\d+\): The cell holds the error #REF!/],
  ['Thickness [mm]', '#BEZUG!', /holds the error/],
  ['Material', '#NV', /Material \(E\d+\): The cell holds the error/],
  ['At', 46024, /At \(A\d+\): .*date/],
  ['At', '02-Jan', /At \(A\d+\): .*date/],
  ['Outline', '1/2/2026', /Outline \(B\d+\): .*date/],
])('names the cause when %s is %s', (header, value, cause) => {
  expect(refusalOf({ cells: withValue(clean, header, value) })).toMatch(cause);
});

describe('a text file', () => {
  const text = Papa.unparse(replaced({ 'A-1; D-4': 'A\u20131; D-4' }), { delimiter: '\t' });
  it.each([
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['UTF-16 the other way round', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252, with its own dash', Buffer.from(text.replace('\u2013', '\x96'), 'latin1')],
  ])('is read in %s', async (_, bytes) => {
    expect(inputsOf(await read('model.txt', bytes))).toBe(expected);
  });

  it.each([
    ['1250', 'P\xb3yta \xb9', 'Płyta ą'],
    ['1251', '\xcf\xeb\xe8\xf2\xe0', 'Плита'],
    ['windows-1254', 'D\xf6\xfeeme', 'Döşeme'],
    ['shift_jis', '\x8f\xb0', '床'],
  ])('is read in the code page %s, and warns if that is not given', async (encoding, typed, name) => {
    const bytes = Buffer.from(Papa.unparse(replaced({ Floor: typed })), 'latin1');
    const told = [];
    const tell = (messages) => told.push(...messages);
    expect(readModel(await read('model.csv', bytes, { encoding, tell })).structure.zones[0].name).toBe(name);
    expect(told).toEqual([]);
    await read('model.csv', bytes, { tell });
    expect(told).toMatchObject([
      { where: expect.stringMatching(/line 28$/), message: expect.stringContaining('--encoding') },
    ]);
    await expect(read('model.csv', bytes, { encoding: 'Turkish' })).rejects.toThrow('not a known code page');
  });
});

describe('a workbook', () => {
  it('gives a merged value to each row that it spans, and a merged title once', async () => {
    const [row] = cellUnder(clean, 'fy [MPa]');
    const source = await workbookOf((sheet) => {
      sheet.addRows(withValue(clean, 'fy [MPa]', 500));
      sheet.mergeCells(row + 1, 3, row + 2, 3);
      sheet.mergeCells(row - 1, 1, row - 1, 4);
      sheet.mergeCells(1, 1, 2, 6);
    });
    expect(inputsOf(source)).toBe(inputsOf({ cells: replaced({ 420: 500 }) }));
  });

  it('reads an Excel table under a title, or one that has the name itself', async () => {
    const [row] = cellUnder(clean, 'Load [kPa]');
    const table = {
      name: 'Area_loads',
      columns: clean[row - 1].slice(0, 3).map((name) => ({ name })),
      rows: clean.slice(row, row + 2).map((own) => own.slice(0, 3)),
    };
    const rest = clean.map((own, k) => (k >= row - 1 && k < row + 2 ? [] : own));
    const titled = await workbookOf((sheet) => {
      sheet.addRows(rest);
      sheet.addTable({ ...table, ref: `A${row}` });
    });
    const named = await workbookOf((sheet, workbook) => {
      sheet.addRows(rest.with(row - 2, []));
      workbook.addWorksheet('Loads').addTable({ ...table, ref: 'B1' });
    });
    expect([inputsOf(titled), inputsOf(named)]).toEqual([expected, expected]);
  });

  it('warns of a sheet that looks like a table but has no title', async () => {
    const source = await workbookOf((sheet, workbook) => {
      sheet.addRows(clean);
      workbook.addWorksheet('Openings').addRows([
        ['Name', 'Outline'],
        ['Stair', '1 1; 2 2'],
      ]);
    });
    expect(readModel(source).messages).toContainEqual({
      level: 'warning',
      where: 'Openings!A1',
      message: expect.stringContaining('is not read'),
    });
  });

  it('names a cell that became a date', async () => {
    const source = await workbookOf((sheet) => sheet.addRows(withValue(clean, 'At', new Date(2026, 0, 2))));
    expect(refusalOf(source)).toMatch(/At \(Model!A\d+\): .*made it a date/);
  });

  async function patched(part, change) {
    const zip = await JSZip.loadAsync(await workbookBytes((sheet) => sheet.addRows(clean)));
    zip.file(part, change((await zip.file(part)?.async('string')) ?? ''));
    return read(
      'model.xlsx',
      await zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE', compressionOptions: { level: 1 } }),
    );
  }
  const SHEET = 'xl/worksheets/sheet1.xml';
  const defining = (name) => (xml) =>
    xml.replace(
      '</sheets>',
      `</sheets><definedNames><definedName name="${name}">Model!$A$1:$XFD$1048576</definedName></definedNames>`,
    );

  it('is read though a drop-down, a merge or a name covers a billion cells', async () => {
    const vast =
      '<mergeCells><mergeCell ref="H1:XFD1048576"/></mergeCells><dataValidations><dataValidation type="list" sqref="A1:XFD1048576"><formula1>"a,b"</formula1></dataValidation></dataValidations>';
    expect(inputsOf(await patched(SHEET, (xml) => xml.replace('</sheetData>', `</sheetData>${vast}`)))).toBe(expected);
    expect(inputsOf(await patched('xl/workbook.xml', defining('All')))).toBe(expected);
  });

  it.each([
    ['unpacks to too much', 'xl/media/padding', () => Buffer.alloc(101 * 2 ** 20), /unpacks to over 100 MB/],
    [
      'claims a million rows',
      SHEET,
      (xml) => xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'),
      /more than 2000000 cells/,
    ],
    ['names a million rows Floor', 'xl/workbook.xml', defining('Floor'), /Floor covers/],
  ])('is refused if it %s', async (_, part, change, reason) => {
    await expect(patched(part, change)).rejects.toThrow(reason);
  });
});

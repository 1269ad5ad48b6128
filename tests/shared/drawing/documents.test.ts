import { parseString } from 'dxf';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import { csvOf } from '../../../functions/local/files/csv';
import { documentOf } from '../../../shared/documents/document';
import { dxfText } from '../../../shared/documents/reinforcement-dxf';
import { answerQuery } from '../../../shared/results/queries';
import { modelSheet } from '../../../shared/sheets/model-sheet';
import { frozenSheet } from '../../../shared/sheets/result-sheets';
import { xlsxOf } from '../../../shared/sheets/xlsx';
import { loadWorkbook, modelOfWorkbook } from '../../../shared/sheets/xlsx-reader';
import { solve } from '../../support/run';

const modelOf = (thickness) => ({
  Settings: { Title: '<script>alert(1)</script> %%u', Code: 'ACI 318-14', Cover: 25, 'Mesh size': 1 },
  Materials: [{ Name: '<b>', fc: 30 }],
  Grids: [{ Name: '<b>', Axis: 'X', Position: 0 }],
  Slabs: [{ Name: '"><b>', Outline: '-0.5 -0.5; 6.5 5.5', Thickness: thickness }],
  Columns: ['=1+1', '<b>', '&amp;', '\u0001'].map((Name, k) => ({
    Name,
    X: 6 * (k % 2),
    Y: 5 * (k >> 1),
    Width: 500,
    Below: 3,
  })),
  Cases: [{ Name: '<b>', Type: 'dead' }],
});
const floor = solve(modelOf(250));

it("keeps a user's names as text in the report", () => {
  const html = documentOf(floor.run, 'html');
  expect(html).toContain('<h1>&lt;script&gt;alert(1)&lt;/script&gt; %%u</h1>');
  expect(html).toContain('>=1+1</td>');
  expect(html).toContain('&amp;amp;');
  expect(html).not.toMatch(/<script|"><b>:|<td[^>]*><b><\/td>|src=|href="http/);
  expect([...html.matchAll(/<h2>\d+\. ([^<]+)/g)].map(([, title]) => title)).toEqual([
    'Summary',
    'Messages',
    'Inputs and assumptions',
    'Plans',
    'Analysis',
    'Design',
    'Deflection and cracking',
    'Working',
    'Cross-check',
    'Reinforcement',
  ]);
});

it('keeps them as text in a picture, which is well-formed XML', () => {
  const svg = documentOf(floor.run, 'svg', { view: 'Loads' });
  expect(XMLValidator.validate(svg)).toBe(true);
  const tags = new Set();
  new XMLParser({ updateTag: (tag) => tags.add(tag) && tag }).parse(svg);
  expect(tags).not.toContain('b');
  expect(svg).toContain('Loads, &lt;b&gt;');
  expect(svg).not.toContain('\u0001');
});

it('keeps them as text in CSV and in workbooks', async () => {
  const punching = answerQuery({ kind: 'table', table: 'Punching' }, floor.run);
  expect(csvOf({ punching })).toContain(`"'=1+1"`);
  const workbook = await loadWorkbook(await xlsxOf([frozenSheet('Punching', punching, 'SI')]), '');
  expect(['A2', 'A3'].map((cell) => workbook.worksheets[0].getCell(cell).value)).toEqual(['=1+1', '<b>']);
  const reopened = solve(await modelOfWorkbook(await xlsxOf([modelSheet(modelOf(250))]), ''));
  expect(reopened.rows('Reactions').slice(0, 4)).toEqual(floor.rows('Reactions').slice(0, 4));
});

it('draws each set of bars in the DXF at its length, in mm', () => {
  const { header, entities } = parseString(documentOf(floor.run, 'dxf'));
  const texts = entities.filter(({ type }) => type === 'TEXT').map(({ string }) => string);
  expect(header.insUnits).toBe(4);
  expect(texts).toEqual(expect.arrayContaining(['<b>', 'Reinforcement plan: <script>alert(1)</script> \\U+0025%u']));
  for (const { Mark, Count, Bar } of floor.rows('Bar schedule', 'Use=slab'))
    expect(texts.some((text) => text.startsWith(`(${Mark}) ${Count} ${Bar} @`))).toBe(true);
  const [bar] = entities.filter(({ layer, type }) => layer === 'BOTTOM-X' && type === 'LWPOLYLINE');
  expect(bar.vertices.map(({ x }) => x)).toEqual([-475, 6475]);
  expect(dxfText('a\n0\nLINE \\P^J%<x')).toBe('a 0 LINE \\U+005CP\\U+005EJ\\U+0025<x');
});

it('says so in the report and on the drawing when the floor fails', () => {
  const { run } = solve({ ...modelOf(130), 'Area loads': [{ Case: '<b>', Load: 60 }] });
  expect(documentOf(run, 'html')).toMatch(/verdict fail"><b>FAIL.*What does not pass/s);
  const drawing = documentOf(run, 'dxf');
  for (const words of ['Verdict: FAIL', 'INCOMPLETE', 'FAILS']) expect(drawing).toContain(words);
});

it('reports a model that cannot be designed as not checked', () => {
  const html = documentOf(solve({ ...modelOf(250), Settings: { 'Mesh size': 1 } }).run, 'html');
  expect(html).toContain('<b>NOT CHECKED</b>');
  expect(html).not.toContain('Reinforcement</h2>');
});

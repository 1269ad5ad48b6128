import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startHost } from '../../functions/local/host';
import { hasBrowser, keepOffline, launchBrowser } from '../support/browser';
import { installExcelObjects } from '../support/excel-objects';
import { installExcelStandIn } from '../support/excel-stand-in';
import { cellUnder, exampleCells, withValue } from '../support/sheet';

const LAST_ROW = 2 + exampleCells().length;
const ADDRESS = `'My floor'!B3:G${LAST_ROW}`;

describe.runIf(hasBrowser())('the built add-in under the real office.js', () => {
  let host, browser, page;
  const requests = [];
  const call = (calls) => page.evaluate(([own, address]) => window.excel.start(own, address).results, [calls, ADDRESS]);

  beforeAll(async () => {
    host = await startHost({ port: 0, folder: 'dist/addin' });
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: 320, height: 640 } });
    await keepOffline(page);
    await page.addInitScript(installExcelObjects);
    await page.addInitScript(() => (window.excelApi = '1.13'));
    await page.addInitScript(installExcelStandIn);
    await page.addInitScript(() => window.book.addSheet('My floor'));
    page.on('request', (request) => request.url().endsWith('/results') && requests.push(request));
    await page.goto(`${host.url}/taskpane.html`);
    await page.waitForFunction(() => window.excel.isReady, undefined, { timeout: 20_000 });
  });

  afterAll(async () => {
    await browser?.close();
    await host?.close();
  });

  it('starts in Excel, with no floor', async () => {
    expect(await page.evaluate(async () => (await window.Office.onReady()).host)).toBe('Excel');
    await page.getByText('There is no floor yet').waitFor();
  });

  it('answers formulas that are called together with one request', async () => {
    const floor = exampleCells('');
    const [rebar, punching, load] = await call([
      ['REBAR', floor, null, null],
      ['PUNCHING', floor, 'Column=B-2', [['Position, Perimeter']]],
      ['LOOKUP', floor, 'Reactions', 'Fz', 'Case=U', 'sum'],
    ]);
    expect(requests).toHaveLength(1);
    expect(rebar.value[0].slice(0, 3)).toEqual(['Strip', 'Direction', 'Type']);
    expect(punching.value).toEqual([
      ['Position', 'Perimeter [mm]'],
      ['interior', 4 * 708],
    ]);
    expect(load.value[0][0]).toBeNear(16.35 * 18.5 * 15.5, 1e-6);
  });

  it('reads the true blanks when the host sends zeros', async () => {
    await page.evaluate((cells) => {
      const sheet = window.book.root.Worksheets.GetItem('My floor');
      sheet.GetRangeByIndexes(2, 1, cells.length, 6).Formulas = cells;
    }, exampleCells());
    const [warnings] = await call([['MESSAGES', exampleCells(0), 'Level=warning', null]]);
    expect(warnings.value).toEqual([['Level', 'Where', 'Message']]);
  });

  it('gives a merged value to each row that it spans', async () => {
    const [row, column] = cellUnder(exampleCells(), 'Load [kPa]');
    const cells = exampleCells('');
    [cells[row][column], cells[row + 1][column]] = [2, ''];
    const letter = String.fromCharCode(66 + column);
    const merge = (merges) =>
      page.evaluate((own) => (window.book.root.Worksheets.GetItem('My floor').merges = own), merges);
    await merge(["'My floor'!B3:D3", `'My floor'!${letter}${row + 3}:${letter}${row + 4}`]);
    const [live] = await call([['LOOKUP', cells, 'Reactions', 'Fz', 'Case=Live', 'sum']]);
    await merge(undefined);
    expect(live.value[0][0]).toBeNear(2 * 18.5 * 15.5, 1e-6);
    expect(await page.evaluate(() => window.excel.rejected)).toEqual([]);
  });

  it('gives an error that names the cell', async () => {
    const [result] = await call([
      [
        'REBAR',
        withValue(exampleCells(), 'Thickness [mm]', { type: 'CustomFunctionError', code: '#REF!' }),
        null,
        null,
      ],
    ]);
    expect(result.failed).toBe(true);
    expect(result.value).toContain("Slabs, row 1, Thickness ('My floor'!E30): The cell holds the error #REF!");
  });

  it('drops the request when its call is cancelled', async () => {
    const before = requests.length;
    const [result] = await page.evaluate(
      ([floor, address]) => {
        const { ids, results } = window.excel.start([['REBAR', floor, null, null]], address);
        window.excel.cancel(ids);
        return results;
      },
      [withValue(exampleCells(), 'Thickness [mm]', 275), ADDRESS],
    );
    expect(result.value).toContain('cancelled');
    expect(requests).toHaveLength(before);
  });

  it('takes the selected cells for the model, and opens a tab from the ribbon', async () => {
    await page.evaluate((address) => (window.book.selected = window.book.rangeAt(address)), ADDRESS);
    await page.evaluate(() => {
      window.Office.addin.showAsTaskpane = async () => {};
      return new Promise((completed) => window.Office.actions._association.mappings.OPENCHECKS({ completed }));
    });
    await page
      .getByRole('tabpanel', { name: 'Checks' })
      .getByRole('button', { name: 'Use the selected cells' })
      .click();
    await page.getByRole('heading', { name: 'OK' }).waitFor();
    expect(await page.evaluate(() => window.book.names.get('Floor'))).toBe(`='My floor'!$B$3:$G$${LAST_ROW}`);
  });
});

// The two places where the task pane runs, each with the same few ways to reach its sheets.

import { keepOffline } from './browser';
import { installExcelObjects } from './excel-objects';
import { installExcelStandIn } from './excel-stand-in';

async function open(browser, viewport, url, scripts = []) {
  const context = await browser.newContext({ viewport });
  const page = await context.newPage();
  const faults = [];
  page.setDefaultTimeout(45_000);
  page.on('pageerror', (error) => faults.push(error.stack));
  await keepOffline(page);
  for (const script of scripts) await page.addInitScript(script);
  await page.goto(url);
  await page.getByRole('status', { name: 'Verdict' }).waitFor();
  return { page, faults };
}

export async function openExcel(browser, url) {
  const { page, faults } = await open(browser, { width: 320, height: 720 }, `${url}/taskpane.html`, [
    installExcelObjects,
    installExcelStandIn,
  ]);
  return {
    page,
    faults: async () => [...faults, ...(await page.evaluate(() => window.excel.rejected))],
    sheetNames: () => page.evaluate(() => window.book.sheets.map(({ Name }) => Name)),
    /** The values on a sheet, with what has spilled there. */
    rowsOf: (name) =>
      page.evaluate((own) => {
        const { cells } = window.book.root.Worksheets.GetItem(own);
        return cells[0]?.[0]?.spill ?? Array.from(cells, (row) => Array.from(row ?? [], (cell) => cell?.value ?? ''));
      }, name),
    formulaAt: (address) => page.evaluate((own) => window.book.rangeAt(own).Formulas[0][0], address),
    listAt: (address) =>
      page.evaluate((own) => {
        const { sheet, top, left } = window.book.rangeAt(own).place;
        return sheet.cells[top][left].list;
      }, address),
    type: (address, value) =>
      page.evaluate(([own, typed]) => void (window.book.rangeAt(own).Formulas = [[typed]]), [address, value]),
    selection: () => page.evaluate(() => window.book.selected?.Address),
    pictures: (name) => page.evaluate((own) => window.book.root.Worksheets.GetItem(own).images.length, name),
  };
}

export async function openGrid(browser, url) {
  const { page, faults } = await open(browser, { width: 1000, height: 760 }, url);
  const onRange = (address, act, value) =>
    page.evaluate(
      ([own, way, typed]) => {
        const [name, cells] = own.split('!');
        const range = window.univerAPI.getActiveWorkbook().getSheetByName(name.replaceAll("'", '')).getRange(cells);
        if (way === 'type') return void range.setValue(typed);
        return way === 'formula'
          ? range.getFormula()
          : JSON.parse(range.getDataValidation().getCriteriaValues()[1]).join();
      },
      [address, act, value],
    );
  return {
    page,
    faults: async () => faults,
    sheetNames: () =>
      page.evaluate(() =>
        window.univerAPI
          .getActiveWorkbook()
          .getSheets()
          .map((sheet) => sheet.getSheetName()),
      ),
    rowsOf: (name) =>
      page.evaluate((own) => {
        const range = window.univerAPI.getActiveWorkbook().getSheetByName(own).getRange(0, 0, 300, 24);
        const shown = range.getValues();
        const rows = range
          .getRawValues()
          .map((row, i) =>
            row.map((value, j) => value ?? (/^-?[\d.]+$/.test(shown[i][j]) ? Number(shown[i][j]) : shown[i][j]) ?? ''),
          );
        return rows.slice(0, rows.findLastIndex((row) => row.some((value) => value !== '')) + 1);
      }, name),
    formulaAt: (address) => onRange(address, 'formula'),
    listAt: (address) => onRange(address, 'list'),
    type: (address, value) => onRange(address, 'type', value),
    selection: () =>
      page.evaluate(() => {
        const range = window.univerAPI.getActiveWorkbook().getActiveRange();
        const name = range.getSheetName();
        return `${name.includes(' ') ? `'${name}'` : name}!${range.getA1Notation()}`;
      }),
    pictures: (name) =>
      page.evaluate((own) => window.univerAPI.getActiveWorkbook().getSheetByName(own).getImages().length, name),
  };
}

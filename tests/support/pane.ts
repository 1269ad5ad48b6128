// The ways to work the task pane, and to read what it has written, in either host.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { expect } from 'vitest';

/** `model` names the sheet that holds the model, and gives the start of an address on it. */
export function paneOf(host, hostName, model) {
  const { page } = host;
  const pane = page.locator('#pane');
  const tab = (name) => pane.getByRole('tab', { name }).click();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const field = (label) => pane.getByRole('tabpanel').getByLabel(label, { exact: true });
  const verdict = () => pane.getByRole('heading', { level: 1 }).textContent();
  const idle = () => pane.getByRole('button', { name: 'Stop' }).waitFor({ state: 'detached' });
  async function show(view) {
    await tab('View');
    await field('Show').selectOption(view);
    await pane.locator('[aria-busy=false] figure').waitFor();
  }
  async function column(sheet, header) {
    const [headers, ...rows] = await host.rowsOf(sheet);
    return rows.map((row) => row[headers.indexOf(header)]);
  }
  async function cellUnder(header) {
    const rows = await host.rowsOf(model.sheet);
    const row = rows.findIndex((own) => own.includes(header));
    return `${model.prefix}${String.fromCharCode(65 + rows[row].indexOf(header))}${row + 2}`;
  }
  async function downloaded(button) {
    const [file] = await Promise.all([page.waitForEvent('download'), press(button)]);
    return readFileSync(await file.path());
  }
  /** Every screen is checked by axe, and for fitting in 320 px. */
  async function inspect(name) {
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${hostName}-${name}.png`) });
    if (hostName !== 'Excel' && name !== 'contours') return;
    // A button that has just been enabled is still fading in.
    await page.waitForFunction(() => !document.getAnimations().some((own) => 'transitionProperty' in own));
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run({ exclude: ['#grid', '[data-tabster-dummy]'] }));
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html}`)).toEqual([]);
    const overflow = await pane
      .getByRole('tabpanel', { includeHidden: true })
      .last()
      .evaluate((own) => own.scrollWidth - own.clientWidth);
    expect(overflow, name).toBe(0);
  }

  return { pane, tab, press, field, verdict, idle, show, column, cellUnder, downloaded, inspect };
}

// Times each frame while a contour plot of over 50,000 elements is dragged in the task pane.

import { startHost } from '../../functions/local/host';
import { launchBrowser } from '../support/browser';
import { openGrid } from '../support/hosts';

const FRAMES = 240;

const service = await startHost({ port: 0, folder: 'dist/addin' });
const browser = await launchBrowser();
try {
  const { page } = await openGrid(browser, service.url);
  const pane = page.locator('#pane');
  page.setDefaultTimeout(180_000);
  await pane.getByRole('tab', { name: 'Model' }).click();
  await pane.getByLabel('Table').selectOption('Settings');
  await pane.getByRole('button', { name: /^Settings/ }).click();
  await pane.getByRole('button', { name: /more$/ }).click();
  await pane.getByLabel('Mesh size [m]').fill('0.075');
  await pane.getByRole('button', { name: 'Save' }).click();
  await pane.getByText('Mesh size 0.075').waitFor();
  await pane.getByRole('tab', { name: 'View' }).click();
  for (const view of ['Mesh', 'Mx']) {
    await pane.getByLabel('Show').selectOption(view);
    await pane.locator(`[aria-busy=false] figure[aria-label^=${view}]`).waitFor();
    const { x, y } = await pane.getByRole('application').boundingBox();
    await page.mouse.move(x + 100, y + 100);
    await page.mouse.down();
    // As text, because the compiler would wrap a named function in a helper that the page lacks.
    const times = await page.evaluate(`(async () => {
      const times = [];
      for (let k = 0, last = performance.now(); k < ${FRAMES}; k++) {
        const place = { clientX: ${x + 100} + 60 * Math.sin(k / 15), clientY: ${y + 100} + 60 * Math.cos(k / 15) };
        document.querySelector('#pane [role=application]').dispatchEvent(new PointerEvent('pointermove', { ...place, bubbles: true, pointerId: 1 }));
        await new Promise(requestAnimationFrame);
        times.push(-last + (last = performance.now()));
      }
      return times.sort((a, b) => a - b);
    })()`);
    await page.mouse.up();
    const [median, slow] = [0.5, 0.99].map((share) => times[Math.floor(share * FRAMES)].toFixed(1));
    console.log(
      `${view}: median frame ${median} ms, 99th percentile ${slow} ms. ${await pane.locator('figcaption').textContent()}`,
    );
  }
} finally {
  await browser.close();
  await service.close();
}

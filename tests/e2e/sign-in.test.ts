import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startHost } from '../../functions/local/host';
import { hasBrowser, keepOffline, launchBrowser } from '../support/browser';

describe.runIf(hasBrowser())('the page of a deployed service', () => {
  let service, browser;
  beforeAll(async () => {
    [service, browser] = await Promise.all([startHost({ port: 0, folder: 'dist/addin' }), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), service?.close()]));

  it('asks for sign-in, and sends no model without a token', async () => {
    const [page, posts] = [await browser.newPage(), []];
    await keepOffline(page);
    const id = '10000000-0000-4000-8000-000000000000';
    const deployment = { serviceUrl: `${service.url}/api/v1/`, tenant: id, client: id };
    await page.route('**/config.js', (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: `globalThis.slabsheetDeployment = ${JSON.stringify(deployment)}`,
      }),
    );
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
    await page.goto(service.url);
    await page
      .getByRole('status', { name: 'Verdict' })
      .getByRole('button', { name: 'Sign in' })
      .waitFor({ timeout: 60_000 });
    expect(posts).toEqual([]);
  });
});

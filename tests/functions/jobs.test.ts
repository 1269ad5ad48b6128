import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { memoryFiles } from '../../functions/jobs/files';
import { StoredJob } from '../../functions/jobs/stored-job';
import { post } from '../../shared/remote/client';
import { LIMITS } from '../../shared/remote/limits';
import { DESIGN, oneWay } from '../support/models';
import { call, ended, serve } from '../support/processes';
import { solve } from '../support/run';

let host;
beforeAll(async () => (host = await serve(['--verbose'])));
afterAll(() => host.kill());

const model = oneWay({ settings: { ...DESIGN, Title: 'Secret tower' } });
/** 151 × 151 nodes. */
const large = (load) => oneWay({ span: 15, width: 15, load, settings: { ...DESIGN, 'Mesh size': 0.1 } });

describe('a job', () => {
  it('gives what the route gives, and logs its id and timings but not its model', async () => {
    const body = { model, tables: ['Reactions', 'Summary'] };
    const { code, id } = await call(host.url, 'jobs', { body });
    const { tables, messages } = await call(host.url, 'results', { body });
    expect([code, await ended(host.url, id)]).toMatchObject([
      202,
      { status: 'done', progress: 1, result: { tables, messages } },
    ]);
    await expect.poll(host.output).toMatch(new RegExp(`"job":"${id}".*"stages":{"mesh"`));
    expect(host.output()).not.toMatch(/Secret|Thickness/);
  });

  it('is refused at once if its model cannot be read, and fails with the reason if it cannot be solved', async () => {
    expect((await call(host.url, 'jobs', { body: { model: oneWay({ thickness: 'thick' }) } })).code).toBe(422);
    const { id } = await call(host.url, 'jobs', { body: { model: { ...model, Supports: model.Supports.slice(1) } } });
    expect(await ended(host.url, id)).toMatchObject({
      status: 'failed',
      result: null,
      isRefused: true,
      messages: [{ message: expect.stringContaining('unstable') }, {}],
    });
  });

  it('is what a large model becomes for a caller that can follow one, with progress and pages', async () => {
    const seen = [];
    const body = JSON.stringify({ model: large(10), tables: ['Nodes', 'Reactions'] });
    const { tables } = await post({ url: `${host.url}/api/v1/` }, 'results', body, {
      onProgress: ({ progress }) => seen.push(progress),
    });
    expect(tables.Nodes.rows.map(([node]) => node)).toEqual(Array.from({ length: 151 ** 2 }, (_, k) => k + 1));
    expect(tables.Nodes.rows.length).toBeGreaterThan(4 * LIMITS.rowsInPage);
    expect(tables.Reactions.rows[0][4]).toBeNear((10 * 15 * 15) / 2, 1e-6);
    expect(seen.length).toBeGreaterThan(0);
    expect(seen).toEqual(seen.toSorted());
  });

  it('leaves other requests answered, and stops when it is cancelled', async () => {
    const { id } = await call(host.url, 'jobs', { body: { model: large(11), tables: ['Summary', 'Cross-check'] } });
    await expect
      .poll(async () => (await call(host.url, `jobs/${id}`)).progress, { timeout: 60_000 })
      .toBeGreaterThan(0);
    expect((await call(host.url, 'analysis', { body: { model } })).code).toBe(200);
    expect((await call(host.url, `jobs/${id}`)).status).toBe('running');
    expect(await call(host.url, `jobs/${id}`, { method: 'DELETE' })).toMatchObject({
      status: 'cancelled',
      result: null,
    });
    await expect.poll(host.output, { timeout: 30_000 }).toContain(`"job":"${id}","part":0,"status":"passed over"`);
  });

  it('keeps its first ending, and expires', async () => {
    const files = memoryFiles();
    const job = await StoredJob.create(files, 'someone', { model: '{}', question: {} });
    await job.end({ status: 'cancelled' });
    await job.end({ status: 'done', result: 1 });
    expect([(await job.view()).status, await job.input()]).toEqual(['cancelled', undefined]);
    const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + LIMITS.jobHours * 3600_000 + 1);
    expect(await StoredJob.find(files, 'someone', job.id)).toBeUndefined();
    later.mockRestore();
  });
});

describe('the limits', () => {
  it('refuse too many cells, unknowns or variants', async () => {
    const refusal = async (route, body) => {
      const { code, messages } = await call(host.url, route, { body });
      return `${code} ${messages[0].message}`;
    };
    expect(await refusal('results', { model: { cells: [Array(LIMITS.cells).fill(0)] } })).toMatch(/^413 .* cells/);
    expect(await refusal('jobs', { model: oneWay({ span: 200, width: 200, settings: { 'Mesh size': 0.1 } }) })).toMatch(
      /^422 .*(unknowns|elements)/,
    );
    expect(
      await refusal('jobs', { model, sweep: { vary: [{ what: 'Slabs, Thickness', values: '1:1000000000:1' }] } }),
    ).toMatch(/^422 .* the limit is 1000/);
  });

  it('say when to come back, once a caller has too many jobs or the host too many requests', async () => {
    const idle = await serve(['--workers', '0']);
    try {
      const jobs = [];
      for (let k = 0; k <= LIMITS.jobs; k++) jobs.push(await call(idle.url, 'jobs', { body: { model } }));
      expect(jobs.map(({ code }) => code)).toEqual([...Array(LIMITS.jobs).fill(202), 429]);
      expect(jobs.at(-1).headers.get('retry-after')).toBe('10');
      await call(idle.url, `jobs/${jobs[0].id}`, { method: 'DELETE' });
      expect((await call(idle.url, 'jobs', { body: { model } })).code).toBe(202);

      const slow = { model: large(12), tables: ['Summary', 'Cross-check'] };
      const first = await Promise.race(
        Array.from({ length: LIMITS.requests + 1 }, () =>
          call(idle.url, 'results', { body: slow }).catch(() => undefined),
        ),
      );
      expect([first.code, first.headers.get('retry-after')]).toEqual([429, '2']);
    } finally {
      idle.kill();
    }
  });
});

it('sweeps for the thinnest slab that passes', async () => {
  const coarse = (thickness) => oneWay({ thickness, settings: { ...DESIGN, 'Mesh size': 0.5 } });
  const sweep = { vary: [{ what: 'Slabs, Thickness', values: '0; 160:340:30' }], thinnest: true };
  const { tables, messages } = await post(
    { url: `${host.url}/api/v1/` },
    'jobs',
    JSON.stringify({ model: coarse(200), sweep }),
  );
  const thinnest = [160, 190, 220, 250, 280, 310, 340].find(
    (own) => solve(coarse(own)).row('Summary', 'Item=Verdict').Value === 'OK',
  );
  expect(thinnest).toBeGreaterThan(160);
  expect(tables.Thinnest.rows.map(([, thickness]) => thickness)).toEqual([thinnest]);
  expect(messages).toMatchObject([{ message: `The thinnest slab that passes is ${thinnest} mm.` }]);
  expect([tables.Sweep.rows[0][2], tables.Sweep.rows[0].at(-1)]).toEqual([
    'NOT CHECKED',
    expect.stringContaining('Thickness'),
  ]);
});

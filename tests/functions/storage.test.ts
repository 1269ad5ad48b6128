// Worker processes that share one Azurite, through the real storage SDKs.

import { BlobServiceClient } from '@azure/storage-blob';
import { QueueServiceClient } from '@azure/storage-queue';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { CONTAINER, QUEUE } from '../../functions/jobs/names';
import { storageQueue } from '../../functions/local/queues';
import { DESIGN, oneWay } from '../support/models';
import { call, ended, serve, startAzurite } from '../support/processes';
import { largest, records, solve } from '../support/run';

const THICKNESSES = [200, 220, 240, 260, 280, 300, 320, 340];
const LOADS = [4, 6, 8, 10, 12];
const Rates = [
  { Item: 'Concrete', Cost: 100, Carbon: 250 },
  { Item: 'Steel', Cost: 2, Carbon: 1 },
  { Item: 'Formwork', Cost: 10, Carbon: 0 },
];
const floorOf = (thickness, load) => oneWay({ thickness, load, Rates, settings: { ...DESIGN, 'Mesh size': 0.5 } });
const vary = [
  { what: 'Slabs, Thickness', values: '200:340:20' },
  { what: 'Area loads, Load', values: LOADS },
];

let azurite, front, direct;
let workers = [];
const host = (...flags) => serve(flags, { env: { AzureWebJobsStorage: azurite.connection } });
const startWorkers = async (count) =>
  (workers = await Promise.all(
    Array.from({ length: count }, () => host('--workers', '1', '--lease', '3', '--verbose')),
  ));
const startSweep = async () =>
  (await call(front.url, 'jobs', { body: { model: floorOf(200, 10), sweep: { vary } } })).id;
const answered = (worker, id) =>
  worker
    .output()
    .split('\n')
    .filter((line) => line.includes(id) && line.includes('"answer"'));

async function expectDirectAnswers(id) {
  const { status, result } = await ended(front.url, id);
  expect(status).toBe('done');
  expect(records(result.tables.Sweep)).toMatchObject(direct);
}

beforeAll(async () => {
  azurite = await startAzurite();
  front = await host('--workers', '0');
  direct = THICKNESSES.flatMap((thickness) => LOADS.map((load) => [thickness, load])).map(([thickness, load], k) => {
    const floor = solve(floorOf(thickness, load));
    const totals = Object.fromEntries(floor.rows('Quantities', 'Part=Total').map(({ Item, Value }) => [Item, Value]));
    const concrete = (6 * 2 * thickness) / 1000;
    return {
      Variant: k + 1,
      'Slabs, Thickness': thickness,
      'Area loads, Load': load,
      Verdict: floor.row('Summary', 'Item=Verdict').Value,
      Governs: floor.row('Summary', 'Item=Governs').Value,
      Deflection: largest(floor.rows('Deflections', 'Check=long-term'), 'Deflection'),
      Concrete: expect.closeTo(concrete, 6),
      Steel: totals.Steel,
      Cost: expect.closeTo(100 * concrete + 2 * totals.Steel + 10 * totals.Formwork, 4),
      Carbon: expect.closeTo(250 * concrete + totals.Steel, 4),
    };
  });
});
afterEach(() => workers.forEach((worker) => worker.kill()));
afterAll(() => [front, azurite].forEach((own) => own?.kill()));

it('shares a sweep of 40 variants between two workers, with every message delivered twice', async () => {
  const id = await startSweep();
  const queue = await storageQueue(azurite.connection, QUEUE);
  for (let part = 39; part >= 0; part--) await queue.send(JSON.stringify({ caller: 'anyone', id, part }));
  await queue.send('not a ticket');
  await startWorkers(2);
  await expectDirectAnswers(id);
  expect(workers.map((worker) => answered(worker, id).length > 0)).toEqual([true, true]);
  await expect
    .poll(() => workers.flatMap((worker) => worker.output().split(id).slice(1)).length, { timeout: 60_000 })
    .toBe(80);
  await expectDirectAnswers(id);
});

it.skipIf(process.platform === 'win32')(
  'loses nothing when a worker is killed in the middle of a variant',
  async () => {
    const [victim] = await startWorkers(1);
    const id = await startSweep();
    const queue = QueueServiceClient.fromConnectionString(azurite.connection).getQueueClient(QUEUE);
    /** Freezes it, and leaves it so if it has taken a message that it has not answered. */
    async function isCaught() {
      process.kill(victim.pid, 'SIGSTOP');
      const [next] = (await queue.peekMessages()).peekedMessageItems;
      const waiting = next && JSON.parse(Buffer.from(next.messageText, 'base64'));
      if (waiting?.id === id && waiting.part > answered(victim, id).length) return true;
      process.kill(victim.pid, 'SIGCONT');
    }
    await expect.poll(isCaught, { timeout: 60_000, interval: 100 }).toBe(true);
    victim.kill();
    await startWorkers(2);
    await expectDirectAnswers(id);
  },
);

it('ends a poisoned message as a failed job, with a reason', async () => {
  const { id } = await call(front.url, 'jobs', { body: { model: floorOf(200, 10) } });
  const container = BlobServiceClient.fromConnectionString(azurite.connection).getContainerClient(CONTAINER);
  await container.getBlockBlobClient(`anyone/${id}/input`).upload('{"Secret', 8);
  const [worker] = await startWorkers(1);
  expect(await ended(front.url, id)).toMatchObject({
    status: 'failed',
    messages: [{ message: expect.stringMatching(/tried several times, and given up.*log has the details/) }],
  });
  expect(worker.output()).not.toContain('Secret');
});

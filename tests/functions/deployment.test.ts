// The bundle that is deployed, alone in an empty folder, behind sign-in with a key server of our own.

import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CONTAINER, poisonQueueOf, QUEUE } from '../../functions/jobs/names';
import { readSettings, SETTING_NAMES } from '../../functions/settings';
import { DESIGN, oneWay } from '../support/models';
import { call, ended, serve } from '../support/processes';

const [TENANT, CLIENT, OTHER] = [1, 2, 3].map((digit) => `${digit}0000000-0000-4000-8000-000000000000`);
const [built, alone] = [0, 1].map(() => mkdtempSync(join(tmpdir(), 'slabsheet-')));
const body = { model: oneWay({ settings: DESIGN }), tables: ['Reactions'] };
let keys, keyServer, authority, host;

const now = () => Math.floor(Date.now() / 1000);
const claimsOf = (changes) => ({
  iss: `${authority}/${TENANT}/v2.0`,
  aud: CLIENT,
  tid: TENANT,
  oid: 'first',
  scp: 'access_as_user',
  exp: now() + 600,
  ...changes,
});
const bearer = (token) => ({ authorization: `Bearer ${token}` });
const signed = async (changes, key = keys.privateKey, alg = 'RS256') =>
  bearer(await new SignJWT(claimsOf(changes)).setProtectedHeader({ alg, kid: 'one' }).sign(key));

beforeAll(async () => {
  const flags = [
    '--site',
    'https://site.example',
    '--service',
    'https://service.example',
    '--tenant',
    TENANT,
    '--client',
    CLIENT,
  ];
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/package.ts', ...flags, '--out', built]);
  cpSync(join(built, 'service'), alone, { recursive: true });
  keys = await generateKeyPair('RS256');
  const published = JSON.stringify({ keys: [{ ...(await exportJWK(keys.publicKey)), kid: 'one' }] });
  keyServer = createServer(({ url }, response) =>
    response.writeHead(url === `/${TENANT}/discovery/v2.0/keys` ? 200 : 404).end(published),
  );
  await new Promise((resolve) => keyServer.listen(0, '127.0.0.1', resolve));
  authority = `http://127.0.0.1:${keyServer.address().port}`;
  const env = { SLABSHEET_TENANT_ID: TENANT, SLABSHEET_CLIENT_ID: CLIENT, SLABSHEET_AUTHORITY: authority };
  host = await serve(['--functions', alone], { env, cwd: alone });
});

afterAll(() => {
  host?.kill();
  keyServer?.close();
  for (const folder of [built, alone]) rmSync(folder, { recursive: true });
});

describe('the bundle', () => {
  it('solves, and writes a document', async () => {
    const headers = await signed();
    expect((await call(host.url, 'results', { body, headers })).tables.Reactions.rows[0][4]).toBeNear(60, 1e-6);
    expect((await call(host.url, 'document', { body: { model: body.model, format: 'svg' }, headers })).text).toContain(
      '<svg',
    );
    expect(readdirSync(alone)).not.toContain('node_modules');
  });

  it('will not start open unless that is asked for outright', () => {
    const { status, stderr } = spawnSync(process.execPath, ['functions.js'], { cwd: alone, env: {}, encoding: 'utf8' });
    expect([status, stderr.includes('Error: SlabSheet will not start')]).toEqual([1, true]);
    for (const settings of [
      { SLABSHEET_TENANT_ID: TENANT },
      { SLABSHEET_OPEN: 'yes' },
      { SLABSHEET_OPEN: 'true', SLABSHEET_TENANT_ID: TENANT },
    ])
      expect(() => readSettings(settings)).toThrow('will not start');
    expect(readSettings({ SLABSHEET_OPEN: 'true' }).signIn).toBeUndefined();
  });

  it('comes with a site and a manifest for the given address', () => {
    const read = (name) => readFileSync(join(built, 'site', name), 'utf8');
    expect(read('manifest.xml')).toContain('https://site.example/taskpane.html');
    expect(read('manifest.xml')).not.toContain('localhost');
    expect(read('config.js')).toContain('"serviceUrl":"https://service.example/api/v1/"');
  });
});

describe('sign-in', () => {
  it.each([
    ['missing', async () => ({})],
    ['expired', () => signed({ exp: now() - 600 })],
    ['without an end', () => signed({ exp: undefined })],
    ['for another audience', () => signed({ aud: OTHER })],
    ['from another tenant', () => signed({ iss: `${authority}/${OTHER}/v2.0`, tid: OTHER })],
    ['that names another tenant', () => signed({ tid: OTHER })],
    ['unsigned', async () => bearer(new UnsecuredJWT(claimsOf()).encode())],
    ['signed with another key', async () => signed({}, (await generateKeyPair('RS256')).privateKey)],
    ['signed with a shared secret', () => signed({}, new Uint8Array(32), 'HS256')],
  ])('refuses a token that is %s, on every route that works', async (_, headersOf) => {
    const headers = await headersOf();
    const posts = ['results', 'design', 'jobs', 'picture', 'document', 'calc/flexure'].map((route) =>
      call(host.url, route, { body, headers }),
    );
    const replies = await Promise.all([...posts, call(host.url, `jobs/${OTHER}`, { headers })]);
    expect(replies.map(({ code }) => code)).toEqual(Array(7).fill(401));
  });

  it('refuses an ID token, and takes one of version 1', async () => {
    expect((await call(host.url, 'check', { body, headers: await signed({ scp: undefined, nonce: 'n' }) })).code).toBe(
      403,
    );
    const headers = await signed({ iss: `https://sts.windows.net/${TENANT}/`, aud: `api://${CLIENT}` });
    expect((await call(host.url, 'check', { body, headers })).code).toBe(200);
  });

  it("hides a caller's job from every other", async () => {
    const [owner, other] = await Promise.all([signed(), signed({ oid: 'second' })]);
    const { id } = await call(host.url, 'jobs', { body, headers: owner });
    for (const method of ['DELETE', 'GET'])
      expect((await call(host.url, `jobs/${id}`, { method, headers: other })).code).toBe(404);
    expect((await ended(host.url, id, owner)).status).toBe('done');
    expect((await call(host.url, `jobs/${id}`, { headers: other })).code).toBe(404);
  });
});

describe('the template', () => {
  const read = (name) => readFileSync(`infra/${name}.bicep`, 'utf8');
  const sources = (folder) =>
    readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts') && !name.startsWith('local'));

  it('sets every setting that the code reads', () => {
    const set = [...read('service').matchAll(/{ name: '(\w+)', value:/g)].map(([, name]) => name);
    expect(set).toEqual(
      expect.arrayContaining([
        ...Object.values(SETTING_NAMES),
        'AzureWebJobsStorage__queueServiceUri',
        'AzureWebJobsStorage__credential',
      ]),
    );
    const uses = sources('functions').flatMap(
      (name) => readFileSync(join('functions', name), 'utf8').match(/.*process\.env.*/g) ?? [],
    );
    expect(uses).toEqual([expect.stringContaining('readSettings(process.env)')]);
  });

  it('makes the container and the queues that the code uses, and gives what packaging reads', () => {
    for (const name of [CONTAINER, `${CONTAINER}/`, QUEUE, poisonQueueOf(QUEUE)])
      expect(read('storage')).toContain(`'${name}'`);
    const variables = readFileSync('scripts/package.ts', 'utf8').match(/SLABSHEET_\w+/g);
    expect([...read('main').matchAll(/^output (\w+)/gm)].map(([, name]) => name).sort()).toEqual(variables.sort());
  });
});

// The entry point that Azure, Core Tools and the local host all load.

import azure, { type HttpMethod, type HttpRequest } from '@azure/functions';
import { version } from '../../package.json';
import { pictureOf } from '../../shared/pictures/views';
import { findTable, tablesOfStage } from '../../shared/results/catalogue';
import { replyFrom } from '../../shared/results/reply';
import { RunCache } from '../../shared/results/run-cache';
import { calculationReply } from '../../shared/results/working-table';
import { findCalculation } from '../../shared/results/calculate';
import { bestKernel } from '../../shared/solver/workspace';
import { calculationBody, documentBody, modelBody, pictureBody } from './bodies';
import { openApiDocument } from './openapi';
import { readBody, respond, withStatus } from './respond';
import { MODEL_ROUTES, VERSION_PATH } from './routes';

const cache = new RunCache();

function route(name: string, method: HttpMethod, path: string, work: (request: HttpRequest) => unknown): void {
  azure.app.http(name, {
    methods: [method],
    route: `${VERSION_PATH}/${path}`,
    authLevel: 'anonymous',
    handler: respond(work),
  });
}

for (const { name, stage } of MODEL_ROUTES) {
  route(name, 'POST', name, async (request) => {
    const { model, tables, queries } = await readBody(request, modelBody);
    const usual = stage ? tablesOfStage(stage) : queries ? [] : [findTable('Summary')];
    const wanted = withStatus(400, () => tables?.map(findTable)) ?? usual;
    return cache.with(model, (run) => replyFrom(run, wanted, queries));
  });
}

route('picture', 'POST', 'picture', async (request) => {
  const { model, ...wanted } = await readBody(request, pictureBody);
  return cache.with(model, (run) => pictureOf(run, wanted));
});

route('document', 'POST', 'document', async (request) => {
  const { model, format, ...wanted } = await readBody(request, documentBody);
  const { documentOf } = await import('../../shared/documents/document');
  return cache.with(model, (run) => ({ text: documentOf(run, format, wanted) }));
});

route('calc', 'POST', 'calc/{name}', async (request) => {
  const calculation = withStatus(404, () => findCalculation(request.params.name));
  return calculationReply(calculation, await readBody(request, calculationBody));
});

route('health', 'GET', 'health', () => ({ status: 'ok', version, kernel: bestKernel() }));
route('openapi', 'GET', 'openapi.json', openApiDocument);

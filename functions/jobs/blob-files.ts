import { text as textOf } from 'node:stream/consumers';
import { ManagedIdentityCredential } from '@azure/identity';
import { BlobServiceClient, type BlockBlobUploadOptions } from '@azure/storage-blob';
import type { Settings } from '../settings';
import type { Files } from './files';
import { CONTAINER } from './names';

const ignoring =
  (...statuses: number[]) =>
  (error: { statusCode?: number }): undefined => {
    if (!statuses.includes(error.statusCode ?? 0)) throw error;
  };

export async function blobFiles(storage: NonNullable<Settings['storage']>): Promise<Files> {
  const service =
    'connection' in storage
      ? BlobServiceClient.fromConnectionString(storage.connection)
      : new BlobServiceClient(storage.url, new ManagedIdentityCredential({ clientId: storage.identity }));
  const container = service.getContainerClient(CONTAINER);
  await container.createIfNotExists();
  const upload = (name: string, text: string, options?: BlockBlobUploadOptions): Promise<unknown> =>
    container.getBlockBlobClient(name).upload(text, Buffer.byteLength(text), options);
  return {
    async read(name) {
      const body = (await container.getBlobClient(name).download().catch(ignoring(404)))?.readableStreamBody;
      return body && textOf(body);
    },
    write: async (name, text) => void (await upload(name, text)),
    create: async (name, text) =>
      void (await upload(name, text, { conditions: { ifNoneMatch: '*' } }).catch(ignoring(409, 412))),
    async list(prefix) {
      const names: string[] = [];
      for await (const { name } of container.listBlobsFlat({ prefix })) names.push(name);
      return names;
    },
    remove: async (name) => void (await container.getBlobClient(name).deleteIfExists()),
  };
}

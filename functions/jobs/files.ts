// Where jobs are kept: blobs, or this process's memory if there is no storage account.

import { LRUCache } from 'lru-cache';
import { LIMITS } from '../../shared/remote/limits';

export interface Files {
  read(name: string): Promise<string | undefined>;
  write(name: string, text: string): Promise<void>;
  /** Writes only if there is no such file yet, so of two at once, one wins. */
  create(name: string, text: string): Promise<void>;
  list(prefix: string): Promise<string[]>;
  remove(name: string): Promise<void>;
}

const MOST_CHARACTERS = 500e6;

/** Past its bound, it forgets the files that have gone longest unread. */
export function memoryFiles(): Files {
  const files = new LRUCache<string, string>({
    maxSize: MOST_CHARACTERS,
    sizeCalculation: (text) => text.length + 200,
    ttl: LIMITS.jobHours * 3600_000,
    ttlAutopurge: true,
  });
  return {
    read: async (name) => files.get(name),
    write: async (name, text) => void files.set(name, text),
    create: async (name, text) => void (files.has(name) || files.set(name, text)),
    list: async (prefix) => [...files.keys()].filter((name) => name.startsWith(prefix)),
    remove: async (name) => void files.delete(name),
  };
}

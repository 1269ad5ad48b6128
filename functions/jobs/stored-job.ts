// One job's files. Each part and the ending are written once and never changed, so work that is done twice, or
// finishes as it is cancelled, leaves one answer. The caller's name is in every path, so no other caller can find it.

import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import type { Job, Progress } from '../../shared/remote/job';
import { LIMITS } from '../../shared/remote/limits';
import { variantCount, type ChangedCell, type Sweep } from '../../shared/sweep/plan';
import type { Question } from '../solving/task';
import type { Files } from './files';

/** All that a queue message holds. A sweep has a part for each variant, and any other job has one. */
export const ticketSchema = z.object({ caller: z.string().regex(/^\w+$/), id: z.uuid(), part: z.int().nonnegative() });
export type Ticket = z.infer<typeof ticketSchema>;

export type JobInput = { model: string } & ({ question: Question } | { sweep: Sweep; cells?: ChangedCell[][] });
export type Ending = Pick<Job, 'status' | 'messages' | 'isRefused'> & { result?: unknown };

interface Head {
  expires: number;
  parts: number;
}

const ACTIVE = 'active';

export class StoredJob {
  private constructor(
    private readonly files: Files,
    readonly caller: string,
    readonly id: string,
    readonly head: Head,
  ) {}

  static async create(files: Files, caller: string, input: JobInput): Promise<StoredJob> {
    const head = {
      expires: Date.now() + LIMITS.jobHours * 3600_000,
      parts: 'sweep' in input ? variantCount(input.sweep) : 1,
    };
    const job = new StoredJob(files, caller, randomUUID(), head);
    await files.write(job.path('input'), JSON.stringify(input));
    await files.write(job.path('head'), JSON.stringify(head));
    await files.write(job.marker, '');
    return job;
  }

  /** There is none once it has expired, though its files wait for the storage account's own rule. */
  static async find(files: Files, caller: string, id: string): Promise<StoredJob | undefined> {
    const text = z.uuid().safeParse(id).success ? await files.read(`${caller}/${id}/head`) : undefined;
    const head = text === undefined ? undefined : (JSON.parse(text) as Head);
    return head && head.expires > Date.now() ? new StoredJob(files, caller, id, head) : undefined;
  }

  static async countActive(files: Files, caller: string): Promise<number> {
    return (await files.list(`${ACTIVE}/${caller}/`)).filter((name) => Number(name.split('/')[2]) > Date.now()).length;
  }

  get tickets(): Ticket[] {
    return Array.from({ length: this.head.parts }, (_, part) => ({ caller: this.caller, id: this.id, part }));
  }

  /** It is gone once the job has ended. */
  input(): Promise<JobInput | undefined> {
    return this.readJson('input');
  }

  ending(): Promise<Ending | undefined> {
    return this.readJson('ending');
  }

  async view(): Promise<Job> {
    const { id, head } = this;
    const common = { id, result: null, expires: new Date(head.expires).toISOString() };
    const ending = await this.ending();
    if (ending) return { ...common, progress: Number(ending.status === 'done'), ...ending };
    const progress = await this.readJson<Progress>('progress');
    if (!progress) return { ...common, status: 'queued', progress: 0 };
    if (head.parts === 1) return { ...common, status: 'running', ...progress };
    const done = await this.countParts();
    return { ...common, status: 'running', progress: done / head.parts, doing: `${done} of ${head.parts} variants` };
  }

  report(progress: Progress): Promise<void> {
    return this.files.write(this.path('progress'), JSON.stringify(progress));
  }

  readPart<T>(part: number): Promise<T | undefined> {
    return this.readJson(`parts/${part}`);
  }

  savePart(part: number, json: string): Promise<void> {
    return this.files.create(this.path(`parts/${part}`), json);
  }

  async countParts(): Promise<number> {
    return (await this.files.list(this.path('parts/'))).length;
  }

  readPage(page: number): Promise<string | undefined> {
    return this.files.read(this.path(`pages/${page}`));
  }

  async savePages(pages: readonly string[]): Promise<void> {
    for (const [k, page] of pages.entries()) await this.files.create(this.path(`pages/${k + 1}`), page);
  }

  /** What went wrong last, for if the job is given up. */
  async fault(reason?: string): Promise<string | undefined> {
    if (reason) await this.files.write(this.path('fault'), reason);
    return reason ?? this.files.read(this.path('fault'));
  }

  /** The first ending stands. */
  async end(ending: Ending): Promise<void> {
    await this.files.create(this.path('ending'), JSON.stringify(ending));
    await this.tidy();
  }

  async tidy(): Promise<void> {
    await Promise.all([this.marker, this.path('input')].map((name) => this.files.remove(name)));
  }

  private get marker(): string {
    return `${ACTIVE}/${this.caller}/${this.head.expires}/${this.id}`;
  }

  private path(name: string): string {
    return `${this.caller}/${this.id}/${name}`;
  }

  private async readJson<T>(name: string): Promise<T | undefined> {
    const text = await this.files.read(this.path(name));
    return text === undefined ? undefined : (JSON.parse(text) as T);
  }
}

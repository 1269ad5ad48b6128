import { LRUCache } from 'lru-cache';
import { sum } from '../geometry/numbers';
import { readModel } from '../model/read-model';
import { Run, type Prepared } from './run';

const DEFAULT_BYTES = 600e6;
/** Estimates of what is kept beside the factor. */
const BYTES_PER_NODE = 6000;
const BYTES_PER_NODE_AND_STATE = 500;

function sizeOfPrepared({ mesh, floors, states = [] }: Prepared): number {
  const perNode = BYTES_PER_NODE + states.length * BYTES_PER_NODE_AND_STATE;
  return 1e4 + (mesh?.nodes.length ?? 0) * perNode + sum(floors, (floor) => floor?.factorBytes ?? 0);
}

/** Keeps recent runs by their content, and meshes and factors by the structure alone, within a bound on memory. */
export class RunCache {
  private readonly runs: LRUCache<string, Run>;
  private readonly structures: LRUCache<string, Prepared>;

  constructor(bytes = DEFAULT_BYTES) {
    this.runs = new LRUCache({ max: 8, maxSize: bytes / 2 });
    this.structures = new LRUCache({
      max: 4,
      maxSize: bytes / 2,
      dispose: ({ floors }, _, reason) => {
        if (reason === 'evict') for (const floor of floors) floor?.release();
      },
    });
  }

  /** Reads a model, or finds it, and lends its run. What the run has worked out by the end is kept. */
  with<T>(source: unknown, use: (run: Run) => T): T {
    const key = JSON.stringify(source) ?? '';
    const run = this.runs.get(key) ?? this.start(source);
    try {
      return use(run);
    } finally {
      const shared = sizeOfPrepared(run.prepared);
      const own = (run.prepared.mesh?.nodes.length ?? 0) * run.stateCount * BYTES_PER_NODE_AND_STATE;
      // An entry keeps the size that it was first set with, so each is taken out and put back.
      const structureKey = JSON.stringify(run.model.structure);
      this.structures.delete(structureKey);
      this.structures.set(structureKey, run.prepared, { size: Math.ceil(shared) });
      this.runs.delete(key);
      this.runs.set(key, run, { size: Math.ceil(shared + own + 2 * key.length) });
    }
  }

  private start(source: unknown): Run {
    const model = readModel(source);
    const prepared = this.structures.get(JSON.stringify(model.structure));
    return prepared ? new Run({ ...model, structure: prepared.structure }, prepared) : new Run(model);
  }
}

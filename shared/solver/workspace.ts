import { KERNEL_BASE64 } from './kernel/binary.generated';
import type { Kernel } from './kernel/kernel';
import { plainKernel } from './kernel/plain';

export type KernelName = 'simd' | 'plain';

/** The memory that holds one factor, and the kernel that works on it. */
export interface Workspace {
  name: KernelName;
  heap: Float64Array;
  kernel: Kernel;
}

const DOUBLES_PER_PAGE = 8192;
/** WebAssembly addresses 4 GB. */
export const MAX_WORKSPACE_DOUBLES = 65536 * DOUBLES_PER_PAGE;

let simdModule: WebAssembly.Module | null | undefined;

function compileKernel(): WebAssembly.Module | null {
  if (simdModule === undefined) {
    const bytes = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
    simdModule = typeof WebAssembly === 'object' && WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : null;
  }
  return simdModule;
}

export const bestKernel = (): KernelName => (compileKernel() ? 'simd' : 'plain');

function createWorkspace(doubles: number, kernel: KernelName): Workspace {
  const module = kernel === 'simd' ? compileKernel() : null;
  if (!module) {
    const heap = new Float64Array(doubles);
    return { name: 'plain', heap, kernel: plainKernel(heap) };
  }
  const memory = new WebAssembly.Memory({ initial: Math.ceil(doubles / DOUBLES_PER_PAGE) });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return { name: kernel, heap: new Float64Array(memory.buffer), kernel: exports as unknown as Kernel };
}

// The first touch of fresh memory costs as much as a factorisation, so the last one freed is kept.
let spare: Workspace | undefined;

export function takeWorkspace(doubles: number, kernel: KernelName): Workspace {
  const reused = spare;
  if (reused?.name === kernel && reused.heap.length >= doubles && reused.heap.length <= 4 * doubles + 1e6) {
    spare = undefined;
    return reused;
  }
  return createWorkspace(Math.max(doubles, 1), kernel);
}

export function returnWorkspace(workspace: Workspace): void {
  spare = workspace;
}

// The SIMD kernel, with memory enough for one job.
import { SIMD_KERNEL_BYTES } from './simd.generated.js';

interface Memory {
  buffer: ArrayBuffer;
}

interface KernelExports {
  sheetAddress(): number;
  subtractProduct(...numbers: number[]): void;
  eliminateBelow(...numbers: number[]): void;
  convolveRows(...numbers: number[]): void;
  addReversed(...numbers: number[]): void;
  rowProducts(...numbers: number[]): void;
}

// The ES2022 library types leave WebAssembly out.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: KernelExports };
};

interface Kernel {
  module: object;
  /** All its memory. */
  heap: Float64Array;
  exports: KernelExports;
}

const PAGE_BYTES = 65_536;
/** Room for the kernel's buffer and 200 unknowns. */
const FIRST_BYTES = 2 ** 20;
/** WebAssembly memory cannot shrink, so a sheet larger than this gets its own, which is collected after use. */
const MAX_KEPT_BYTES = 32 * 2 ** 20;

/** Kept because instantiating costs more than a small solve. Undefined until first use; null if unavailable. */
let keptKernel: Kernel | null | undefined;

/** Nothing where WebAssembly cannot run. */
export function kernelWithRoom(sheetBytes: number): Kernel | null {
  try {
    if (keptKernel === undefined) {
      keptKernel = null; // One refusal is enough: a browser reports each breach of its security policy.
      keptKernel = instantiate(new WebAssembly.Module(Uint8Array.from(SIMD_KERNEL_BYTES)), FIRST_BYTES);
    }
    if (!keptKernel) return null;
    const bytes = keptKernel.exports.sheetAddress() + sheetBytes;
    if (bytes <= keptKernel.heap.byteLength) return keptKernel;
    if (bytes > MAX_KEPT_BYTES) return instantiate(keptKernel.module, bytes);
    // Growing the old memory would detach its buffer, after which V8 slows every typed array in the process.
    keptKernel = instantiate(keptKernel.module, 2 ** Math.ceil(Math.log2(bytes)));
    return keptKernel;
  } catch {
    // WebAssembly is absent, blocked, without SIMD or out of address space.
    return null;
  }
}

function instantiate(module: object, bytes: number): Kernel {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return { module, heap: new Float64Array(memory.buffer), exports };
}

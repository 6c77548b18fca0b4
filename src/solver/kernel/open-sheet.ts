import { kernelWithRoom } from './instance.js';
import { plainSheet } from './plain.js';
import type { Sheet } from './sheet.js';

/** The kernel's last tile may overhang each plane. */
const SPARE_ENTRIES = 8;
/** A sheet of at least this size, on the SIMD kernel wherever that can run. */
export function openSheet(rows: number, columns: number): Sheet {
  // With a stride near a power of two, the entries of a column compete for a few cache sets.
  const stride = columns % 64 === 0 ? columns + 8 : columns;
  const planeLength = rows * stride + SPARE_ENTRIES;
  const kernel = kernelWithRoom(16 * planeLength);
  if (!kernel) return plainSheet(rows, stride);

  const { exports, heap } = kernel;
  const first = exports.sheetAddress() / 8;
  const rowBytes = 8 * stride;
  const planeBytes = 8 * planeLength;
  return {
    re: heap.subarray(first, first + planeLength),
    im: heap.subarray(first + planeLength, first + 2 * planeLength),
    stride,
    subtractProduct: (i, j, k) =>
      exports.subtractProduct(i.start, i.end, j.start, j.end, k.start, k.end, rowBytes, planeBytes),
    eliminateBelow: ({ start, end }, rowEnd, { re, im }) =>
      exports.eliminateBelow(start, end, rowEnd, re, im, rowBytes, planeBytes),
    convolveRows(last) {
      exports.convolveRows(last, rowBytes, planeBytes);
      return { re: heap[0], im: heap[1] };
    },
    addReversed: (last, { re, im }) => exports.addReversed(last, re, im, planeBytes),
  };
}

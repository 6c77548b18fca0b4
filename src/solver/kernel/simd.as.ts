// AssemblyScript, compiled to WebAssembly by .config/build-kernel.js. sheet.ts says what each export does, and
// plain.ts does the same in TypeScript; row-products.ts does both for the last.
// WebAssembly passes only numbers, hence the long argument lists.
//
// Memory holds a buffer, then the real plane of the sheet, then its imaginary plane. A vector is the real or the
// imaginary parts of two neighbouring entries.

const TILE_COLUMNS: usize = 8;
const PANEL_DEPTH: usize = 256;
const PANEL_COLUMNS: usize = 64;
const REAL_BYTES: usize = 8;
const COMPLEX_BYTES: usize = 16;

const BUFFER: usize = 0;
const SHEET: usize = BUFFER + PANEL_DEPTH * PANEL_COLUMNS * COMPLEX_BYTES;

export function sheetAddress(): usize {
  return SHEET;
}

// Products take four multiplications: the form with three would leak rounding errors into a tiny real part.
function addProductRe(sum: v128, aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return f64x2.sub(f64x2.add(sum, f64x2.mul(aRe, bRe)), f64x2.mul(aIm, bIm));
}

function addProductIm(sum: v128, aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return f64x2.add(f64x2.add(sum, f64x2.mul(aRe, bIm)), f64x2.mul(aIm, bRe));
}

function swapLanes(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

function subtractAt(address: usize, amount: v128): void {
  v128.store(address, f64x2.sub(v128.load(address), amount));
}

/**
 * Copies a panel of the right operand to the buffer, in the order that updateRow reads it. The last tile is padded
 * with zeros, so it subtracts zero where it overhangs the block, and edges need no code of their own.
 */
function packPanel(source: usize, columns: usize, depth: usize, rowBytes: usize, planeBytes: usize): void {
  const paddedColumns = (columns + TILE_COLUMNS - 1) & ~(TILE_COLUMNS - 1);
  for (let row: usize = 0; row < depth; row++) {
    for (let column: usize = 0; column < paddedColumns; column += 2) {
      const inTile = column % TILE_COLUMNS;
      const from = source + row * rowBytes + column * REAL_BYTES;
      const to = BUFFER + ((column - inTile) * depth + row * TILE_COLUMNS + inTile) * COMPLEX_BYTES;
      const inside = i32x4.gt_s(i32x4.splat(i32(columns - column)), i32x4(0, 0, 1, 1));
      v128.store(to, v128.and(inside, v128.load(from)));
      v128.store(to, v128.and(inside, v128.load(from + planeBytes)), 16);
    }
  }
}

/** Subtracts a row of the left operand times the packed panel, keeping a tile of sums in eight registers. */
function updateRow(target: usize, leftRow: usize, columns: usize, depth: usize, planeBytes: usize): void {
  let right = BUFFER;
  for (let tile = target; tile < target + columns * REAL_BYTES; tile += TILE_COLUMNS * REAL_BYTES) {
    const zero = f64x2.splat(0);
    // prettier-ignore
    let re0 = zero, im0 = zero, re1 = zero, im1 = zero, re2 = zero, im2 = zero, re3 = zero, im3 = zero;
    let left = leftRow;
    do {
      // No break is ever taken. They stop V8 from moving every load to the top and running out of registers.
      const aRe = v128.load64_splat(left);
      const aIm = v128.load64_splat(left + planeBytes);
      let bRe = v128.load(right);
      let bIm = v128.load(right, 16);
      re0 = addProductRe(re0, aRe, aIm, bRe, bIm);
      im0 = addProductIm(im0, aRe, aIm, bRe, bIm);
      if (right == 1) break;
      bRe = v128.load(right, 32);
      bIm = v128.load(right, 48);
      re1 = addProductRe(re1, aRe, aIm, bRe, bIm);
      im1 = addProductIm(im1, aRe, aIm, bRe, bIm);
      if (right == 2) break;
      bRe = v128.load(right, 64);
      bIm = v128.load(right, 80);
      re2 = addProductRe(re2, aRe, aIm, bRe, bIm);
      im2 = addProductIm(im2, aRe, aIm, bRe, bIm);
      if (right == 3) break;
      bRe = v128.load(right, 96);
      bIm = v128.load(right, 112);
      re3 = addProductRe(re3, aRe, aIm, bRe, bIm);
      im3 = addProductIm(im3, aRe, aIm, bRe, bIm);
      left += REAL_BYTES;
      right += TILE_COLUMNS * COMPLEX_BYTES;
    } while (left < leftRow + depth * REAL_BYTES);
    subtractAt(tile, re0);
    subtractAt(tile + 16, re1);
    subtractAt(tile + 32, re2);
    subtractAt(tile + 48, re3);
    subtractAt(tile + planeBytes, im0);
    subtractAt(tile + planeBytes + 16, im1);
    subtractAt(tile + planeBytes + 32, im2);
    subtractAt(tile + planeBytes + 48, im3);
  }
}

export function subtractProduct(
  rowStart: usize,
  rowEnd: usize,
  columnStart: usize,
  columnEnd: usize,
  innerStart: usize,
  innerEnd: usize,
  rowBytes: usize,
  planeBytes: usize,
): void {
  for (let inner = innerStart; inner < innerEnd; inner += PANEL_DEPTH) {
    const depth = min(PANEL_DEPTH, innerEnd - inner);
    for (let column = columnStart; column < columnEnd; column += PANEL_COLUMNS) {
      const columns = min(PANEL_COLUMNS, columnEnd - column);
      packPanel(SHEET + inner * rowBytes + column * REAL_BYTES, columns, depth, rowBytes, planeBytes);
      for (let row = rowStart; row < rowEnd; row++) {
        const first = SHEET + row * rowBytes;
        updateRow(first + column * REAL_BYTES, first + inner * REAL_BYTES, columns, depth, planeBytes);
      }
    }
  }
}

export function eliminateBelow(
  columnStart: usize,
  columnEnd: usize,
  rowEnd: usize,
  inverseRe: f64,
  inverseIm: f64,
  rowBytes: usize,
  planeBytes: usize,
): void {
  const pivot = SHEET + columnStart * (rowBytes + REAL_BYTES);
  const widthBytes = (columnEnd - columnStart) * REAL_BYTES;
  for (let at = pivot + rowBytes; at < SHEET + rowEnd * rowBytes; at += rowBytes) {
    const re = f64.load(at);
    const im = f64.load(at + planeBytes);
    const factorRe = re * inverseRe - im * inverseIm;
    const factorIm = re * inverseIm + im * inverseRe;
    f64.store(at, factorRe);
    f64.store(at + planeBytes, factorIm);
    for (let step = REAL_BYTES; step < widthBytes; step += REAL_BYTES) {
      const aboveRe = f64.load(pivot + step);
      const aboveIm = f64.load(pivot + step + planeBytes);
      const entry = at + step;
      f64.store(entry, f64.load(entry) - (factorRe * aboveRe - factorIm * aboveIm));
      f64.store(entry + planeBytes, f64.load(entry + planeBytes) - (factorRe * aboveIm + factorIm * aboveRe));
    }
  }
}

/** Leaves the real and imaginary parts of the sum at the start of the buffer. */
export function convolveRows(last: usize, rowBytes: usize, planeBytes: usize): void {
  const zero = f64x2.splat(0);
  let sumRe = zero;
  let sumIm = zero;
  let high = SHEET + rowBytes + last * REAL_BYTES;
  // When `last` is odd, the final pair takes in S[0, last], which is zero.
  for (let low = SHEET; low < SHEET + last * REAL_BYTES; low += 16, high -= 16) {
    const aRe = v128.load(low);
    const aIm = v128.load(low + planeBytes);
    const bRe = swapLanes(v128.load(high - REAL_BYTES));
    const bIm = swapLanes(v128.load(high - REAL_BYTES + planeBytes));
    sumRe = f64x2.add(sumRe, f64x2.sub(f64x2.mul(aRe, bRe), f64x2.mul(aIm, bIm)));
    sumIm = f64x2.add(sumIm, f64x2.add(f64x2.mul(aRe, bIm), f64x2.mul(aIm, bRe)));
  }
  v128.store(BUFFER, f64x2.add(v128.shuffle<f64>(sumRe, sumIm, 0, 2), v128.shuffle<f64>(sumRe, sumIm, 1, 3)));
}

export function addReversed(last: usize, weightRe: f64, weightIm: f64, planeBytes: usize): void {
  const aRe = f64x2.splat(weightRe);
  const aIm = f64x2.splat(weightIm);
  let low = SHEET;
  let high = SHEET + (last - 1) * REAL_BYTES;
  // The last two pairs may overlap. Both are read before either is written, so they agree where they do.
  for (; low <= high; low += 16, high -= 16) {
    const lowRe = v128.load(low);
    const lowIm = v128.load(low + planeBytes);
    const highRe = swapLanes(v128.load(high));
    const highIm = swapLanes(v128.load(high + planeBytes));
    v128.store(low, addProductRe(lowRe, aRe, aIm, highRe, highIm));
    v128.store(low + planeBytes, addProductIm(lowIm, aRe, aIm, highRe, highIm));
    v128.store(high, swapLanes(addProductRe(highRe, aRe, aIm, lowRe, lowIm)));
    v128.store(high + planeBytes, swapLanes(addProductIm(highIm, aRe, aIm, lowRe, lowIm)));
  }
  if (last % 4 == 0) {
    const middleRe = f64.load(low);
    const middleIm = f64.load(low + planeBytes);
    f64.store(low, middleRe + weightRe * middleRe - weightIm * middleIm);
    f64.store(low + planeBytes, middleIm + weightRe * middleIm + weightIm * middleRe);
  }
}

function addRealProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Two rows of a, against the eight rows of b that lie interleaved in the buffer. */
function multiplyTile(upper: usize, lower: usize, length: usize, target: usize, rowBytes: usize): void {
  const zero = f64x2.splat(0);
  // prettier-ignore
  let u0 = zero, u1 = zero, u2 = zero, u3 = zero, l0 = zero, l1 = zero, l2 = zero, l3 = zero;
  let right = BUFFER;
  let step: usize = 0;
  do {
    const u = v128.load64_splat(upper + step);
    const l = v128.load64_splat(lower + step);
    let b = v128.load(right);
    u0 = addRealProduct(u0, u, b);
    l0 = addRealProduct(l0, l, b);
    b = v128.load(right, 16);
    u1 = addRealProduct(u1, u, b);
    l1 = addRealProduct(l1, l, b);
    // Never taken, as in updateRow.
    if (right == 1) break;
    b = v128.load(right, 32);
    u2 = addRealProduct(u2, u, b);
    l2 = addRealProduct(l2, l, b);
    b = v128.load(right, 48);
    u3 = addRealProduct(u3, u, b);
    l3 = addRealProduct(l3, l, b);
    step += REAL_BYTES;
    right += TILE_COLUMNS * REAL_BYTES;
  } while (step < length * REAL_BYTES);
  v128.store(target, u0);
  v128.store(target, u1, 16);
  v128.store(target, u2, 32);
  v128.store(target, u3, 48);
  v128.store(target + rowBytes, l0);
  v128.store(target + rowBytes, l1, 16);
  v128.store(target + rowBytes, l2, 32);
  v128.store(target + rowBytes, l3, 48);
}

/**
 * Real rows lie at the addresses `a` and `b`. The last tile of a row of the products overhangs into the next row, so the
 * tiles go from last to first, and the products need a spare row and tile after them.
 */
export function rowProducts(
  a: usize,
  aRows: usize,
  aBytes: usize,
  b: usize,
  bRows: usize,
  bBytes: usize,
  length: usize,
  products: usize,
): void {
  const rowBytes = bRows * REAL_BYTES;
  for (let tile = (bRows + TILE_COLUMNS - 1) / TILE_COLUMNS; tile-- > 0;) {
    const first = tile * TILE_COLUMNS;
    for (let column: usize = 0; column < TILE_COLUMNS; column++) {
      const source = b + min(first + column, bRows - 1) * bBytes;
      for (let k: usize = 0; k < length; k++)
        f64.store(BUFFER + (k * TILE_COLUMNS + column) * REAL_BYTES, f64.load(source + k * REAL_BYTES));
    }
    for (let row: usize = 0; row < aRows; row += 2) {
      const target = products + row * rowBytes + first * REAL_BYTES;
      multiplyTile(a + row * aBytes, a + min(row + 1, aRows - 1) * aBytes, length, target, rowBytes);
    }
  }
}

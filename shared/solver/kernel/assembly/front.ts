// AssemblyScript: the SIMD twin of ../plain.ts. ../kernel.ts has the functions, and ../../front-layout.ts the storage.
// Addresses are in bytes: a tile is 128 and one of its columns 32.

/** Row panels that stay in cache while the panels above them stream past. */
const PANELS_PER_BLOCK: i32 = 12;

function panelAddress(front: usize, panel: i32, pivotTiles: i32): usize {
  const above = min(panel, pivotTiles);
  return front + 128 * usize((above * (above + 1)) / 2 + (panel - above) * pivotTiles);
}

/** tile -= rows · columnsᵀ, over the first `tiles` tiles of two panels. */
function subtractProduct(tile: usize, rows: usize, columns: usize, tiles: i32): void {
  let top0 = v128.load(tile, 0);
  let low0 = v128.load(tile, 16);
  let top1 = v128.load(tile, 32);
  let low1 = v128.load(tile, 48);
  let top2 = v128.load(tile, 64);
  let low2 = v128.load(tile, 80);
  let top3 = v128.load(tile, 96);
  let low3 = v128.load(tile, 112);
  const end = rows + 128 * usize(tiles);
  for (; rows < end; rows += 32, columns += 32) {
    const top = v128.load(rows, 0);
    const low = v128.load(rows, 16);
    let factor = v128.load64_splat(columns, 0);
    top0 = f64x2.sub(top0, f64x2.mul(top, factor));
    low0 = f64x2.sub(low0, f64x2.mul(low, factor));
    factor = v128.load64_splat(columns, 8);
    top1 = f64x2.sub(top1, f64x2.mul(top, factor));
    low1 = f64x2.sub(low1, f64x2.mul(low, factor));
    factor = v128.load64_splat(columns, 16);
    top2 = f64x2.sub(top2, f64x2.mul(top, factor));
    low2 = f64x2.sub(low2, f64x2.mul(low, factor));
    factor = v128.load64_splat(columns, 24);
    top3 = f64x2.sub(top3, f64x2.mul(top, factor));
    low3 = f64x2.sub(low3, f64x2.mul(low, factor));
  }
  v128.store(tile, top0, 0);
  v128.store(tile, low0, 16);
  v128.store(tile, top1, 32);
  v128.store(tile, low1, 48);
  v128.store(tile, top2, 64);
  v128.store(tile, low2, 80);
  v128.store(tile, top3, 96);
  v128.store(tile, low3, 112);
}

/** tile = tile · L⁻ᵀ. When the tile is L's own, this factorises it and leaves junk above the diagonal. */
function finishTile(tile: usize, diagonal: usize): void {
  for (let j: usize = 0; j < 4; j++) {
    const column = tile + 32 * j;
    let top = v128.load(column, 0);
    let low = v128.load(column, 16);
    for (let k: usize = 0; k < j; k++) {
      const factor = v128.load64_splat(diagonal + 32 * k + 8 * j);
      top = f64x2.sub(top, f64x2.mul(v128.load(tile + 32 * k, 0), factor));
      low = f64x2.sub(low, f64x2.mul(v128.load(tile + 32 * k, 16), factor));
    }
    let pivot: f64;
    if (tile === diagonal) {
      v128.store(column, top, 0);
      v128.store(column, low, 16);
      pivot = sqrt(load<f64>(diagonal + 40 * j));
    } else {
      pivot = load<f64>(diagonal + 40 * j);
    }
    const inverse = f64x2.splat(1 / pivot);
    v128.store(column, f64x2.mul(top, inverse), 0);
    v128.store(column, f64x2.mul(low, inverse), 16);
  }
}

export function factorFront(front: usize, update: usize, pivotTiles: i32, updateTiles: i32): void {
  front *= 8;
  update *= 8;
  const panels = pivotTiles + updateTiles;
  for (let first = 0; first < panels; first += PANELS_PER_BLOCK) {
    const end = min(first + PANELS_PER_BLOCK, panels);
    for (let j = 0; j < end; j++) {
      const columns = panelAddress(front, j, pivotTiles);
      for (let i = max(first, j); i < end; i++) {
        const rows = panelAddress(front, i, pivotTiles);
        if (j < pivotTiles) {
          const tile = rows + 128 * usize(j);
          subtractProduct(tile, rows, columns, j);
          finishTile(tile, columns + 128 * usize(j));
        } else {
          const row = i - pivotTiles;
          const tile = update + 128 * usize((row * (row + 1)) / 2 + j - pivotTiles);
          subtractProduct(tile, rows, columns, pivotTiles);
        }
      }
    }
  }
}

function rowAddress(front: usize, row: i32, width: i32): usize {
  return panelAddress(front, row >> 2, width) + 8 * usize(row & 3);
}

export function addUpdate(child: usize, rows: usize, count: i32, front: usize, update: usize, pivotTiles: i32): void {
  const pivots = 4 * pivotTiles;
  rows *= 8;
  let amongPivots = 0;
  for (let i = 0; i < count; i++) {
    const row = i32(load<f64>(rows + 8 * usize(i)));
    // Rows that are done hold their column's address instead.
    store<u32>(rows + 4 * usize(i), 32 * row);
    if (row < pivots) amongPivots++;
    let source = rowAddress(8 * child, i, count);
    let to = rowAddress(8 * front, row, pivotTiles);
    for (let j = 0; j <= i; j++, source += 32) {
      if (j === amongPivots) to = rowAddress(8 * update, row - pivots, row) - 32 * usize(pivots);
      const target = to + load<u32>(rows + 4 * usize(j));
      store<f64>(target, load<f64>(target) + load<f64>(source));
    }
  }
}

export function forward(front: usize, local: usize, pivotTiles: i32, updateTiles: i32): void {
  local *= 8;
  for (let panel = 0; panel < pivotTiles + updateTiles; panel++) {
    const own = local + 32 * usize(panel);
    let at = panelAddress(8 * front, panel, pivotTiles);
    let top = v128.load(own, 0);
    let low = v128.load(own, 16);
    let nextTop = f64x2.splat(0);
    let nextLow = f64x2.splat(0);
    for (let known = local, end = local + 32 * usize(min(panel, pivotTiles)); known < end; known += 16, at += 64) {
      const first = v128.load64_splat(known, 0);
      const second = v128.load64_splat(known, 8);
      top = f64x2.sub(top, f64x2.mul(v128.load(at, 0), first));
      low = f64x2.sub(low, f64x2.mul(v128.load(at, 16), first));
      nextTop = f64x2.sub(nextTop, f64x2.mul(v128.load(at, 32), second));
      nextLow = f64x2.sub(nextLow, f64x2.mul(v128.load(at, 48), second));
    }
    v128.store(own, f64x2.add(top, nextTop), 0);
    v128.store(own, f64x2.add(low, nextLow), 16);
    for (let i: usize = 0; i < 4 && panel < pivotTiles; i++) {
      let value = load<f64>(own + 8 * i);
      for (let j: usize = 0; j < i; j++) value -= load<f64>(at + 32 * j + 8 * i) * load<f64>(own + 8 * j);
      store<f64>(own + 8 * i, value / load<f64>(at + 40 * i));
    }
  }
}

export function backward(front: usize, local: usize, pivotTiles: i32, updateTiles: i32): void {
  local *= 8;
  for (let turn = 0; turn < pivotTiles + updateTiles; turn++) {
    // The panels below the pivots may come in any order, and memory is read fastest forwards.
    const panel = turn < updateTiles ? pivotTiles + turn : pivotTiles + updateTiles - 1 - turn;
    const own = local + 32 * usize(panel);
    let at = panelAddress(8 * front, panel, pivotTiles);
    const diagonal = at + 128 * usize(panel);
    for (let i = 3; i >= 0 && panel < pivotTiles; i--) {
      let value = load<f64>(own + 8 * i);
      for (let j = i + 1; j < 4; j++) value -= load<f64>(diagonal + 32 * i + 8 * j) * load<f64>(own + 8 * j);
      store<f64>(own + 8 * i, value / load<f64>(diagonal + 40 * i));
    }
    const top = v128.load(own, 0);
    const low = v128.load(own, 16);
    for (let to = local, end = local + 32 * usize(min(panel, pivotTiles)); to < end; to += 16, at += 64) {
      const first = f64x2.add(f64x2.mul(v128.load(at, 0), top), f64x2.mul(v128.load(at, 16), low));
      const second = f64x2.add(f64x2.mul(v128.load(at, 32), top), f64x2.mul(v128.load(at, 48), low));
      const sums = f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
      v128.store(to, f64x2.sub(v128.load(to), sums));
    }
  }
}

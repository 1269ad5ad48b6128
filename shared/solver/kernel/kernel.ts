/** The dense work on one front. Each place counts doubles from the start of the heap. */
export interface Kernel {
  /** Eliminates its pivots. */
  factorFront: (front: number, update: number, pivotTiles: number, updateTiles: number) => void;
  /** Adds a child's update. `rows` lists the front's row for each of the child's `count`, and is used up. */
  addUpdate: (child: number, rows: number, count: number, front: number, update: number, pivotTiles: number) => void;
  /** Solves with its columns of L. `local` has a value for each of its rows. */
  forward: (front: number, local: number, pivotTiles: number, updateTiles: number) => void;
  /** The same with their transpose. */
  backward: Kernel['forward'];
}

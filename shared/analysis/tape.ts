const SHEET_SIZE = 1 << 15;

/** Makes many short lists of numbers out of a few large buffers, which the collector then need not copy. */
export class Tape {
  /** It is replaced as it fills, so read it after `reserve`. */
  values = new Float64Array(0);
  private start = 0;
  private end = 0;

  /** Starts a list, and drops any that an error left unfinished. */
  begin(): void {
    this.start = this.end;
  }

  /** Adds zeros to the list in hand, and says where they start in `values`. */
  reserve(count: number): number {
    if (this.end + count > this.values.length) {
      const begun = this.values.subarray(this.start, this.end);
      this.values = new Float64Array(Math.max(SHEET_SIZE, 2 * (begun.length + count)));
      this.values.set(begun);
      this.start = 0;
      this.end = begun.length;
    }
    return (this.end += count) - count;
  }

  /** The list in hand. */
  take(): Float64Array {
    return this.values.subarray(this.start, this.end);
  }

  zeros(count: number): Float64Array {
    this.begin();
    this.reserve(count);
    return this.take();
  }
}

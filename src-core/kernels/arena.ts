/** The little of WebAssembly that is used here. It is in every host, but in no ECMAScript library. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};
declare function atob(base64: string): string;

interface Exports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  /** The first address that the module does not use for itself. */
  heapBase(): number;
}

const PAGE_BYTES = 65_536;
const VECTOR_BYTES = 16;

/**
 * A WebAssembly module with its memory as scratch space. Nothing in it outlives the use that put
 * it there, so one instance serves a whole process and nothing has to be freed.
 */
export class Arena<Kernels> {
  readonly kernels: Kernels;
  /** Views of the whole memory. `reserve` replaces them when it grows. */
  bytes!: Uint8Array;
  ints!: Int32Array;
  singles!: Float32Array;
  doubles!: Float64Array;

  private readonly exports: Exports;
  private end = 0;

  constructor(base64: string) {
    const code = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    this.exports = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as Exports;
    this.kernels = this.exports as Kernels;
    this.view();
    this.clear();
  }

  /** Gives up everything reserved so far. */
  clear(): void {
    this.end = this.exports.heapBase();
  }

  /** How far the reserved memory reaches. */
  get used(): number {
    return this.end;
  }

  /** Gives up what was reserved since `used` was this. */
  release(used: number): void {
    this.end = used;
  }

  /** The address of this many bytes, aligned for vectors. They hold whatever was there before. */
  reserve(bytes: number): number {
    const address = Math.ceil(this.end / VECTOR_BYTES) * VECTOR_BYTES;
    this.end = address + bytes;
    if (this.end > this.bytes.length) {
      this.exports.memory.grow(Math.ceil((this.end - this.bytes.length) / PAGE_BYTES));
      this.view();
    }
    return address;
  }

  /** To be called after a kernel that may grow the memory itself, which empties the views. */
  followGrowth(): void {
    if (this.bytes.length === 0) this.view();
  }

  private view(): void {
    const { buffer } = this.exports.memory;
    this.bytes = new Uint8Array(buffer);
    this.ints = new Int32Array(buffer);
    this.singles = new Float32Array(buffer);
    this.doubles = new Float64Array(buffer);
  }
}

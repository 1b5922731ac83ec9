import { allocate, type Cache, caches, release } from './allocator.js';

const KEPT_BYTES = 16 << 20;

const SYSTEM_PAGE_BYTES = 4096;

/** Temporary room that is kept from call to call, unless it is large. */
export class ReusableBlock implements Cache {
  #address = 0;
  #bytes = 0;
  #inUse = false;
  readonly #pageOffset: number;

  /**
   * `pageOffset` is where in a page the room begins. A large typed array begins 16 bytes into one, and some processors
   * copy far more slowly between addresses that lie that close within their pages.
   */
  constructor(pageOffset = 512) {
    this.#pageOffset = pageOffset;
  }

  /** Gives the address of at least `bytes` bytes, with arbitrary contents. They are the caller's until `done`. */
  reserve(bytes: number, purpose: string): number {
    if (bytes + SYSTEM_PAGE_BYTES > this.#bytes) {
      this.#drop();
      this.#address = allocate(bytes + SYSTEM_PAGE_BYTES, purpose);
      this.#bytes = bytes + SYSTEM_PAGE_BYTES;
      caches.add(this);
    }
    this.#inUse = true;
    return this.#address + ((this.#pageOffset - this.#address) & (SYSTEM_PAGE_BYTES - 1));
  }

  done(): void {
    this.#inUse = false;
    if (this.#bytes > KEPT_BYTES) this.#drop();
  }

  releaseIdle(): void {
    if (!this.#inUse) this.#drop();
  }

  #drop(): void {
    if (this.#bytes > 0) release(this.#address, this.#bytes);
    this.#bytes = 0;
    caches.delete(this);
  }
}

/** A handler must also catch what another copy of this package throws, so for our own classes the names decide. */
function isInstance(value: unknown, wanted: unknown, ours: unknown, names: string[]): boolean {
  if (wanted === ours && value instanceof Error && names.includes(value.name)) return true;
  return Function.prototype[Symbol.hasInstance].call(wanted, value);
}

/** What every dsplib package throws. The message names the routine, the argument and the cure. */
export class DsplibError extends Error {
  override name = 'DsplibError';

  /** The IFAIL code, where a Fortran-style routine was asked to throw instead of returning it. */
  readonly ifail: number | undefined;

  constructor(message: string, options: { ifail?: number; cause?: unknown } = {}) {
    super(message, options);
    this.ifail = options.ifail;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the class on the right of instanceof, which may be a subclass.
    return isInstance(value, this, DsplibError, ['DsplibError', 'DapOverflowError']);
  }
}

/** An integer result did not fit its precision. Every array is as it was before the call. */
export class DapOverflowError extends DsplibError {
  override name = 'DapOverflowError';

  /** The first processing element, from 0, whose result did not fit. */
  readonly processingElement: number;

  constructor(routine: string, precision: string, processingElement: number) {
    super(
      `${routine}: a result in processing element ${processingElement} does not fit ${precision}. ` +
        `Scale the input down, use a wider precision, or make the Dap with overflow: 'saturate'.`,
    );
    this.processingElement = processingElement;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: as above.
    return isInstance(value, this, DapOverflowError, ['DapOverflowError']);
  }
}

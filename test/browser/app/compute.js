// One small job for each numerical package. It uses nothing that an AudioWorklet lacks.
import { C06FRF } from '@dsplib/c06';
import { IQ_MAG_R4 } from '@dsplib/convert';
import { Dap } from '@dsplib/core';
import { CF_FFT1_R4 } from '@dsplib/fft/r4';
import { sosfilt } from '@dsplib/filter';
import { CSINE_R4 } from '@dsplib/generate';
import { invertLaplace } from '@dsplib/laplace';
import { convolve } from '@dsplib/spectral';
import { solveAbel } from '@dsplib/volterra';
import { getWindow } from '@dsplib/window';

function sineMagnitudes() {
  const dap = new Dap();
  const [X, Y] = [dap.array('R4', 4096), dap.array('R4', 4096)];
  CSINE_R4(X, 5, 2, 4096);
  CF_FFT1_R4(X, Y, 4096, 12);
  IQ_MAG_R4(X, Y, 4096);
  return [X.get(1023, 4) / 4096, X.get(1023, 5) / 4096];
}

function unitaryImpulse() {
  const [x, y] = [Float64Array.of(1, 0, 0, 0), new Float64Array(4)];
  C06FRF(1, 4, x, y, 'I', new Float64Array(8), null);
  return [...x];
}

export function compute() {
  const abel = { kernel: () => -1, forcing: () => 1, g: (_, y) => y, end: 1, steps: 256 };
  return {
    sine: sineMagnitudes(),
    impulse: unitaryImpulse(),
    window: [...getWindow('hann', 4)],
    convolution: [...convolve([1, 2, 3], [1, 1])],
    decay: [...sosfilt([1, 0, 0, 1, -0.5, 0], [1, 0, 0, 0])],
    laplace: [
      ...invertLaplace((pr, pi) => [(pr + 1) / ((pr + 1) ** 2 + pi ** 2), -pi / ((pr + 1) ** 2 + pi ** 2)], [1]).values,
    ],
    abel: [solveAbel(abel).y[256]],
  };
}

/** What `compute` gives, or the error that it throws. */
export function attempt() {
  try {
    return compute();
  } catch (error) {
    return String(error);
  }
}

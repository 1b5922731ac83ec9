// The checked engine must itself be able to fail.
import { engines, Job, ReusableBlock, setEngines } from '@dsplib/core/internal';
import { fft } from '@dsplib/fft';
import { expect, inject, test } from 'vitest';
import { pointwiseAcrossSingle } from '../../packages/fft/src/generated/kernels.js';
import { checkedEngine } from './checked.js';

const address = new ReusableBlock().reserve(4096, 'test');

/** Copies `count` vectors between areas of these many. */
function copy(count: number, sourcePoints: number, targetPoints: number) {
  const job = new Job(engines()[0]);
  const [from, to] = [sourcePoints, targetPoints].map((points, i) => {
    const area = job.area({ tileStride: 0, pointStride: 16, tileBytes: 16 * points });
    job.bind(area, address + 2048 * i, 16 * points);
    return area;
  });
  pointwiseAcrossSingle.copy(job, from, to, count, 1);
  job.run('copy', 1);
}

test('a write just past an area, or a read past its spare room, is caught', () => {
  copy(64, 64, 64);
  expect(() => copy(64, 64, 63)).toThrow('copy: a kernel went outside its blocks');
  expect(() => copy(64, 32, 64)).toThrow('copy: a kernel went outside its blocks');
});

test('the transforms do need their spare room', () => {
  setEngines([{ ...checkedEngine(JSON.parse(inject('checkedKernels')), 0), name: 'no spare room' }]);
  expect(() => fft(new Float32Array(64))).toThrow('fft: a kernel went outside its blocks');
});

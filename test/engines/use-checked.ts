import { setEngines } from '@dsplib/core/internal';
import { inject } from 'vitest';
import { checkedEngine } from './checked.js';

setEngines([checkedEngine(JSON.parse(inject('checkedKernels')))]);

import { heap, moveHeap } from '../engine/memory.js';
import { reloadModules } from '../engine/modules.js';

/** Makes the array memory shared, or private again. */
export function moveMemory(shared: boolean): void {
  if (heap().shared === shared) return;
  moveHeap(shared);
  reloadModules();
}

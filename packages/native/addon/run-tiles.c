// The loop that runs a job, on the calling thread and on the pool's. Core's run-tiles.ts is its twin for WebAssembly.
#include "run-tiles.h"

#include "kernel-list.h"

typedef void Kernel(uint64_t given, uint64_t firstTile, uint64_t tiles, uint64_t origins);

#if defined(PORTABLE)
#define ALL_KERNELS(DO) EACH_KERNEL(DO, 64)
#elif defined(__aarch64__)
#define ALL_KERNELS(DO) EACH_KERNEL(DO, 16)
#else
#define ALL_KERNELS(DO) EACH_KERNEL(DO, 16) EACH_KERNEL(DO, 32) EACH_KERNEL(DO, 64)
#endif

#define DECLARE(name) Kernel name;
#define LIST(name) name,
ALL_KERNELS(DECLARE)
static Kernel *const kernels[] = {ALL_KERNELS(LIST)};

void runTiles(const Run *run, int thread, uint64_t first, uint64_t end) {
  const uint32_t *image = run->image;
  const uint64_t memory = (uint64_t)run->memory;
  const uint64_t room = memory + image[HEADER_room] + (uint64_t)thread * image[HEADER_roomStride];
  uint64_t origins[ORIGIN_areas + MOST_AREAS];
  origins[ORIGIN_memory] = memory;
  origins[ORIGIN_tiles] = image[HEADER_tiles];
  origins[ORIGIN_workspace] = room + ORIGINS_BYTES;
  origins[ORIGIN_scratch] = room + image[HEADER_scratchOffset];
  for (uint32_t i = 0; i < image[HEADER_areas]; i++) origins[ORIGIN_areas + i] = (uint64_t)run->areas[i];
  const uint32_t *steps = image + HEADER_CELLS + image[HEADER_areas];
  const uint32_t *stepsEnd = steps + STEP_CELLS * image[HEADER_steps];
  const uint64_t chunk = image[HEADER_chunk];
  for (uint64_t tile = first; tile < end; tile += chunk) {
    const uint64_t count = end - tile < chunk ? end - tile : chunk;
    for (const uint32_t *step = steps; step < stepsEnd; step += STEP_CELLS)
      kernels[step[STEP_kernel]](memory + step[STEP_arguments], tile, count, (uint64_t)origins);
  }
}

#include <stdint.h>

#include "job-layout.h"

// One run of a job: what every thread that takes part must know.
typedef struct {
  char *memory;
  const uint32_t *image;
  char *areas[MOST_AREAS];
} Run;

// Takes the tiles from `first` up to `end` through every step.
void runTiles(const Run *run, int thread, uint64_t first, uint64_t end);

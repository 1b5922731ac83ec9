// Runs jobs that arrive on standard input, so that a test can try kernels built for another processor. See remote.ts.
#include <stdio.h>
#include <sys/mman.h>

#include "run-tiles.h"

static uint32_t nextNumber(void) {
  uint32_t number = 0;
  return fread(&number, 4, 1, stdin) == 1 ? number : 0;
}

int main(void) {
  char *memory = mmap(NULL, 1ULL << 32, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  for (uint32_t image; (image = nextNumber());) {
    for (uint32_t address; (address = nextNumber());) {
      const uint32_t bytes = nextNumber();
      if (fread(memory + address, 1, bytes, stdin) != bytes) return 1;
    }
    Run run = {memory, (const uint32_t *)(memory + image), {NULL}};
    for (uint32_t i = 0; i < run.image[HEADER_areas]; i++)
      run.areas[i] = memory + run.image[HEADER_CELLS + i];
    runTiles(&run, 0, 0, run.image[HEADER_tiles]);
    for (uint32_t address; (address = nextNumber());) {
      fwrite(memory + address, 1, nextNumber(), stdout);
      fflush(stdout);
    }
  }
  return 0;
}

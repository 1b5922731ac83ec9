#include <stdbool.h>

#include "run-tiles.h"

// Threads that share the runs of one JavaScript thread.
typedef struct Pool Pool;

// `threads` includes the caller. If one cannot be started, it gives null and sets errno.
Pool *startPool(int threads, bool spins);
void stopPool(Pool *pool);

// Returns when every tile is done.
void runOnPool(Pool *pool, const Run *run);

// The caller describes a run, then posts its number. A thread counts itself as busy before it looks at the description,
// and the caller withdraws the post and then waits until none is busy. So the description never changes under a reader,
// and a thread that never turns up is never waited for.
#include "pool.h"

#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// Cells that different threads write are this far apart, so that they share no cache line.
#define LINE 128

// Enough that the threads finish together, and few enough that claiming them costs nothing.
#define PIECES_IN_A_SHARE 32

// Watching for work costs a core, but going to sleep and waking costs time. This bridges the gap between calls in a loop.
#define SPIN_NANOSECONDS 300000

typedef struct {
  _Alignas(LINE) atomic_int piecesTaken;
  // Those of them that other threads took.
  atomic_int piecesStolen;
  Pool *pool;
  pthread_t id;
} Member;

struct Pool {
  int threads;
  bool spins;
  uint64_t runs;
  const Run *run;
  pthread_mutex_t lock;
  pthread_cond_t wake;
  // The number of the run on offer, or 0.
  _Alignas(LINE) atomic_uint_fast64_t posted;
  atomic_bool stopping;
  atomic_int sleeping;
  _Alignas(LINE) atomic_int busy;
  // The first is the caller.
  Member members[];
};

static int64_t nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000000000LL + now.tv_nsec;
}

// A thread takes its own share from the front, and then the others' from the back. So it meets the same tiles in call
// after call, and finds them in its own cache.
static void takePieces(Pool *pool, int thread) {
  const Run *run = pool->run;
  const uint64_t tiles = run->image[HEADER_tiles], chunk = run->image[HEADER_chunk];
  const uint64_t chunks = (tiles + chunk - 1) / chunk, pieces = pool->threads * PIECES_IN_A_SHARE;
  for (int i = 0; i < pool->threads; i++) {
    const int owner = (thread + i) % pool->threads;
    Member *share = &pool->members[owner];
    for (int mine = 0; share->piecesTaken++ < PIECES_IN_A_SHARE; mine++) {
      const int place = owner == thread ? mine : PIECES_IN_A_SHARE - 1 - share->piecesStolen++;
      const uint64_t piece = owner * PIECES_IN_A_SHARE + place;
      const uint64_t first = chunk * (chunks * piece / pieces), end = chunk * (chunks * (piece + 1) / pieces);
      if (first < end) runTiles(run, thread, first, end < tiles ? end : tiles);
    }
  }
}

static bool hasNews(Pool *pool, uint64_t lastRun) { return pool->posted > lastRun || pool->stopping; }

static void waitForNews(Pool *pool, uint64_t lastRun) {
  // Yielding, unlike a plain loop, lets the caller go on if the system has put both threads on one core.
  for (int64_t end = nanoseconds() + SPIN_NANOSECONDS; pool->spins && nanoseconds() < end; sched_yield())
    if (hasNews(pool, lastRun)) return;
  pthread_mutex_lock(&pool->lock);
  pool->sleeping++;
  if (!hasNews(pool, lastRun)) pthread_cond_wait(&pool->wake, &pool->lock);
  pool->sleeping--;
  pthread_mutex_unlock(&pool->lock);
}

static void wakeSleepers(Pool *pool) {
  if (!pool->sleeping) return;
  pthread_mutex_lock(&pool->lock);
  pthread_mutex_unlock(&pool->lock);
  pthread_cond_broadcast(&pool->wake);
}

static void *serve(void *given) {
  Member *member = given;
  Pool *pool = member->pool;
  for (uint64_t lastRun = 0; !pool->stopping; waitForNews(pool, lastRun)) {
    pool->busy++;
    const uint64_t posted = pool->posted;
    if (posted > lastRun) {
      takePieces(pool, member - pool->members);
      lastRun = posted;
    }
    pool->busy--;
  }
  return NULL;
}

void runOnPool(Pool *pool, const Run *run) {
  pool->run = run;
  for (int i = 0; i < pool->threads; i++) pool->members[i].piecesTaken = pool->members[i].piecesStolen = 0;
  pool->posted = ++pool->runs;
  wakeSleepers(pool);
  takePieces(pool, 0);
  pool->posted = 0;
  while (pool->busy) sched_yield();
}

static void stopMembers(Pool *pool, int started) {
  pool->stopping = true;
  wakeSleepers(pool);
  for (int i = 1; i < started; i++) pthread_join(pool->members[i].id, NULL);
  pthread_cond_destroy(&pool->wake);
  pthread_mutex_destroy(&pool->lock);
  free(pool);
}

void stopPool(Pool *pool) {
  if (pool) stopMembers(pool, pool->threads);
}

Pool *startPool(int threads, bool spins) {
  const size_t bytes = sizeof(Pool) + threads * sizeof(Member);
  Pool *pool = aligned_alloc(LINE, bytes);
  if (!pool) return NULL;
  memset(pool, 0, bytes);
  pool->threads = threads;
  pool->spins = spins;
  pthread_mutex_init(&pool->lock, NULL);
  pthread_cond_init(&pool->wake, NULL);
  // The new threads inherit this mask, and so leave the process's signals to Node.
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  int started = 1, failure = 0;
  while (started < threads && !failure) {
    pool->members[started].pool = pool;
    failure = pthread_create(&pool->members[started].id, NULL, serve, &pool->members[started]);
    started += !failure;
  }
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  if (!failure) return pool;
  stopMembers(pool, started);
  errno = failure;
  return NULL;
}

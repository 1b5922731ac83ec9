// What JavaScript sees of the native engine. src/addon.ts describes each export.
#define NAPI_VERSION 8
#include <errno.h>
#include <node_api.h>
#include <stdlib.h>
#include <string.h>

#include "kernel-list.h"
#include "pool.h"

// Each JavaScript thread that loads the add-on has its own.
typedef struct {
  char *memory;
  Pool *pool;
} State;

static const char *bestInstructions(void) {
#ifdef __aarch64__
  return "neon";
#else
  // These also ask whether the system saves the wide registers.
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return "";
  const bool wide = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
                    __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
  return wide ? "avx512" : "avx2";
#endif
}

static State *readCall(napi_env env, napi_callback_info info, size_t count, napi_value *given) {
  void *state;
  napi_get_cb_info(env, info, &count, given, NULL, &state);
  return state;
}

static uint32_t integerOf(napi_env env, napi_value value) {
  uint32_t integer = 0;
  napi_get_value_uint32(env, value, &integer);
  return integer;
}

// The caller has checked the array's kind and its true length, which is slow to do from here.
static char *dataOf(napi_env env, napi_value array) {
  void *data = NULL;
  napi_get_typedarray_info(env, array, NULL, NULL, &data, NULL, NULL);
  return data;
}

static napi_value attach(napi_env env, napi_callback_info info) {
  napi_value view;
  State *state = readCall(env, info, 1, &view);
  state->memory = dataOf(env, view);
  return NULL;
}

static napi_value run(napi_env env, napi_callback_info info) {
  napi_value given[2 + MOST_AREAS];
  const State *state = readCall(env, info, 2 + MOST_AREAS, given);
  Run run = {state->memory, (const uint32_t *)(state->memory + integerOf(env, given[0])), {NULL}};
  const napi_value *nextArray = given + 2;
  for (uint32_t i = 0; i < run.image[HEADER_areas]; i++) {
    const uint32_t address = run.image[HEADER_CELLS + i];
    run.areas[i] = address ? run.memory + address : dataOf(env, *nextArray++);
    if (run.areas[i]) continue;
    napi_throw_error(env, NULL, "A job's area has no array. This is a bug in dsplib.");
    return NULL;
  }
  if (state->pool && integerOf(env, given[1]) > 1) runOnPool(state->pool, &run);
  else runTiles(&run, 0, 0, run.image[HEADER_tiles]);
  return NULL;
}

static napi_value setThreads(napi_env env, napi_callback_info info) {
  napi_value given[2];
  State *state = readCall(env, info, 2, given);
  const uint32_t threads = integerOf(env, given[0]);
  stopPool(state->pool);
  state->pool = threads > 1 ? startPool(threads, threads <= integerOf(env, given[1])) : NULL;
  if (threads > 1 && !state->pool) napi_throw_error(env, NULL, strerror(errno));
  return NULL;
}

static void cleanUp(void *state) {
  stopPool(((State *)state)->pool);
  free(state);
}

static void exportText(napi_env env, napi_value exports, const char *name, const char *text) {
  napi_value value;
  napi_create_string_utf8(env, text, NAPI_AUTO_LENGTH, &value);
  napi_set_named_property(env, exports, name, value);
}

static void exportFunction(napi_env env, napi_value exports, const char *name, napi_callback function, State *state) {
  napi_value value;
  napi_create_function(env, name, NAPI_AUTO_LENGTH, function, state, &value);
  napi_set_named_property(env, exports, name, value);
}

NAPI_MODULE_INIT() {
  State *state = calloc(1, sizeof(State));
  if (!state) return exports;
  napi_add_env_cleanup_hook(env, cleanUp, state);
  exportText(env, exports, "fingerprint", KERNEL_FINGERPRINT);
  exportText(env, exports, "instructions", bestInstructions());
  exportFunction(env, exports, "attach", attach, state);
  exportFunction(env, exports, "run", run, state);
  exportFunction(env, exports, "setThreads", setThreads, state);
  return exports;
}

// As much of FFTW as the benchmark needs, as a Node-API add-on. fftw.ts is its only caller, so it checks no argument.
#include <fftw3.h>
#include <node_api.h>
#include <stdlib.h>

// Just one of the two is set.
typedef struct {
  fftwf_plan in_single;
  fftw_plan in_double;
} Plan;

#define ARGUMENTS(count) \
  napi_value args[count]; \
  napi_get_cb_info(env, info, &(size_t){count}, args, NULL, NULL)

static int integer_of(napi_env env, napi_value value) {
  int32_t integer;
  napi_get_value_int32(env, value, &integer);
  return integer;
}

static void *data_of(napi_env env, napi_value array, napi_typedarray_type *type) {
  void *data;
  napi_get_typedarray_info(env, array, type, NULL, &data, NULL, NULL);
  return data;
}

static Plan *plan_of(napi_env env, napi_callback_info info) {
  ARGUMENTS(1);
  void *plan;
  napi_get_value_external(env, args[0], &plan);
  return plan;
}

static napi_value bytes_to_cache_line(napi_env env, napi_callback_info info) {
  ARGUMENTS(1);
  napi_value bytes;
  napi_create_uint32(env, -(uintptr_t)data_of(env, args[0], NULL) % 64, &bytes);
  return bytes;
}

#define PLAN_MANY(prefix) \
  real ? prefix##_plan_many_dft_r2c(1, &n, rows, in, NULL, 1, pitch, out, NULL, 1, n / 2 + 1, FFTW_MEASURE) \
       : prefix##_plan_many_dft(1, &n, rows, in, NULL, 1, n, out, NULL, 1, n, FFTW_FORWARD, FFTW_MEASURE)

// plan(input, output, n, rows, real, pitch), where pitch counts the numbers from one row of real input to the next.
static napi_value plan(napi_env env, napi_callback_info info) {
  ARGUMENTS(6);
  napi_typedarray_type type;
  void *in = data_of(env, args[0], &type), *out = data_of(env, args[1], NULL);
  int n = integer_of(env, args[2]), rows = integer_of(env, args[3]);
  int real = integer_of(env, args[4]), pitch = integer_of(env, args[5]);
  Plan *made = calloc(1, sizeof(Plan));
  if (type == napi_float32_array) made->in_single = PLAN_MANY(fftwf);
  else made->in_double = PLAN_MANY(fftw);
  napi_value handle;
  napi_create_external(env, made, NULL, NULL, &handle);
  return handle;
}

static napi_value execute(napi_env env, napi_callback_info info) {
  Plan *plan = plan_of(env, info);
  if (plan->in_single) fftwf_execute(plan->in_single);
  else fftw_execute(plan->in_double);
  return NULL;
}

static napi_value destroy(napi_env env, napi_callback_info info) {
  Plan *plan = plan_of(env, info);
  if (plan->in_single) fftwf_destroy_plan(plan->in_single);
  else fftw_destroy_plan(plan->in_double);
  free(plan);
  return NULL;
}

static napi_value describe(napi_env env, napi_callback_info info) {
  Plan *plan = plan_of(env, info);
  char *text = plan->in_single ? fftwf_sprint_plan(plan->in_single) : fftw_sprint_plan(plan->in_double);
  napi_value description;
  napi_create_string_utf8(env, text, NAPI_AUTO_LENGTH, &description);
  free(text);
  return description;
}

// wisdom(singleFile, doubleFile, save) loads or saves what the planner has measured.
static napi_value wisdom(napi_env env, napi_callback_info info) {
  ARGUMENTS(3);
  char files[2][4096];
  for (int i = 0; i < 2; i++) napi_get_value_string_utf8(env, args[i], files[i], sizeof files[i], NULL);
  int save = integer_of(env, args[2]);
  (save ? fftwf_export_wisdom_to_filename : fftwf_import_wisdom_from_filename)(files[0]);
  (save ? fftw_export_wisdom_to_filename : fftw_import_wisdom_from_filename)(files[1]);
  return NULL;
}

NAPI_MODULE_INIT() {
  napi_value version;
  napi_create_string_utf8(env, fftw_version, NAPI_AUTO_LENGTH, &version);
  napi_property_descriptor properties[] = {
      {"version", .value = version},    {"bytesToCacheLine", .method = bytes_to_cache_line},
      {"plan", .method = plan},         {"execute", .method = execute},
      {"destroy", .method = destroy},   {"describe", .method = describe},
      {"wisdom", .method = wisdom},
  };
  napi_define_properties(env, exports, sizeof properties / sizeof *properties, properties);
  return exports;
}

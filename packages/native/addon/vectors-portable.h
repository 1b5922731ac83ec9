// Every operation a lane at a time. It is slow, but lets the tests run any width on any processor.

#define LANE_BY_LANE(result, signature, lanes, value) \
  static __attribute__((noinline, unused)) result signature { \
    result all = {0};                                 \
    for (int i = 0; i < (lanes); i++) all[i] = value; \
    return all;                                       \
  }

#define COUNT(bytes) (VECTOR_BYTES / (bytes))

INLINE word anySet(i64 a) {
  word any = 0;
  for (int i = 0; i < COUNT(8); i++) any |= a[i] != 0;
  return any;
}

LANE_BY_LANE(i64, loadLow16(word at), 2, AT(int64_t, at + 8 * i))
#if VECTOR_BYTES > 32
LANE_BY_LANE(i64, loadLow32(word at), 4, AT(int64_t, at + 8 * i))
#endif

#define FLOAT_OPERATIONS(type, bytes, suffix)                                                                      \
  LANE_BY_LANE(type, mulAdd_##type(type a, type b, type c), COUNT(bytes), __builtin_fma##suffix(a[i], b[i], c[i])) \
  LANE_BY_LANE(type, sqrt_##type(type a), COUNT(bytes), __builtin_sqrt##suffix(a[i]))                              \
  LANE_BY_LANE(type, min_##type(type a, type b), COUNT(bytes), b[i] < a[i] ? b[i] : a[i])                          \
  LANE_BY_LANE(type, max_##type(type a, type b), COUNT(bytes), a[i] < b[i] ? b[i] : a[i])                          \
  LANE_BY_LANE(type, floor_##type(type a), COUNT(bytes), __builtin_floor##suffix(a[i]))                            \
  LANE_BY_LANE(type, nearest_##type(type a), COUNT(bytes), __builtin_rint##suffix(a[i]))
FLOAT_OPERATIONS(f32, 4, f)
FLOAT_OPERATIONS(f64, 8, )

INLINE int16_t saturate(int32_t a) { return a < INT16_MIN ? INT16_MIN : a > INT16_MAX ? INT16_MAX : a; }

LANE_BY_LANE(i16, addSaturating_i16(i16 a, i16 b), COUNT(2), saturate(a[i] + b[i]))
LANE_BY_LANE(i16, subSaturating_i16(i16 a, i16 b), COUNT(2), saturate(a[i] - b[i]))
LANE_BY_LANE(i16, mulQ15_i16(i16 a, i16 b), COUNT(2), (a[i] * b[i] + (1 << 14)) >> 15)
LANE_BY_LANE(i32, dotPairs_i16(i16 a, i16 b), COUNT(4), a[2 * i] * b[2 * i] + a[2 * i + 1] * b[2 * i + 1])
LANE_BY_LANE(i16, narrowInGroups_i32(i32 a, i32 b), COUNT(2), saturate((i % 8 < 4 ? a : b)[i / 8 * 4 + i % 4]))

#define CONVERSION(from, to, wider_bytes) LANE_BY_LANE(to, from##_to_##to(from a), COUNT(wider_bytes), a[i])
CONVERSION(i8, i16, 2)
CONVERSION(i16, i8, 2)
CONVERSION(i16, i32, 4)
CONVERSION(i32, i16, 4)
CONVERSION(i32, f32, 4)
CONVERSION(f32, i32, 4)
CONVERSION(i32, f64, 8)
CONVERSION(f32, f64, 8)
CONVERSION(f64, f32, 8)

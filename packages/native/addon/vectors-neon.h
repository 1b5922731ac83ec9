// NEON, whose vectors are 16 bytes.
#include <arm_neon.h>

INLINE word anySet(i64 a) { return vmaxvq_u32((uint32x4_t)a) != 0; }

// NEON's own minimum and maximum give NaN where either input is one.
#define FLOAT_OPERATIONS(type, neon, mask)                                                                        \
  INLINE type mulAdd_##type(type a, type b, type c) { return (type)vfmaq_##type((neon)c, (neon)a, (neon)b); }     \
  INLINE type sqrt_##type(type a) { return (type)vsqrtq_##type((neon)a); }                                        \
  INLINE type min_##type(type a, type b) { return (type)vbslq_##type((mask)(b < a), (neon)b, (neon)a); }          \
  INLINE type max_##type(type a, type b) { return (type)vbslq_##type((mask)(a < b), (neon)b, (neon)a); }          \
  INLINE type floor_##type(type a) { return (type)vrndmq_##type((neon)a); }                                       \
  INLINE type nearest_##type(type a) { return (type)vrndnq_##type((neon)a); }
FLOAT_OPERATIONS(f32, float32x4_t, uint32x4_t)
FLOAT_OPERATIONS(f64, float64x2_t, uint64x2_t)

INLINE i16 addSaturating_i16(i16 a, i16 b) { return (i16)vqaddq_s16((int16x8_t)a, (int16x8_t)b); }
INLINE i16 subSaturating_i16(i16 a, i16 b) { return (i16)vqsubq_s16((int16x8_t)a, (int16x8_t)b); }
INLINE i16 mulQ15_i16(i16 a, i16 b) { return (i16)vqrdmulhq_s16((int16x8_t)a, (int16x8_t)b); }
INLINE i32 dotPairs_i16(i16 a, i16 b) {
  int32x4_t low = vmull_s16(vget_low_s16((int16x8_t)a), vget_low_s16((int16x8_t)b));
  return (i32)vpaddq_s32(low, vmull_high_s16((int16x8_t)a, (int16x8_t)b));
}
INLINE i16 narrowInGroups_i32(i32 a, i32 b) { return (i16)vqmovn_high_s32(vqmovn_s32((int32x4_t)a), (int32x4_t)b); }

INLINE i16 i8_to_i16(i8 a) { return (i16)vmovl_s8(vget_low_s8((int8x16_t)a)); }
INLINE i8 i16_to_i8(i16 a) { return (i8)vcombine_s8(vqmovn_s16((int16x8_t)a), vdup_n_s8(0)); }
INLINE i32 i16_to_i32(i16 a) { return (i32)vmovl_s16(vget_low_s16((int16x8_t)a)); }
INLINE i16 i32_to_i16(i32 a) { return (i16)vcombine_s16(vqmovn_s32((int32x4_t)a), vdup_n_s16(0)); }
INLINE f32 i32_to_f32(i32 a) { return (f32)vcvtq_f32_s32((int32x4_t)a); }
INLINE i32 f32_to_i32(f32 a) { return (i32)vcvtq_s32_f32((float32x4_t)a); }
INLINE f64 i32_to_f64(i32 a) { return (f64)vcvtq_f64_s64(vmovl_s32(vget_low_s32((int32x4_t)a))); }
INLINE f64 f32_to_f64(f32 a) { return (f64)vcvt_f64_f32(vget_low_f32((float32x4_t)a)); }
INLINE f32 f64_to_f32(f64 a) { return (f32)vcombine_f32(vcvt_f32_f64((float64x2_t)a), vdup_n_f32(0)); }

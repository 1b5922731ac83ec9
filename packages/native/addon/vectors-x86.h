// AVX2 with fused multiply-add at 16 and 32 bytes, and AVX-512 at 64. The names differ mostly in their prefix.
#include <immintrin.h>

// HALF(type, …) takes a vector's low half, and WHOLE(type, …) makes a half the low half of a vector.
#if VECTOR_BYTES == 16
#define X86(name) _mm_##name
#define ROUND(type) _mm_round_##type
#define HALF(type, a) (a)
#define WHOLE(type, a) (a)
#define HALF_BITS(a) ((__m128i)(a))
typedef __m128i bits;
INLINE word anySet(i64 a) { return !_mm_testz_si128((bits)a, (bits)a); }
INLINE i8 i16_to_i8(i16 a) { return (i8)_mm_packs_epi16((bits)a, (bits)a); }
INLINE i16 i32_to_i16(i32 a) { return (i16)_mm_packs_epi32((bits)a, (bits)a); }

#elif VECTOR_BYTES == 32
#define X86(name) _mm256_##name
#define ROUND(type) _mm256_round_##type
#define HALF(type, a) _mm256_cast##type##256_##type##128(a)
#define WHOLE(type, a) _mm256_cast##type##128_##type##256(a)
#define HALF_BITS(a) HALF(si, (bits)(a))
typedef __m256i bits;
INLINE word anySet(i64 a) { return !_mm256_testz_si256((bits)a, (bits)a); }
INLINE bits loadLow16(word at) { return WHOLE(si, AT(__m128i, at)); }
// Packing works within each group of 16 bytes; this joins the two groups' results.
INLINE bits joinPacked(bits a) { return _mm256_permute4x64_epi64(a, 0x08); }
INLINE i8 i16_to_i8(i16 a) { return (i8)joinPacked(_mm256_packs_epi16((bits)a, (bits)a)); }
INLINE i16 i32_to_i16(i32 a) { return (i16)joinPacked(_mm256_packs_epi32((bits)a, (bits)a)); }

#else
#define X86(name) _mm512_##name
#define ROUND(type) _mm512_roundscale_##type
#define HALF(type, a) _mm512_cast##type##512_##type##256(a)
#define WHOLE(type, a) _mm512_cast##type##256_##type##512(a)
#define HALF_BITS(a) HALF(si, (bits)(a))
typedef __m512i bits;
INLINE word anySet(i64 a) { return _mm512_test_epi64_mask((bits)a, (bits)a) != 0; }
INLINE bits loadLow16(word at) { return _mm512_castsi128_si512(AT(__m128i, at)); }
INLINE bits loadLow32(word at) { return WHOLE(si, AT(__m256i, at)); }
INLINE i8 i16_to_i8(i16 a) { return (i8)WHOLE(si, _mm512_cvtsepi16_epi8((bits)a)); }
INLINE i16 i32_to_i16(i32 a) { return (i16)WHOLE(si, _mm512_cvtsepi32_epi16((bits)a)); }
#endif

// The processor's minimum and maximum give their second input where either is NaN, so the inputs change places.
#define FLOAT_OPERATIONS(type, suffix)                                                                   \
  INLINE type mulAdd_##type(type a, type b, type c) { return X86(fmadd_##suffix)(a, b, c); }             \
  INLINE type sqrt_##type(type a) { return X86(sqrt_##suffix)(a); }                                      \
  INLINE type min_##type(type a, type b) { return X86(min_##suffix)(b, a); }                             \
  INLINE type max_##type(type a, type b) { return X86(max_##suffix)(b, a); }                             \
  INLINE type floor_##type(type a) { return ROUND(suffix)(a, _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC); } \
  INLINE type nearest_##type(type a) { return ROUND(suffix)(a, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC); }
FLOAT_OPERATIONS(f32, ps)
FLOAT_OPERATIONS(f64, pd)

INLINE i16 addSaturating_i16(i16 a, i16 b) { return (i16)X86(adds_epi16)((bits)a, (bits)b); }
INLINE i16 subSaturating_i16(i16 a, i16 b) { return (i16)X86(subs_epi16)((bits)a, (bits)b); }
INLINE i16 mulQ15_i16(i16 a, i16 b) { return (i16)X86(mulhrs_epi16)((bits)a, (bits)b); }
INLINE i32 dotPairs_i16(i16 a, i16 b) { return (i32)X86(madd_epi16)((bits)a, (bits)b); }
INLINE i16 narrowInGroups_i32(i32 a, i32 b) { return (i16)X86(packs_epi32)((bits)a, (bits)b); }

INLINE i16 i8_to_i16(i8 a) { return (i16)X86(cvtepi8_epi16)(HALF_BITS(a)); }
INLINE i32 i16_to_i32(i16 a) { return (i32)X86(cvtepi16_epi32)(HALF_BITS(a)); }
INLINE f32 i32_to_f32(i32 a) { return X86(cvtepi32_ps)((bits)a); }
INLINE i32 f32_to_i32(f32 a) { return (i32)X86(cvttps_epi32)(a); }
INLINE f64 i32_to_f64(i32 a) { return X86(cvtepi32_pd)(HALF_BITS(a)); }
INLINE f64 f32_to_f64(f32 a) { return X86(cvtps_pd)(HALF(ps, a)); }
INLINE f32 f64_to_f32(f64 a) { return WHOLE(ps, X86(cvtpd_ps)(a)); }

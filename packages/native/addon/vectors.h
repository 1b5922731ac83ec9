// The kernel language's types and operations, for GCC and Clang. A file of kernels defines VECTOR_BYTES first.
// What C's vector operators cannot say comes from one of the three headers at the end.
#include <stdint.h>

typedef uint64_t word;

#define LANES(name, lane) typedef lane name __attribute__((vector_size(VECTOR_BYTES)))
LANES(i8, int8_t);
LANES(i16, int16_t);
LANES(i32, int32_t);
LANES(i64, int64_t);
LANES(u16, uint16_t);
LANES(u32, uint32_t);
LANES(u64, uint64_t);
LANES(f32, float);
LANES(f64, double);

#define INLINE static inline __attribute__((always_inline))

// Inlining would merge loops that must each have all the registers.
#define SUBROUTINE static __attribute__((noinline)) void

// The value at an address, which needs no alignment and may have been written as any type.
#define AT(type, address) (((struct __attribute__((packed, may_alias)) { type value; } *)(address))->value)

#ifdef __clang__
#define SHUFFLE(picks_type, a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define SHUFFLE(picks_type, a, b, ...) __builtin_shuffle(a, b, (picks_type){__VA_ARGS__})
#endif

INLINE i8 splat1(word at) { return AT(int8_t, at) + (i8){0}; }
INLINE i16 splat2(word at) { return AT(int16_t, at) + (i16){0}; }
// Subtracting zero keeps every bit, and lets the compiler use the load that floats have.
INLINE f32 splat4(word at) { return AT(float, at) - (f32){0}; }
INLINE f64 splat8(word at) { return AT(double, at) - (f64){0}; }

// Left to itself, GCC loads a vector again for each instruction that uses it. The empty statement holds it in a register.
#if defined(__x86_64__) && !defined(PORTABLE)
#define IN_REGISTER(value) __asm__("" : "+v"(value))
#else
#define IN_REGISTER(value)
#endif

#define LOAD_WHOLE(type)                  \
  INLINE type loadWhole_##type(word at) { \
    type value = AT(type, at);            \
    IN_REGISTER(value);                   \
    return value;                         \
  }
LOAD_WHOLE(i8)
LOAD_WHOLE(i16)
LOAD_WHOLE(i32)
LOAD_WHOLE(i64)
LOAD_WHOLE(f32)
LOAD_WHOLE(f64)

INLINE i32 loadLow4(word at) { return (i32){AT(int32_t, at)}; }
INLINE i64 loadLow8(word at) { return (i64){AT(int64_t, at)}; }
INLINE void storeLow(word at, i64 value, int bytes) { __builtin_memcpy((void *)at, &value, bytes); }

INLINE f32 abs_f32(f32 a) { return (f32)((i32)a & INT32_MAX); }
INLINE f64 abs_f64(f64 a) { return (f64)((i64)a & INT64_MAX); }

#if defined(PORTABLE)
#include "vectors-portable.h"
#elif defined(__aarch64__)
#include "vectors-neon.h"
#else
#include "vectors-x86.h"
#endif

/* What the code asks of the compiler beyond C11. GCC and Clang have all of it. */
#ifndef FOGPATH_BASE_COMPILER_H
#define FOGPATH_BASE_COMPILER_H

#include <stdint.h>

#define PRINTF_LIKE(format_at, args_at) __attribute__((format(printf, format_at, args_at)))

/* A function that takes a constant choice (a queue, a store) is written once and, being always
 * inlined, compiled once for each choice with the other branches gone. */
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define PREFETCH(address) __builtin_prefetch(address)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

/* Some invariants take longer to check than the work that they guard, such as the order of a whole
 * heap. Those are checked only in the build for the sanitizers, which defines this as 1. */
#ifndef CHECKS_COSTLY_INVARIANTS
#define CHECKS_COSTLY_INVARIANTS 0
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* The position of the lowest or highest 1 in a word that is not 0. */
static inline int lowest_bit(uint64_t word) {
    return __builtin_ctzll(word);
}

static inline int highest_bit(uint64_t word) {
    return 63 - __builtin_clzll(word);
}

static inline int count_bits(uint64_t word) {
    return __builtin_popcountll(word);
}

#endif

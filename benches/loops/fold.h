#include <stddef.h>
#include <stdint.h>

/* `entry.rs` folds in the same way. */
static inline uint64_t fold(uint64_t sum, uint64_t kind, uint64_t start, uint64_t end) {
    return (sum << 5 | sum >> 59) + (kind ^ start << 8 ^ end << 36);
}

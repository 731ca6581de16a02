/* The natives of io.crcsmith.kernel.Jni. Their two calls into the JVM are declared here, so that
 * the build needs no jni.h and none of the headers behind it. */
#include "cpu.h"

typedef const struct functions *const *env;

/* The JNI specification fixes each function's place in this table. */
struct functions {
  void *before[200];
  void (*GetByteArrayRegion)(env, void *array, int32_t start, int32_t count, uint8_t *copy);
  void *between[3];
  void (*GetLongArrayRegion)(env, void *array, int32_t start, int32_t count, uint64_t *copy);
};

/* It stays in the first-level cache, and well inside the stack that the JVM keeps for C. */
enum { PIECE = 16384 };

EXPORT int32_t Java_io_crcsmith_kernel_Jni_usableKernels(env jvm, void *type) {
  (void)jvm;
  (void)type;
  return usable_kernels();
}

EXPORT int32_t Java_io_crcsmith_kernel_Jni_bestKernel(env jvm, void *type) {
  (void)jvm;
  (void)type;
  return best_kernel();
}

/* The arrays are copied. A critical region would hold off any collector that does not pin, and
 * other threads would then run out of memory. */
EXPORT uint64_t Java_io_crcsmith_kernel_Jni_update(env jvm, void *type, int32_t index,
                                                   void *constants, int32_t constant_count,
                                                   uint64_t crc, void *data, int32_t offset,
                                                   int32_t length) {
  (void)type;
  uint64_t copied[MAX_CONSTANTS];
  _Alignas(64) uint8_t piece[PIECE + 16];
  (*jvm)->GetLongArrayRegion(jvm, constants, 0, constant_count, copied);
  for (int32_t count; length > 0; offset += count, length -= count) {
    count = length < PIECE + 16 ? length : PIECE;
    (*jvm)->GetByteArrayRegion(jvm, data, offset, count, piece);
    crc = KERNELS[index](copied, crc, piece, RANGE(0, count));
  }
  return crc;
}

/* The natives of io.crcsmith.kernel.Jni. Their two calls into the JVM are declared here, so that
 * the build needs no jni.h and none of the headers behind it. */
#include "cpu.h"

typedef const struct functions *const *env;

/* The JNI specification fixes each function's place in this table. */
struct functions {
  void *before[222];
  void *(*GetPrimitiveArrayCritical)(env, void *array, uint8_t *is_copy);
  void (*ReleasePrimitiveArrayCritical)(env, void *array, void *elements, int32_t mode);
};

enum { JNI_ABORT = 2 };

EXPORT int32_t Java_io_crcsmith_kernel_Jni_usableKernels(env jvm, void *type) {
  (void)jvm;
  (void)type;
  return usable_kernels();
}

/* If the JVM cannot give an array, it has an OutOfMemoryError pending, and the result is unused. */
EXPORT uint64_t Java_io_crcsmith_kernel_Jni_update(env jvm, void *type, int32_t index, void *keys,
                                                   uint64_t crc, void *data, int32_t offset,
                                                   int32_t length) {
  (void)type;
  uint64_t *constants = (*jvm)->GetPrimitiveArrayCritical(jvm, keys, NULL);
  if (constants) {
    uint8_t *bytes = (*jvm)->GetPrimitiveArrayCritical(jvm, data, NULL);
    if (bytes) {
      crc = KERNELS[index](constants, crc, bytes, RANGE(offset, length));
      (*jvm)->ReleasePrimitiveArrayCritical(jvm, data, bytes, JNI_ABORT);
    }
    (*jvm)->ReleasePrimitiveArrayCritical(jvm, keys, constants, JNI_ABORT);
  }
  return crc;
}

/* The natives of io.crcsmith.kernel.Jni. Their calls into the JVM are declared here, so that
 * the build needs no jni.h and none of the headers behind it. */
#include "cpu.h"

typedef const struct functions *const *env;

/* The JNI specification fixes each function's place in this table. */
struct functions {
  void *before[8];
  void *(*FromReflectedField)(env, void *field);
  void *from_9[86];
  void *(*GetObjectField)(env, void *object, void *field);
  void *from_96[104];
  void (*GetByteArrayRegion)(env, void *array, int32_t start, int32_t count, uint8_t *copy);
  void *from_201[3];
  void (*GetLongArrayRegion)(env, void *array, int32_t start, int32_t count, uint64_t *copy);
  void *from_205[24];
  void *(*NewDirectByteBuffer)(env, void *address, int64_t capacity);
  void *(*GetDirectBufferAddress)(env, void *buffer);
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

/* Java divides this up; see io.crcsmith.kernel.OffHeapPool. A page takes memory once it is used. */
static _Alignas(64) uint8_t pool[1 << 20];

EXPORT void *Java_io_crcsmith_kernel_Jni_pool(env jvm, void *type) {
  (void)type;
  return (*jvm)->NewDirectByteBuffer(jvm, pool, sizeof pool);
}

EXPORT void *Java_io_crcsmith_kernel_Jni_fieldId(env jvm, void *type, void *field) {
  (void)type;
  return (*jvm)->FromReflectedField(jvm, field);
}

EXPORT void *Java_io_crcsmith_kernel_Jni_address(env jvm, void *type, void *buffer, void *file,
                                                 void *segment) {
  (void)type;
  if ((file && (*jvm)->GetObjectField(jvm, buffer, file)) ||
      (segment && (*jvm)->GetObjectField(jvm, buffer, segment))) {
    return NULL;
  }
  return (*jvm)->GetDirectBufferAddress(jvm, buffer);
}

EXPORT uint64_t Java_io_crcsmith_kernel_Jni_updateAt(env jvm, void *type, const uint64_t *constants,
                                                     uint64_t crc, const uint8_t *data,
                                                     int32_t length, int32_t index) {
  (void)jvm;
  (void)type;
  return KERNELS[index](constants, crc, data, RANGE(0, length));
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

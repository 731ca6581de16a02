package io.crcsmith.memory;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Views a direct buffer as a {@code MemorySegment} on Java 22 and later. It uses reflection, so
 * that it also loads on Java 17.
 */
public final class MemorySegments {
  private static final int FROM_JAVA = 22;

  /** The handles are null if this JVM has no segments. */
  private static final @Nullable MethodHandle OF_BUFFER =
      find("ofBuffer", Object.class, ByteBuffer.class);

  private static final @Nullable MethodHandle IS_MAPPED =
      find("isMapped", boolean.class, Object.class);

  private MemorySegments() {}

  /** Returns whether this JVM has segments. */
  static boolean exist() {
    return OF_BUFFER != null;
  }

  /**
   * Returns the {@code MemorySegment} of a direct buffer's remaining bytes, or null if it is
   * mapped.
   */
  public static @Nullable Object unmapped(ByteBuffer data) {
    if (OF_BUFFER == null || IS_MAPPED == null) {
      return null;
    }
    try {
      Object segment = (Object) OF_BUFFER.invokeExact(data);
      return (boolean) IS_MAPPED.invokeExact(segment) ? null : segment;

    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /**
   * Rethrows what a handle threw if that is an error, and otherwise returns an exception for the
   * caller to throw.
   */
  public static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(thrown);
  }

  private static @Nullable MethodHandle find(String name, Class<?> result, Class<?> parameter) {
    try {
      if (Runtime.version().feature() < FROM_JAVA) {
        return null;
      }
      // C2 inlines ofBuffer, and so removes its segment, only once this class is loaded.
      Class.forName(Object.class.getModule(), "jdk.internal.access.foreign.UnmapperProxy");
      Class<?> segment = Class.forName("java.lang.foreign.MemorySegment");
      return MethodHandles.publicLookup()
          .unreflect(
              parameter == ByteBuffer.class
                  ? segment.getMethod(name, Buffer.class)
                  : segment.getMethod(name))
          .asType(MethodType.methodType(result, parameter));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }
}

package io.crcsmith.benchmarks;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Calls Intel's ISA-L on an array in place, as the native jar calls its own kernel. It needs JDK
 * 22, and uses reflection since the other benchmarks also run on Java 17.
 */
final class IsaL {
  /** Names the file of the shared library. */
  static final String LIBRARY = "bench.isal";

  /** Names the function to call. It is a property so that the handle is a constant to the JIT. */
  static final String FUNCTION = "bench.isal.function";

  private static final MethodHandle CALL = link();

  private IsaL() {}

  /** Returns a call that gives the CRC of the data, in this many bits. */
  static LongSupplier of(byte[] data, int width) {
    long mask = -1L >>> -width;
    return () -> {
      try {
        return (long) CALL.invokeExact(0L, data, (long) data.length) & mask;
      } catch (Throwable e) {
        throw new IllegalStateException(e);
      }
    };
  }

  private static MethodHandle link() {
    try {
      // C2 removes the segment only once an arena that can be closed has been loaded.
      call("Arena", "close", call("Arena", "ofConfined", null));
      Object library =
          call(
              "SymbolLookup",
              "libraryLookup",
              null,
              Path.of(System.getProperty(LIBRARY, "")),
              call("Arena", "global", null));
      Object address =
          ((Optional<?>) call("SymbolLookup", "find", library, System.getProperty(FUNCTION, "")))
              .orElseThrow();
      Object number = type("ValueLayout").getField("JAVA_LONG").get(null);
      Object function =
          call(
              "FunctionDescriptor",
              "of",
              null,
              number,
              array(
                  "MemoryLayout",
                  number,
                  type("ValueLayout").getField("ADDRESS").get(null),
                  number));
      Object linked =
          call(
              "Linker",
              "downcallHandle",
              call("Linker", "nativeLinker", null),
              address,
              function,
              array("Linker$Option", call("Linker$Option", "critical", null, true)));
      Class<?> segment = type("MemorySegment");
      return MethodHandles.filterArguments(
          (MethodHandle) linked,
          1,
          MethodHandles.lookup()
              .findStatic(segment, "ofArray", MethodType.methodType(segment, byte[].class)));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot link ISA-L; it needs JDK 22 or later", e);
    }
  }

  /**
   * Calls the method of this name that takes the arguments. One without a result gives its name.
   */
  private static Object call(
      String owner, String name, @Nullable Object target, Object... arguments)
      throws ReflectiveOperationException {
    for (java.lang.reflect.Method method : type(owner).getMethods()) {
      List<Class<?>> types =
          MethodType.methodType(void.class, method.getParameterTypes()).wrap().parameterList();
      if (method.getName().equals(name)
          && types.size() == arguments.length
          && IntStream.range(0, arguments.length)
              .allMatch(i -> types.get(i).isInstance(arguments[i]))) {
        return Objects.requireNonNullElse(method.invoke(target, arguments), name);
      }
    }
    throw new NoSuchMethodException(owner + "." + name);
  }

  private static Object array(String element, Object... items) throws ClassNotFoundException {
    return Arrays.copyOf(items, items.length, type(element).arrayType().asSubclass(Object[].class));
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("java.lang.foreign." + name);
  }
}

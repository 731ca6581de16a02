package io.crcsmith.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Optional;

/**
 * Links the library through the Foreign Function and Memory API, as a critical downcall that reads
 * arrays in place. It uses reflection, so that one jar also serves Java 17; the JIT compiles the
 * handle just the same.
 */
final class FfmDowncall {
  /** Takes the constants, the register, an array, and the offset above the length in one long. */
  static final MethodHandle KERNEL =
      MethodHandles.filterArguments(link(), 2, factory("ofArray", byte[].class));

  /** Takes the constants, the register, a segment as an {@code Object}, and the length. */
  static final MethodHandle IN_PLACE =
      link().asType(KERNEL.type().changeParameterType(2, Object.class));

  private FfmDowncall() {}

  private static MethodHandle link() {
    String name = "crcsmith_" + NativeKernel.instructionSet();
    try {
      // C2 removes the segments only once every class in their constructors' signatures is loaded.
      // One of those comes with the first arena that can be closed.
      type("Arena").getMethod("close").invoke(type("Arena").getMethod("ofConfined").invoke(null));
      Class<?> segment = type("MemorySegment");
      Class<?> layout = type("MemoryLayout");
      Class<?> option = type("Linker$Option");
      Object symbols = type("SymbolLookup").getMethod("loaderLookup").invoke(null);
      Object address =
          ((Optional<?>) type("SymbolLookup").getMethod("find", String.class).invoke(symbols, name))
              .orElseThrow();
      Object parameters =
          array(layout, value("ADDRESS"), value("JAVA_LONG"), value("ADDRESS"), value("JAVA_LONG"));
      Object function =
          type("FunctionDescriptor")
              .getMethod("of", layout, layout.arrayType())
              .invoke(null, value("JAVA_LONG"), parameters);
      Object critical =
          array(option, option.getMethod("critical", boolean.class).invoke(null, true));
      Object linker = type("Linker").getMethod("nativeLinker").invoke(null);
      MethodHandle call =
          (MethodHandle)
              type("Linker")
                  .getMethod(
                      "downcallHandle", segment, type("FunctionDescriptor"), option.arrayType())
                  .invoke(linker, address, function, critical);
      return MethodHandles.filterArguments(call, 0, factory("ofArray", long[].class));
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException(
          "cannot link " + name + ": " + (e.getCause() == null ? e : e.getCause()), e);
    }
  }

  private static MethodHandle factory(String name, Class<?> source) {
    try {
      Class<?> segment = type("MemorySegment");
      return MethodHandles.lookup()
          .findStatic(segment, name, MethodType.methodType(segment, source));
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException("cannot make segments: " + e, e);
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("java.lang.foreign." + name);
  }

  private static Object value(String name) throws ReflectiveOperationException {
    return type("ValueLayout").getField(name).get(null);
  }

  private static Object array(Class<?> type, Object... items) {
    return Arrays.copyOf(items, items.length, type.arrayType().asSubclass(Object[].class));
  }
}

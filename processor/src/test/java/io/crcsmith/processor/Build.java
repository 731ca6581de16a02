package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import io.crcsmith.Crc;
import io.crcsmith.Strategy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** One run of javac with the processor, in memory, and the classes that came of it. */
final class Build {
  static final String IMPORTS =
      "import io.crcsmith.*; import io.crcsmith.role.*; import java.math.BigInteger; import"
          + " java.nio.ByteBuffer; ";

  /** Tests put several interfaces in one file, which javac then minds anyone implementing. */
  private static final String LINT = "-Xlint:all,-auxiliaryclass,-options";

  private final Compilation compilation;
  private final ClassLoader loader;

  Build(List<String> options, List<Processor> others, JavaFileObject... sources) {
    List<Processor> processors = new ArrayList<>(others);
    processors.add(new CrcProcessor());
    compilation =
        com.google.testing.compile.Compiler.javac()
            .withProcessors(processors)
            .withOptions(
                Stream.concat(
                        options.contains("--release")
                            ? Stream.of(LINT)
                            : Stream.of(LINT, "--release", "21"),
                        options.stream())
                    .toList())
            .compile(sources);
    loader =
        new ClassLoader(Build.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            JavaFileObject file =
                compilation
                    .generatedFile(
                        javax.tools.StandardLocation.CLASS_OUTPUT,
                        name.replace('.', '/') + ".class")
                    .orElseThrow(() -> new ClassNotFoundException(name));
            try (InputStream in = file.openInputStream()) {
              byte[] bytes = in.readAllBytes();
              return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
  }

  /** Compiles declarations in package {@code p}, keeping their line numbers. */
  static Build of(String declarations, String... options) {
    return new Build(List.of(options), List.of(), source("p.Subject", declarations));
  }

  static JavaFileObject source(String name, String declarations) {
    int dot = name.lastIndexOf('.');
    return JavaFileObjects.forSourceString(
        name, (dot < 0 ? "" : "package " + name.substring(0, dot) + "; ") + IMPORTS + declarations);
  }

  /** Declares a CRC of any width that has {@code BigInteger of(byte[])}. */
  static String declare(String name, String model, Strategy strategy, int width) {
    return "@CrcSpec(model = \"%s\", strategy = Strategy.%s) interface %s %s { BigInteger of(byte[] data); }%n"
        .formatted(model, strategy, name, width <= 64 ? "extends Crc" : "");
  }

  /** Returns each error as "line: text". */
  List<String> errors() {
    return describe(compilation.errors());
  }

  List<String> warnings() {
    return describe(compilation.warnings());
  }

  List<String> notes() {
    return describe(compilation.notes());
  }

  Build isSilent() {
    assertEquals(List.of(), isClean().notes());
    return this;
  }

  Build succeeds() {
    assertEquals(List.of(), errors());
    return this;
  }

  Build isClean() {
    assertEquals(List.of(), succeeds().warnings());
    return this;
  }

  String generated(String className) {
    try {
      return compilation
          .generatedSourceFile(className)
          .orElseThrow()
          .getCharContent(true)
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  long classBytes() {
    return compilation.generatedFiles().stream()
        .filter(file -> file.getKind() == JavaFileObject.Kind.CLASS)
        .mapToLong(
            file -> {
              try (InputStream in = file.openInputStream()) {
                return in.readAllBytes().length;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .sum();
  }

  Object instance(String className) {
    try {
      var field = loader.loadClass(className).getField("INSTANCE");
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the CRC generated for an interface of package {@code p}. */
  Crc crc(String name) {
    return (Crc) instance("p." + name + "Impl");
  }

  /** Calls a method by its name, which must not be overloaded. */
  Object call(String className, String name, Object... arguments) {
    return invoke(instance(className), name, arguments);
  }

  /** Returns a new instance of the class for a stateful interface. */
  Object create(String className) {
    try {
      var constructor = loader.loadClass(className).getConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  static Object invoke(Object instance, String name, Object... arguments) {
    var method =
        Arrays.stream(instance.getClass().getMethods())
            .filter(m -> m.getName().equals(name) && !m.isBridge())
            .findFirst()
            .orElseThrow();
    try {
      method.setAccessible(true);
      return method.invoke(instance, arguments);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static List<String> describe(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    return diagnostics.stream()
        .map(d -> d.getLineNumber() + ": " + d.getMessage(Locale.ROOT))
        .toList();
  }
}

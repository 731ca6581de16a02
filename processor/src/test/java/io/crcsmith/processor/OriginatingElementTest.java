package io.crcsmith.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Gradle recompiles in isolation only if each file has exactly one originating element. */
class OriginatingElementTest {
  private final Map<String, String> origins = new HashMap<>();

  @Test
  void eachClassOriginatesFromItsInterfaceAlone() {
    Processor processor = new CrcProcessor();
    Processor spied =
        spy(
            Processor.class,
            processor,
            (method, arguments) -> {
              if (method.equals("init")) {
                arguments[0] = recording((ProcessingEnvironment) arguments[0]);
              }
            });
    JavaFileObject source =
        Build.source(
            "p.A",
            "interface Base extends Crc {} @CrcSpec(model = \"ARC\") interface A extends Base {"
                + " @CrcSpec(model = \"ARC\") interface B {} }");
    assertEquals(
        List.of(),
        com.google.testing.compile.Compiler.javac().withProcessors(spied).compile(source).errors());
    assertEquals(Map.of("p.AImpl", "[p.A]", "p.A_BImpl", "[p.A.B]"), origins);
  }

  private ProcessingEnvironment recording(ProcessingEnvironment real) {
    Object filer =
        spy(
            javax.annotation.processing.Filer.class,
            real.getFiler(),
            (method, arguments) ->
                origins.put(arguments[0].toString(), Arrays.toString((Element[]) arguments[1])));
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T spy(Class<T> type, T real, BiConsumer<String, Object[]> before) {
    return proxy(
        type,
        (self, method, arguments) -> {
          before.accept(method.getName(), arguments);
          return method.invoke(real, arguments);
        });
  }

  private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
    return type.cast(
        java.lang.reflect.Proxy.newProxyInstance(
            OriginatingElementTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}

package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.plan.KernelPlan;
import java.lang.reflect.Constructor;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Writes the kernel that uses the JDK's {@code CRC32C} in a class that must also run where there is
 * none. It is found by reflection, since Android before API 26 has no method handles.
 */
final class OptionalCrc32cEmitter implements KernelEmitter {
  private final KernelPlan.OptionalCrc32c kernel;
  private final ClassScope scope;

  OptionalCrc32cEmitter(KernelPlan.OptionalCrc32c kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
  }

  @Override
  public String name() {
    return "JDK";
  }

  @Override
  public boolean loadsClass() {
    return true;
  }

  @Override
  public Expr call(ByteSource source) {
    Members jdk =
        scope.nested(
            "JdkCrc",
            "Reaches the JDK's CRC32C, which Java 8 and older releases of Android lack.",
            unused -> {});
    return source
        .kernel(
            jdk.helper(
                "advance",
                "Returns the register after a checked range, by slicing if there is no CRC32C."),
            TypeName.INT)
        .is(
            (body, arguments) -> {
              Expr constructor = constructor(jdk);
              body.open("if ($L == null)", constructor)
                  .add("return $L", new SlicesEmitter(kernel.fallback(), scope).call(source))
                  .close();
              return JdkEmitter.feed(
                  body,
                  body.local(Checksum.class, "jdk", create(jdk, constructor)),
                  "~crc",
                  source);
            })
        .callQualified("crc", "data", "offset", "length");
  }

  private static Expr constructor(Members jdk) {
    TypeName type =
        ParameterizedTypeName.get(
            ClassName.get(Constructor.class), WildcardTypeName.subtypeOf(Object.class));
    return jdk.constant(
        "CONSTRUCTOR",
        type,
        "Its constructor; null if this JVM has none.",
        () ->
            jdk.helper("findConstructor", "Looks for it.")
                .returns(type)
                .does(
                    (body, arguments) ->
                        body.open("try")
                            .add(
                                "return $T.forName($S).getConstructor()",
                                Class.class,
                                CRC32C.class.getName())
                            .next("catch ($T e)", Exception.class)
                            .add("return null")
                            .close())
                .call());
  }

  private static Expr create(Members jdk, Expr constructor) {
    return jdk.helper("create", "Returns a new one, which starts from all ones.")
        .returns(Checksum.class)
        .does(
            (body, arguments) ->
                body.open("try")
                    .add("return $L", constructor.invoke("newInstance").cast(Checksum.class))
                    .next("catch ($T e)", ReflectiveOperationException.class)
                    .add("throw new $T(e)", IllegalStateException.class)
                    .close())
        .call();
  }
}

package io.crcsmith.processor.emit;

import io.crcsmith.Crc;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.Members;

/**
 * Writes the check that makes a generated class fail as it loads on a runtime that is too old,
 * rather than at its first long input.
 */
final class ReleaseEmitter {
  private static final int MAJOR = 1;
  private static final int MINOR = 5;

  private ReleaseEmitter() {}

  /**
   * Adds the check. Later runtimes name themselves. The two that lack the check are told apart by a
   * class.
   */
  static void addTo(Members members) {
    Helper hasClass =
        members
            .helper("hasClass", "Returns whether the runtime has a class, without loading it.")
            .returns(boolean.class)
            .takes(String.class, "name")
            .is(
                (body, arguments) ->
                    body.local(
                            ClassLoader.class,
                            "loader",
                            Expr.format("$T.class.getClassLoader()", members.type()))
                        .invoke(
                            "getResource", Body.text("io/crcsmith/", arguments.get(0), ".class"))
                        .op("!=", "null"));
    Expr call =
        members
            .helper(
                "requireRuntime",
                "Fails as the class loads, and not at some later call, if the runtime is too old.")
            .does(
                (body, arguments) -> {
                  body.open("try")
                      .add("$T.requireRelease($L, $L)", Crc.class, MAJOR, MINOR)
                      .next("catch ($T e)", LinkageError.class);
                  Expr found =
                      body.local(
                          String.class,
                          "found",
                          hasClass
                              .call(Body.text("spi/Carryless"))
                              .choose(
                                  Body.text("is 1.1.0"),
                                  hasClass
                                      .call(Body.text("Crc"))
                                      .choose(Body.text("is 1.0.0"), Body.text("is missing"))));
                  body.add(
                          "throw new $T($L, e)",
                          LinkageError.class,
                          Body.text(
                              "this class needs crcsmith-runtime "
                                  + MAJOR
                                  + "."
                                  + MINOR
                                  + ".0, but the runtime ",
                              found,
                              "; upgrade or add it"))
                      .close();
                })
            .call();
    members.declaration().addStaticBlock(Expr.block("$L;\n", call));
  }
}

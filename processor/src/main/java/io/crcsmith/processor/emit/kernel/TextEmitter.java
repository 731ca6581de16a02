package io.crcsmith.processor.emit.kernel;

import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the code that takes text as the bytes that {@code getBytes(UTF_8)} would give. */
public final class TextEmitter {
  private final ClassScope scope;

  /** Takes the class to write into. */
  public TextEmitter(ClassScope scope) {
    this.scope = scope;
  }

  /**
   * Returns the register after some text. Only a committed class builds the bytes, since that is
   * far less code.
   */
  public Expr advance(Body body, Expr crc, Expr text, String type) {
    if (scope.isCommitted()) {
      Expr string =
          type.equals(String.class.getName())
              ? text
              : body.local(String.class, "string", text.invoke("toString"));
      Expr bytes =
          body.local(
              byte[].class,
              "bytes|utf8",
              string.invoke("getBytes", Expr.format("$T.UTF_8", StandardCharsets.class)));
      return new DispatchEmitter(scope)
          .advance(body, ByteSource.ARRAY, crc, bytes, Expr.ZERO, Expr.format("$L.length", bytes));
    }
    return scope
        .members()
        .helper("advanceText", "Returns the register after the text in UTF-8.")
        .advances(scope.register().type())
        .takes(type, "data")
        .is((code, arguments) -> encodeAll(code, arguments.get(0)))
        .call(crc, text);
  }

  private Expr encodeAll(Body body, Expr crc) {
    body.add("int length = data.length()").add("int i = 0");
    SlicesEmitter.of(scope)
        .filter(unused -> !scope.register().isWide())
        .ifPresent(slices -> sliceAscii(body, slices, crc));
    body.open("while (i < length)").add("char c = data.charAt(i++)");
    step(body.open("if (c < 0x80)"), "c");
    encode(body.next("else if (c < 0x800)"), "c", 2);
    encode(body.next("else if (c < 0xd800 || c > 0xdfff)"), "c", 3);
    body.next("else if (i < length && $T.isSurrogatePair(c, data.charAt(i)))", Character.class);
    encode(
        body.add("int point = $T.toCodePoint(c, data.charAt(i++))", Character.class), "point", 4);
    step(
        body.next("else").comment("What getBytes gives for a surrogate that has no partner."),
        "'?'");
    body.close().close();
    return crc;
  }

  private void sliceAscii(Body body, SlicesEmitter slices, Expr crc) {
    Expr more = Expr.of("length").minus("i").op(">=", Long.BYTES);
    if (scope.plan().coldBytes() > 0) {
      ColdStartEmitter cold = new ColdStartEmitter(scope);
      cold.spend(body);
      more = more.op("&&", cold.counter().op("==", 0));
    }
    body.open("for (; $L; i += 8)", more);
    List<Expr> chars =
        IntStream.range(0, Long.BYTES)
            .mapToObj(
                at ->
                    body.local(
                        int.class, "c" + at, Expr.call("data.charAt", Expr.of("i").plus(at))))
            .toList();
    body.open("if (($L) >= 0x80)", Expr.join("|", chars)).add("break").close();
    body.add("$L = $L", crc, slices.afterAscii(crc, chars)).close();
  }

  private void encode(Body body, String point, int bytes) {
    step(
        body,
        Expr.of("0x" + Integer.toHexString(0xf00 >> bytes & 0xff))
            .op("|", Expr.of(point).shift(6 - 6 * bytes)));
    for (int rest = bytes - 2; rest >= 0; rest--) {
      step(body, Expr.of("0x80").op("|", Expr.of(point).shift(-6 * rest).and("0x3f")));
    }
  }

  private void step(Body body, Object value) {
    body.add("crc = $L", StepEmitter.of(scope).step().call("crc", value));
  }
}

package io.crcsmith.processor.emit;

import io.crcsmith.bits.Bits;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.RegisterCode;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the code that reads and stores a frame's CRC field. It takes the field's index, and a
 * variable with the CRC that belongs there.
 */
final class FieldEmitter {
  private final CheckedSpec spec;
  private final ClassScope scope;
  private final RegisterCode register;
  private final int crcBytes;
  private final int shift;
  private final boolean hex;

  FieldEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
    this.register = scope.register();
    this.crcBytes = scope.format().crcBytes();
    this.shift = spec.geometry().layout().shift();
    this.hex = spec.geometry().layout().hex();
  }

  /** Returns whether the code calls the user's {@code byteOrder()}. */
  boolean needsInstance() {
    return spec.asksByteOrder();
  }

  /** Returns whether the field holds the CRC, or else whether it does not. */
  Expr holds(Body body, ByteRange frame, Expr at, Expr crc, boolean wanted) {
    Expr equal;
    if (hex) {
      equal =
          helper("holdsCrc", "Returns whether the hex digits at an index spell a CRC", frame)
              .takes(register.valueType(), "crc")
              .returns(boolean.class)
              .is(
                  (code, arguments) ->
                      inByteOrder(
                          geometry ->
                              Expr.join(
                                  "&&",
                                  places(geometry)
                                      .map(
                                          place -> {
                                            Expr first =
                                                arguments.get(1).plus(geometry.offsetOf(place));
                                            return digit(frame.access(), arguments.get(0), first)
                                                .shift(4)
                                                .op(
                                                    "|",
                                                    digit(
                                                        frame.access(),
                                                        arguments.get(0),
                                                        first.plus(1)))
                                                .op(
                                                    "==",
                                                    byteOf(arguments.get(2), place).and("0xff"));
                                          })
                                      .toList())))
              .apply(body, frame.data(), at, crc);
    } else if (register.isWide()) {
      equal = crc.invoke("equals", stored(body, frame, at));
    } else {
      return crc.op(
          wanted ? "==" : "!=", body.named(register.word(), "stored", stored(body, frame, at)));
    }
    return wanted ? equal : equal.unary("!");
  }

  /** Adds the statement that throws unless the field of an array holds the CRC. */
  void require(Body body, ByteRange frame, Expr at, Expr crc) {
    String number = "0x%0" + (spec.model().width() + 3) / 4 + "x";
    Expr found;
    if (hex) {
      body.open("if ($L)", holds(body, frame, at, crc, /* wanted= */ false));
      Expr digits =
          body.local(
              String.class,
              "digits",
              Expr.format(
                  "new $T($L, $L, $L, $T.ISO_8859_1)",
                  String.class,
                  frame.data(),
                  at,
                  new FrameConstants(spec.geometry(), scope).crcBytes(),
                  StandardCharsets.class));
      found =
          body.local(
              String.class, "shown", Expr.format("$L.replaceAll($S, $S)", digits, "\\W", "?"));
    } else {
      found = body.named(register.valueType(), "stored", stored(body, frame, at));
      body.open(
          "if ($L)",
          register.isWide() ? crc.invoke("equals", found).unary("!") : crc.op("!=", found));
    }
    String format =
        "the CRC at offset %s is " + (hex ? "\"%s\"" : number) + ", but the data gives " + number;
    body.add(
            "throw new $T($T.format($S, $L, $L, $L))",
            IllegalArgumentException.class,
            String.class,
            format,
            at,
            found,
            crc)
        .close();
  }

  /** Adds the statements that write the CRC. */
  void store(Body body, ByteRange frame, Expr at, Expr crc) {
    helper("storeCrc", "Writes a CRC at an index", frame)
        .takes(register.valueType(), "crc")
        .does(
            (code, arguments) -> {
              Consumer<FrameGeometry> write =
                  geometry ->
                      places(geometry)
                          .forEach(
                              place ->
                                  storeByte(
                                      code,
                                      frame.access(),
                                      arguments.get(0),
                                      arguments.get(1).plus(geometry.offsetOf(place)),
                                      arguments.get(2),
                                      place));
              if (spec.asksByteOrder()) {
                code.open("if ($L)", isLittleEndian());
                write.accept(spec.frames().get(1));
                code.next("else");
                write.accept(spec.frames().get(0));
                code.close();
              } else {
                write.accept(spec.geometry());
              }
            })
        .run(body, frame.data(), at, crc);
  }

  private void storeByte(
      Body body, FrameAccess access, Expr frame, Expr index, Expr crc, int place) {
    Expr value = byteOf(crc, place);
    if (hex) {
      Helper toDigit =
          scope
              .members()
              .helper("toDigit", "Returns the low four bits of a value as an upper-case hex digit.")
              .returns(byte.class)
              .takes(register.isWide() ? int.class : register.word(), "value")
              .is(
                  (code, arguments) ->
                      Expr.format(
                              "$S.charAt($L)",
                              "0123456789ABCDEF",
                              (register.isWide()
                                      ? arguments.get(0)
                                      : register.toInt(arguments.get(0)))
                                  .and("0xf"))
                          .cast(byte.class));
      body.add(
          "$L",
          access.put(
              scope,
              frame,
              index,
              toDigit.call(register.isWide() ? value.shift(-4) : crc.shift(-8 * place - 4))));
      body.add("$L", access.put(scope, frame, index.plus(1), toDigit.call(value)));
    } else {
      Expr whole =
          place == 0 && shift > 0
              ? value.op("|", access.get(scope, frame, index).and(Bits.hex(Bits.ones(shift), 1)))
              : value;
      body.add("$L", access.put(scope, frame, index, whole.cast(byte.class)));
    }
  }

  /** Returns the value in a field that is not hex. */
  private Expr stored(Body body, ByteRange frame, Expr at) {
    FrameAccess access = frame.access();
    return helper("storedCrc", "Returns the CRC that is stored at an index", frame)
        .returns(register.valueType())
        .is(
            (code, arguments) -> {
              if (!register.isWide()) {
                return inByteOrder(
                        geometry ->
                            Expr.join(
                                "|",
                                places(geometry)
                                    .map(
                                        place ->
                                            ByteSource.placed(
                                                access.get(
                                                    scope,
                                                    arguments.get(0),
                                                    arguments
                                                        .get(1)
                                                        .plus(geometry.offsetOf(place))),
                                                register.word(),
                                                place))
                                    .toList()))
                    .shift(-shift);
              }
              Expr bytes =
                  code.local(byte[].class, "highFirst", Expr.format("new byte[$L]", crcBytes));
              Expr i = code.loop(int.class, "i|j", 0, crcBytes, 1);
              code.add(
                      "$L = $L",
                      bytes.at(i),
                      access.get(
                          scope,
                          arguments.get(0),
                          inByteOrder(
                              geometry ->
                                  geometry.littleEndian()
                                      ? arguments.get(1).plus(crcBytes - 1).minus(i)
                                      : arguments.get(1).plus(i))))
                  .close();
              Expr number = Expr.format("new $T(1, $L)", BigInteger.class, bytes);
              return shift == 0 ? number : number.invoke("shiftRight", shift);
            })
        .apply(body, frame.data(), at);
  }

  private Expr digit(FrameAccess access, Expr frame, Expr index) {
    return scope
        .members()
        .helper("fromDigit", "Returns the value of an ASCII hex digit, and -1 for any other byte.")
        .returns(int.class)
        .takes(byte.class, "digit")
        .is((body, arguments) -> Expr.format("$T.digit(digit & 0xff, 16)", Character.class))
        .call(access.get(scope, frame, index));
  }

  private Helper helper(String name, String javadoc, ByteRange frame) {
    String order =
        crcBytes == 1
            ? ""
            : spec.asksByteOrder()
                ? ", in the order of {@code byteOrder()}"
                : spec.geometry().littleEndian() ? ", low byte first" : ", high byte first";
    return scope
        .members()
        .helper(name, javadoc + order + ".")
        .needsInstance(needsInstance())
        .takes(frame.access().type(), "frame")
        .takes(frame.access().index(), "at");
  }

  /**
   * Returns an expression for the one byte order, or for the one that {@code byteOrder()} picks.
   */
  private Expr inByteOrder(Function<FrameGeometry, Expr> expression) {
    return spec.asksByteOrder()
        ? isLittleEndian()
            .choose(expression.apply(spec.frames().get(1)), expression.apply(spec.frames().get(0)))
        : expression.apply(spec.geometry());
  }

  private static Expr isLittleEndian() {
    return Expr.format("byteOrder() == $T.LITTLE_ENDIAN", ByteOrder.class);
  }

  /**
   * Returns the place values of the field's bytes, in the order that they are stored; 0 is the
   * lowest.
   */
  private Stream<Integer> places(FrameGeometry geometry) {
    return IntStream.range(0, crcBytes).boxed().sorted(Comparator.comparingInt(geometry::offsetOf));
  }

  /** Returns a number whose low byte is the one with this place value in the stored number. */
  private Expr byteOf(Expr crc, int place) {
    int distance = Byte.SIZE * place - shift;
    return register.isWide()
        ? (distance == 0 ? crc : crc.invoke("shiftRight", distance)).invoke("intValue")
        : crc.shift(-distance);
  }
}

package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.FrameReport;
import io.crcsmith.bits.Bits;
import io.crcsmith.frame.FieldEncoding;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.Template;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Writes the code that reads and stores a frame's CRC field. It works on the variables {@code
 * frame}, {@code at} for the field's index, and {@code crc} for the CRC that belongs there.
 */
final class FieldEmitter {
  private static final Expr FRAME = Expr.of("frame");
  private static final Expr AT = Expr.of("at");
  private static final Expr CRC = Expr.of("crc");

  private final CheckedSpec spec;
  private final ClassScope scope;
  private final RegisterCode register;
  private final int crcBytes;
  private final int shift;
  private final boolean hex;
  private final boolean masked;

  FieldEmitter(CheckedSpec spec, ClassScope scope) {
    this.spec = spec;
    this.scope = scope;
    this.register = scope.register();
    this.crcBytes = scope.format().crcBytes();
    FieldEncoding encoding = spec.geometry().encoding();
    this.shift = encoding.shift();
    this.hex = encoding.isHex();
    this.masked = encoding.isMasked();
  }

  /** Returns whether the code calls the user's {@code byteOrder()}. */
  boolean needsInstance() {
    return spec.asksByteOrder();
  }

  /** Returns the condition under which the field holds the CRC. */
  Expr holdsCrc(FrameAccess access) {
    Expr equal =
        register.isWide() ? CRC.invoke("equals", stored(access)) : stored(access).op("==", CRC);
    return hex ? isHex(access).op("&&", equal) : equal;
  }

  /** Returns the condition under which the field does not hold the CRC. */
  Expr lacksCrc(FrameAccess access) {
    Expr different = differsFromCrc(stored(access));
    return hex ? isHex(access).unary("!").op("||", different) : different;
  }

  /** Returns the name of the method from {@code (frame, at, crc)} that writes the field. */
  String storeCrc(FrameAccess access) {
    MethodDefinition method =
        helper("storeCrc", "Writes a CRC at an index", access).takes(register.valueType(), "crc");
    if (!spec.asksByteOrder()) {
      return method.body(() -> storeBytes(spec.geometry(), access));
    }
    return method.body(
        """
        if (byteOrder() == $byteOrder:T.LITTLE_ENDIAN) {
          $lowFirst:L
        } else {
          $highFirst:L
        }
        """,
        () ->
            Map.of(
                "lowFirst", storeBytes(spec.frames().get(1), access),
                "highFirst", storeBytes(spec.frames().get(0), access)));
  }

  /** Returns the name of the method that turns a CRC into the bytes of a field. */
  String toBytes() {
    return scope
        .members()
        .helper("encodeCrc", "Returns a CRC as a frame stores it.")
        .needsInstance(needsInstance())
        .returns(byte[].class)
        .takes(register.valueType(), "crc")
        .body(
            """
            byte[] bytes = new byte[$crcBytes:L];
            $storeCrc:N(bytes, 0, crc);
            return bytes;
            """,
            () ->
                Map.of(
                    "crcBytes", new FrameConstants(spec.geometry(), scope).crcBytes(),
                    "storeCrc", storeCrc(FrameAccess.ARRAY)));
  }

  /** Returns the name of the method from {@code (frame, at, crc)} that throws for a wrong field. */
  String requireCrc() {
    String digits = "0x%0" + (spec.model().width() + 3) / 4 + "x";
    return helper("requireCrc", "Throws unless a CRC is stored at an index", FrameAccess.ARRAY)
        .takes(register.valueType(), "crc")
        .body(
            """
            $requireHex:L
            $value:T stored = $stored:L;
            if ($isWrong:L) {
              throw new $illegalArgumentException:T(
                  $string:T.format(
                      "the CRC at offset %s is $digits:L, but the data gives $digits:L", at, stored, crc));
            }
            """,
            () ->
                Map.of(
                    "requireHex", requireHex(digits),
                    "value", register.valueType(),
                    "stored", stored(FrameAccess.ARRAY),
                    "isWrong", differsFromCrc(Expr.of("stored")),
                    "digits", digits));
  }

  /**
   * Returns the name of the method from {@code (frame, at, crc, offset)} to a report on the field.
   */
  String reportOnCrc(FrameAccess access) {
    Expr computed = register.toLong(CRC, spec.model().width());
    return helper("reportOnCrc", "Returns the report on the CRC at an index", access)
        .takes(register.valueType(), "crc")
        .takes(int.class, "offset")
        .returns(FrameReport.class)
        .body(
            """
            $reportNotHex:L
            $value:T stored = $stored:L;
            $frameReport:T.Outcome outcome =
                stored == crc ? $frameReport:T.Outcome.INTACT : $frameReport:T.Outcome.WRONG_CRC;
            return new $frameReport:T(outcome, offset, $unsigned:L, $computed:L);
            """,
            () ->
                Map.of(
                    "reportNotHex", reportNotHex(access, computed),
                    "value", register.valueType(),
                    "stored", stored(access),
                    "unsigned", register.toLong(Expr.of("stored"), Byte.SIZE * crcBytes),
                    "computed", computed));
  }

  private CodeBlock reportNotHex(FrameAccess access, Expr computed) {
    if (!hex) {
      return Template.NOTHING;
    }
    return Template.fill(
        """
        if (!$isHex:L) {
          return new $frameReport:T($frameReport:T.Outcome.NOT_HEX, offset, 0, $computed:L);
        }
        """,
        Map.of("isHex", isHex(access), "computed", computed));
  }

  private CodeBlock requireHex(String digits) {
    if (!hex) {
      return Template.NOTHING;
    }
    return Template.fill(
        """
        if (!$isHex:L) {
          throw new $illegalArgumentException:T(
              $string:T.format("the CRC at offset %s is not hex digits; the data gives $digits:L", at, crc));
        }
        """,
        Map.of("isHex", isHex(FrameAccess.ARRAY), "digits", digits));
  }

  private Expr differsFromCrc(Expr stored) {
    return register.isWide() ? CRC.invoke("equals", stored).unary("!") : stored.op("!=", CRC);
  }

  /** Returns the CRC that the field stands for. If it should be hex digits, it must be. */
  private Expr stored(FrameAccess access) {
    MethodDefinition method =
        helper("storedCrc", "Returns the CRC that is stored at an index", access)
            .returns(register.valueType());
    if (masked) {
      String unmask =
          method.body(
              """
              int masked = $number:L;
              return $integer:T.rotateLeft(masked - $delta:L, $rotation:L);
              """,
              () ->
                  Map.of(
                      "number", inByteOrder(order -> number(order, access)),
                      "delta", maskDelta(),
                      "rotation", FieldEncoding.MASK_ROTATION));
      return Expr.call(unmask, FRAME, AT);
    }
    if (!register.isWide()) {
      return Expr.call(
          method.returning(() -> inByteOrder(order -> number(order, access)).shift(-shift)),
          FRAME,
          AT);
    }
    String storedCrc =
        method.body(
            """
            byte[] highFirst = new byte[$crcBytes:L];
            for (int i = 0; i < highFirst.length; i++) {
              highFirst[i] = $byte:L;
            }
            return $crc:L;
            """,
            () ->
                Map.of(
                    "crcBytes",
                    crcBytes,
                    "byte",
                    hex
                        ? byteAt(access, inByteOrder(this::indexOfByte)).cast(byte.class)
                        : byteAt(access, inByteOrder(this::indexOfByte)),
                    "crc",
                    RegisterCode.shiftBig(
                        Expr.format("new $T(1, highFirst)", BigInteger.class), -shift)));
    return Expr.call(storedCrc, FRAME, AT);
  }

  /** Returns the number in a field of up to 64 bits. */
  private Expr number(FrameGeometry geometry, FrameAccess access) {
    List<Expr> bytes = new ArrayList<>();
    for (int place : places(geometry)) {
      bytes.add(
          ByteSource.placed(
              byteAt(access, AT.plus(geometry.encoding().offsetOf(place))),
              register.word(),
              place));
    }
    return Expr.stack("|", bytes);
  }

  /** Returns the index of byte {@code i} of the field's number, counted from its highest. */
  private Expr indexOfByte(FrameGeometry geometry) {
    Expr highest = AT.plus(geometry.encoding().offsetOf(crcBytes - 1));
    Expr distance = hex ? Expr.of(2).op("*", "i") : Expr.of("i");
    return geometry.littleEndian() ? highest.minus(distance) : highest.plus(distance);
  }

  private CodeBlock storeBytes(FrameGeometry geometry, FrameAccess access) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (masked) {
      code.add(
          Template.statement(
              "int masked = $T.rotateRight(crc, $L) + $L",
              Integer.class,
              FieldEncoding.MASK_ROTATION,
              maskDelta()));
    }
    for (int place : places(geometry)) {
      code.add(
          Template.statement(
              "$L", storeByte(access, AT.plus(geometry.encoding().offsetOf(place)), place)));
    }
    return code.build();
  }

  /** Returns the assignment or the call that stores one byte of the field's number. */
  private Expr storeByte(FrameAccess access, Expr index, int place) {
    int distance = shift - Byte.SIZE * place;
    Expr number = masked ? Expr.of("masked") : CRC;
    Expr value =
        register.isWide()
            ? RegisterCode.shiftBig(number, distance).invoke("intValue")
            : number.shift(distance);
    if (hex) {
      return Expr.call(
          new HexEmitter(spec, scope).putHex(access),
          FRAME,
          index,
          register.isWide() ? value : register.toInt(value));
    }
    if (place == 0 && shift > 0) {
      value = value.op("|", access.get(scope, FRAME, index).and(Bits.hex(Bits.ones(shift), 1)));
    }
    return access.put(scope, FRAME, index, value.cast(byte.class));
  }

  private Expr maskDelta() {
    return scope
        .members()
        .constant(
            "MASK_DELTA",
            int.class,
            "What masking adds to the rotated CRC.",
            () -> "0x" + Integer.toHexString(FieldEncoding.MASK_DELTA));
  }

  private Expr byteAt(FrameAccess access, Expr index) {
    return hex
        ? Expr.call(new HexEmitter(spec, scope).hexByte(access), FRAME, index)
        : access.get(scope, FRAME, index);
  }

  private Expr isHex(FrameAccess access) {
    return Expr.call(new HexEmitter(spec, scope).isHex(access), FRAME, AT);
  }

  private MethodDefinition helper(String name, String javadoc, FrameAccess access) {
    return scope
        .members()
        .helper(name, javadoc + describeOrder() + ".")
        .needsInstance(needsInstance())
        .takes(access.type(), "frame")
        .takes(access.index(), "at");
  }

  private String describeOrder() {
    if (crcBytes == 1) {
      return "";
    }
    if (spec.asksByteOrder()) {
      return ", in the order of {@code byteOrder()}";
    }
    return spec.geometry().littleEndian() ? ", low byte first" : ", high byte first";
  }

  /**
   * Returns an expression for the one byte order, or for the one that {@code byteOrder()} picks.
   */
  private Expr inByteOrder(Function<FrameGeometry, Expr> expression) {
    if (!spec.asksByteOrder()) {
      return expression.apply(spec.geometry());
    }
    return Expr.format("byteOrder() == $T.LITTLE_ENDIAN", ByteOrder.class)
        .choose(expression.apply(spec.frames().get(1)), expression.apply(spec.frames().get(0)));
  }

  /**
   * Returns the place values of the field's bytes in the order that they are stored; 0 is the
   * lowest.
   */
  private int[] places(FrameGeometry geometry) {
    int[] places = new int[crcBytes];
    for (int i = 0; i < crcBytes; i++) {
      places[i] = geometry.littleEndian() ? i : crcBytes - 1 - i;
    }
    return places;
  }
}

package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.bits.Bits;
import io.crcsmith.frame.FieldEncoding;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.RegisterCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes the methods that turn a CRC into the bytes of a frame's field, and back. */
final class FieldEmitter extends LayoutEmitter {
  private final int bytes;
  private final FieldEncoding encoding;

  FieldEmitter(ClassScope scope, FrameAccess access) {
    super(scope, access);
    this.bytes = format.crcBytes();
    this.encoding = geometry.encoding();
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "order" -> describeOrder();
      case "storeCrc" -> storeCrc();
      case "store" -> spec.asksByteOrder() ? storeInEitherOrder() : storeBytes(geometry);
      case "lowFirst" -> storeBytes(spec.frames().get(1));
      case "highFirst" -> storeBytes(spec.frames().get(0));
      case "read" -> read();
      case "number" -> inByteOrder(this::number);
      case "maskDelta" -> maskDelta();
      case "rotation" -> FieldEncoding.MASK_ROTATION;
      default -> super.hole(name);
    };
  }

  String toBytes() {
    return method(
        """
        /** Returns a CRC as a frame stores it. */
        private $static:L byte[] encodeCrc($value:T crc) {
          byte[] bytes = new byte[$crcBytes:L];
          $storeCrc:N(bytes, 0, crc);
          return bytes;
        }
        """);
  }

  String storeCrc() {
    return method(
        """
        /** Writes a CRC at an index$order:L. */
        private $static:L void storeCrc($frame:T frame, $index:T at, $value:T crc) {
          $store:L
        }
        """);
  }

  /** If the field should be hex digits, the caller of this method must have checked that. */
  String storedCrc() {
    return method(
        """
        /** Returns the CRC that is stored at an index$order:L. */
        private $static:L $value:T storedCrc($frame:T frame, $index:T at) {
          $read:L
        }
        """);
  }

  /** Returns the clause that gives the byte order in a Javadoc. */
  String describeOrder() {
    if (bytes == 1) {
      return "";
    }
    if (spec.asksByteOrder()) {
      return ", in the order of {@code byteOrder()}";
    }
    return geometry.littleEndian() ? ", low byte first" : ", high byte first";
  }

  private CodeBlock read() {
    if (encoding.isMasked()) {
      return fill(
          """
          int masked = $number:L;
          return $integer:T.rotateLeft(masked - $maskDelta:L, $rotation:L);
          """);
    }
    if (!register.isWide()) {
      return statement("return $L", inByteOrder(this::number).shift(-encoding.shift()));
    }
    Expr next = byteAt(inByteOrder(this::indexOfByte));
    Expr crc =
        RegisterCode.shiftBig(expression("new $bigInteger:T(1, highFirst)"), -encoding.shift());
    return fill(
        """
        byte[] highFirst = new byte[$bytes:L];
        for (int i = 0; i < highFirst.length; i++) {
          highFirst[i] = $next:L;
        }
        return $crc:L;
        """,
        Map.of(
            "bytes", bytes, "next", encoding.isHex() ? next.cast(byte.class) : next, "crc", crc));
  }

  /** Returns the number in a field of up to 64 bits. */
  private Expr number(FrameGeometry order) {
    List<Expr> parts = new ArrayList<>();
    for (int place : places(order)) {
      Expr index = AT.plus(order.encoding().offsetOf(place));
      parts.add(ByteSource.placed(byteAt(index), register.word(), place));
    }
    return Expr.stack("|", parts);
  }

  /** Returns the index of byte {@code i} of the field's number, counted from its highest. */
  private Expr indexOfByte(FrameGeometry order) {
    Expr highest = AT.plus(order.encoding().offsetOf(bytes - 1));
    Expr distance = encoding.isHex() ? Expr.of(2).op("*", "i") : Expr.of("i");
    return order.littleEndian() ? highest.minus(distance) : highest.plus(distance);
  }

  private Expr byteAt(Expr index) {
    return encoding.isHex()
        ? Expr.call(new HexEmitter(scope, access).hexByte(), FRAME, index)
        : access.get(scope, FRAME, index);
  }

  private CodeBlock storeInEitherOrder() {
    return fill(
        """
        if (byteOrder() == $byteOrder:T.LITTLE_ENDIAN) {
          $lowFirst:L
        } else {
          $highFirst:L
        }
        """);
  }

  private CodeBlock storeBytes(FrameGeometry order) {
    String mask = "int masked = $integer:T.rotateRight(crc, $rotation:L) + $maskDelta:L;";
    CodeBlock.Builder code = fillIf(encoding.isMasked(), mask).toBuilder();
    for (int place : places(order)) {
      code.add(statement("$L", storeByte(AT.plus(order.encoding().offsetOf(place)), place)));
    }
    return code.build();
  }

  /** Returns the assignment or the call that stores one byte of the field's number. */
  private Expr storeByte(Expr index, int place) {
    int shift = encoding.shift();
    Expr number = encoding.isMasked() ? Expr.of("masked") : CRC;
    Expr value =
        register.isWide()
            ? RegisterCode.shiftBig(number, shift - Byte.SIZE * place).invoke("intValue")
            : number.shift(shift - Byte.SIZE * place);
    if (encoding.isHex()) {
      String putHex = new HexEmitter(scope, access).putHex();
      return Expr.call(putHex, FRAME, index, register.isWide() ? value : register.toInt(value));
    }
    if (place == 0 && shift > 0) {
      value = value.op("|", access.get(scope, FRAME, index).and(Bits.hex(Bits.ones(shift), 1)));
    }
    return access.put(scope, FRAME, index, value.cast(byte.class));
  }

  private Expr maskDelta() {
    String delta = "0x" + Integer.toHexString(FieldEncoding.MASK_DELTA);
    return owner()
        .constant("MASK_DELTA", int.class, delta, "What masking adds to the rotated CRC.");
  }

  /** Returns an expression for the one byte order, or for the one that the user's method picks. */
  private Expr inByteOrder(Function<FrameGeometry, Expr> forOrder) {
    if (!spec.asksByteOrder()) {
      return forOrder.apply(geometry);
    }
    return expression("byteOrder() == $byteOrder:T.LITTLE_ENDIAN")
        .choose(forOrder.apply(spec.frames().get(1)), forOrder.apply(spec.frames().get(0)));
  }

  /** Returns the place values of the field's bytes, as they are stored; 0 is the lowest. */
  private int[] places(FrameGeometry order) {
    return IntStream.range(0, bytes).map(i -> order.littleEndian() ? i : bytes - 1 - i).toArray();
  }
}

package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;

/**
 * Writes the code that compares a frame's field with a CRC. It works on the variables {@code
 * frame}, {@code at} for the field's index, and {@code crc} for the CRC that belongs there.
 */
final class ComparisonEmitter extends LayoutEmitter {
  private static final Expr STORED = Expr.of("stored");

  private final boolean hex;

  ComparisonEmitter(ClassScope scope, FrameAccess access) {
    super(scope, access);
    this.hex = geometry.encoding().isHex();
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "order" -> new FieldEmitter(scope, access).describeOrder();
      case "stored" -> stored();
      case "isHex" -> isHex();
      case "isWrong" -> differsFromCrc(STORED);
      case "digits" -> "0x%0" + (model.width() + 3) / 4 + "x";
      case "requireHex" -> requireHex();
      case "reportNotHex" -> reportNotHex();
      case "unsigned" -> register.toLong(STORED, Byte.SIZE * format.crcBytes());
      case "computed" -> register.toLong(CRC, model.width());
      default -> super.hole(name);
    };
  }

  /** Returns the condition under which the field holds the CRC. */
  Expr holdsCrc() {
    Expr equal = register.isWide() ? CRC.invoke("equals", stored()) : stored().op("==", CRC);
    return hex ? isHex().op("&&", equal) : equal;
  }

  /** Returns the condition under which the field does not hold the CRC. */
  Expr lacksCrc() {
    Expr different = differsFromCrc(stored());
    return hex ? isHex().unary("!").op("||", different) : different;
  }

  String requireCrc() {
    return method(
        """
        /** Throws unless a CRC is stored at an index$order:L. */
        private $static:L void requireCrc($frame:T frame, $index:T at, $value:T crc) {
          $requireHex:L
          $value:T stored = $stored:L;
          if ($isWrong:L) {
            throw new $illegalArgumentException:T(
                $string:T.format(
                    "the CRC at offset %s is $digits:L, but the data gives $digits:L", at, stored, crc));
          }
        }
        """);
  }

  private CodeBlock requireHex() {
    return fillIf(
        hex,
        """
        if (!$isHex:L) {
          throw new $illegalArgumentException:T(
              $string:T.format("the CRC at offset %s is not hex digits; the data gives $digits:L", at, crc));
        }
        """);
  }

  String reportOnCrc() {
    return method(
        """
        /** Returns the report on the CRC at an index$order:L. */
        private $static:L $frameReport:T reportOnCrc($frame:T frame, $index:T at, $value:T crc, int offset) {
          $reportNotHex:L
          $value:T stored = $stored:L;
          $frameReport:T.Outcome outcome =
              stored == crc ? $frameReport:T.Outcome.INTACT : $frameReport:T.Outcome.WRONG_CRC;
          return new $frameReport:T(outcome, offset, $unsigned:L, $computed:L);
        }
        """);
  }

  private CodeBlock reportNotHex() {
    return fillIf(
        hex,
        """
        if (!$isHex:L) {
          return new $frameReport:T($frameReport:T.Outcome.NOT_HEX, offset, 0, $computed:L);
        }
        """);
  }

  private Expr differsFromCrc(Expr stored) {
    return register.isWide() ? CRC.invoke("equals", stored).unary("!") : stored.op("!=", CRC);
  }

  private Expr stored() {
    return Expr.call(new FieldEmitter(scope, access).storedCrc(), FRAME, AT);
  }

  private Expr isHex() {
    return Expr.call(new HexEmitter(scope, access).isHex(), FRAME, AT);
  }
}

package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Template;
import java.util.Map;

/** Writes the copying of a message into its frame for {@code append}, or out for {@code strip}. */
final class MessageEmitter extends LayoutEmitter {
  private final boolean intoFrame;

  MessageEmitter(ClassScope scope, boolean intoFrame) {
    super(scope, FrameAccess.ARRAY);
    this.intoFrame = intoFrame;
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "countBlocks" -> countBlocks();
      case "frameLength" -> frameLength();
      case "allCrcBytes" -> expression(layout.hasBlocks() ? "blocks * $crcBytes:L" : "$crcBytes:L");
      case "copy" -> layout.hasBlocks() ? copyBlocks() : copyAroundCrc();
      default -> super.hole(name);
    };
  }

  String withRoom() {
    return method(
        """
        /** Returns a copy of a message, with room for each CRC. */
        private static byte[] withRoom(byte[] message) {
          $countBlocks:L
          int length = $frameLength:L;
          $checkLength:N(length);
          byte[] frame = new byte[length];
          $copy:L
          return frame;
        }
        """);
  }

  String withoutCrcs() {
    return method(
        """
        /** Returns a copy of a frame, without the bytes of each CRC. */
        private static byte[] withoutCrc(byte[] frame) {
          int length = frame.length;
          $countBlocks:L
          byte[] message = new byte[length - $allCrcBytes:L];
          $copy:L
          return message;
        }
        """);
  }

  String toText() {
    return method(
        """
        /** Returns a frame as text. Digits inside a character would not survive that. */
        private static $string:T toText(byte[] frame) {
          $string:T text = new $string:T(frame, $standardCharsets:T.UTF_8);
          if (!$arrays:T.equals(text.getBytes($standardCharsets:T.UTF_8), frame)) {
            throw new $illegalArgumentException:T(
                "the CRC would split a character; the layout counts bytes of UTF-8");
          }
          return text;
        }
        """);
  }

  private CodeBlock countBlocks() {
    if (!layout.hasBlocks()) {
      return Template.NOTHING;
    }
    return new BlockEmitter(scope, access)
        .countBlocks(intoFrame ? "message" : "frame", intoFrame ? Expr.ZERO : crcBytes());
  }

  private Expr frameLength() {
    return expression(
        layout.hasBlocks()
            ? "(int) $math:T.min(message.length + (long) $allCrcBytes:L, $integer:T.MAX_VALUE)"
            : "message.length + $allCrcBytes:L");
  }

  private CodeBlock copyAroundCrc() {
    if (geometry.field().fromEnd() && layout.trailer() == 0) {
      return copy(0, 0, "message.length");
    }
    Expr at = onlyCrc(Expr.ZERO);
    if (at.isZero()) {
      return copy(0, crcBytes(), "message.length");
    }
    CodeBlock after = copy(AT, AT.plus(crcBytes()), "message.length - at");
    return fill(
        """
        int at = $at:L;
        $before:L
        $after:L
        """,
        Map.of("at", at, "before", copy(0, 0, AT), "after", after));
  }

  private CodeBlock copyBlocks() {
    CodeBlock block = statement("$Lcopied += at - block", copy("copied", "block", "at - block"));
    return fill(
        """
        $copyHeader:L
        int copied = $header:L;
        $copyBlocks:L
        $copyTrailer:L
        """,
        Map.of(
            "copyHeader", copy(0, 0, header()),
            "header", header(),
            "copyBlocks", new BlockEmitter(scope, access).eachBlock(Expr.ZERO, block),
            "copyTrailer", copy("copied", "end", trailer())));
  }

  /** Returns the statement that copies some bytes from the message to the frame, or back. */
  private CodeBlock copy(Object inMessage, Object inFrame, Object count) {
    if (Expr.of(count).isZero()) {
      return Template.NOTHING;
    }
    return fill(
        intoFrame
            ? "$system:T.arraycopy(message, $inMessage:L, frame, $inFrame:L, $count:L);"
            : "$system:T.arraycopy(frame, $inFrame:L, message, $inMessage:L, $count:L);",
        Map.of("inMessage", inMessage, "inFrame", inFrame, "count", count));
  }
}

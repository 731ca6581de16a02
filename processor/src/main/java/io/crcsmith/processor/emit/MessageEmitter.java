package io.crcsmith.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.Template;
import java.util.Map;

/** Writes the copying between a message and its frame, for {@code append} and {@code strip}. */
final class MessageEmitter {
  private final Members members;
  private final FrameConstants constants;
  private final boolean endsWithCrc;

  MessageEmitter(CheckedSpec spec, ClassScope scope) {
    FrameGeometry geometry = spec.geometry();
    this.members = scope.members();
    this.constants = new FrameConstants(geometry, scope);
    this.endsWithCrc = geometry.field().fromEnd() && geometry.layout().trailer() == 0;
  }

  /** Returns the name of the method that copies a message into a frame whose CRCs are still 0. */
  String withRoom() {
    MethodDefinition method =
        members
            .helper("withRoom", "Returns a copy of a message, with room for each CRC.")
            .returns(byte[].class)
            .takes(byte[].class, "message");
    if (constants.hasBlocks()) {
      return method.body(
          """
          $countBlocks:L
          int length = (int) $math:T.min(message.length + (long) blocks * $crcBytes:L, $integer:T.MAX_VALUE);
          $checkLength:N(length);
          byte[] frame = new byte[length];
          $copy:L
          return frame;
          """,
          () ->
              Map.of(
                  "countBlocks", constants.countBlocks("message", Expr.ZERO),
                  "crcBytes", constants.crcBytes(),
                  "checkLength", constants.checkLength(int.class),
                  "copy", copyBlocks(/* intoFrame= */ true)));
    }
    return method.body(
        """
        int length = message.length + $crcBytes:L;
        $checkLength:N(length);
        byte[] frame = new byte[length];
        $copy:L
        return frame;
        """,
        () ->
            Map.of(
                "crcBytes", constants.crcBytes(),
                "checkLength", constants.checkLength(int.class),
                "copy", copyAroundCrc(/* intoFrame= */ true)));
  }

  /** Returns the name of the method that copies the message out of a frame of a valid length. */
  String withoutCrcs() {
    MethodDefinition method =
        members
            .helper("withoutCrc", "Returns a copy of a frame, without the bytes of each CRC.")
            .returns(byte[].class)
            .takes(byte[].class, "frame");
    if (constants.hasBlocks()) {
      return method.body(
          """
          int length = frame.length;
          $countBlocks:L
          byte[] message = new byte[length - blocks * $crcBytes:L];
          $copy:L
          return message;
          """,
          () ->
              Map.of(
                  "countBlocks", constants.countBlocks("frame", constants.crcBytes()),
                  "crcBytes", constants.crcBytes(),
                  "copy", copyBlocks(/* intoFrame= */ false)));
    }
    return method.body(
        """
        int length = frame.length;
        byte[] message = new byte[length - $crcBytes:L];
        $copy:L
        return message;
        """,
        () ->
            Map.of(
                "crcBytes", constants.crcBytes(), "copy", copyAroundCrc(/* intoFrame= */ false)));
  }

  /** Returns the name of the method that turns a frame that was built from text into text again. */
  String toText() {
    return members
        .helper(
            "toText", "Returns a frame as text. Digits inside a character would not survive that.")
        .returns(String.class)
        .takes(byte[].class, "frame")
        .body(
            """
            $string:T text = new $string:T(frame, $standardCharsets:T.UTF_8);
            if (!$arrays:T.equals(text.getBytes($standardCharsets:T.UTF_8), frame)) {
              throw new $illegalArgumentException:T(
                  "the CRC would split a character; the layout counts bytes of UTF-8");
            }
            return text;
            """);
  }

  private CodeBlock copyAroundCrc(boolean intoFrame) {
    if (endsWithCrc) {
      return copy(intoFrame, 0, 0, "message.length");
    }
    Expr at = constants.onlyCrc(Expr.ZERO);
    if (at.isZero()) {
      return copy(intoFrame, 0, constants.crcBytes(), "message.length");
    }
    return Template.fill(
        """
        int at = $at:L;
        $before:L
        $after:L
        """,
        Map.of(
            "at", at,
            "before", copy(intoFrame, 0, 0, "at"),
            "after",
                copy(
                    intoFrame,
                    "at",
                    Expr.of("at").plus(constants.crcBytes()),
                    "message.length - at")));
  }

  private CodeBlock copyBlocks(boolean intoFrame) {
    CodeBlock block =
        Template.statement(
            "$Lcopied += at - block", copy(intoFrame, "copied", "block", "at - block"));
    return Template.fill(
        """
        $copyHeader:L
        int copied = $header:L;
        $copyBlocks:L
        $copyTrailer:L
        """,
        Map.of(
            "copyHeader", copy(intoFrame, 0, 0, constants.header()),
            "header", constants.header(),
            "copyBlocks", constants.eachBlock(int.class, Expr.ZERO, block),
            "copyTrailer", copy(intoFrame, "copied", "end", constants.trailer())));
  }

  /** Returns the statement that copies some bytes from the message to the frame, or back. */
  private static CodeBlock copy(boolean intoFrame, Object inMessage, Object inFrame, Object count) {
    if (Expr.of(count).isZero()) {
      return Template.NOTHING;
    }
    return Template.fill(
        intoFrame
            ? "$system:T.arraycopy(message, $inMessage:L, frame, $inFrame:L, $count:L);"
            : "$system:T.arraycopy(frame, $inFrame:L, message, $inMessage:L, $count:L);",
        Map.of("inMessage", inMessage, "inFrame", inFrame, "count", count));
  }
}

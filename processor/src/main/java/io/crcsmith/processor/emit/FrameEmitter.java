package io.crcsmith.processor.emit;

import io.crcsmith.frame.CoveredSpan;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.model.ReferenceCrc;
import io.crcsmith.processor.check.CheckedSpec;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.RegisterCode;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.function.BiConsumer;

/**
 * Writes the code that verifies, seals, builds and strips frames, with one {@link FrameGeometry}
 * compiled in.
 */
final class FrameEmitter {
  /**
   * Writes the code for one block, given its bytes with the room for its CRC, and the index of that
   * CRC.
   */
  private interface BlockCode {
    void write(ByteRange block, Expr at);
  }

  private final FrameGeometry geometry;
  private final ClassScope scope;
  private final RegisterCode register;
  private final InputEmitter input;
  private final FieldEmitter field;
  private final FrameConstants constants;

  FrameEmitter(CheckedSpec spec, ClassScope scope) {
    this.geometry = spec.geometry();
    this.scope = scope;
    this.register = scope.register();
    this.input = new InputEmitter(spec, scope);
    this.field = new FieldEmitter(spec, scope);
    this.constants = new FrameConstants(geometry, scope);
  }

  /** Returns whether a checked range has the right CRCs. */
  Expr verify(Body body, ByteRange range, CallValues values) {
    Helper isIntact =
        helper("isIntact", "Returns whether a frame has the right CRC.", range, values)
            .needsInstance(field.needsInstance())
            .returns(boolean.class)
            .is(
                (code, arguments) ->
                    isIntact(code, ByteRange.of(range.access(), arguments), values.as(arguments)));
    Object[] arguments = values.after(range.data(), range.offset(), range.length());
    // It returns early, so its code cannot stand where a buffer is released afterwards.
    return range.access() == FrameAccess.ARRAY
        ? isIntact.apply(body, arguments)
        : isIntact.call(arguments);
  }

  /** Adds the statements that write the CRCs into a checked range. */
  void seal(Body body, ByteRange range, CallValues values) {
    Helper putCrc =
        helper("putCrc", "Writes the CRC into a frame.", range, values)
            .needsInstance(field.needsInstance())
            .does(
                (code, arguments) -> {
                  ByteRange frame = ByteRange.of(range.access(), arguments);
                  checkLength(code, frame);
                  if (frame.access() == FrameAccess.BUFFERS) {
                    code.add("$L", checkWritable(frame));
                  }
                  eachBlock(
                      code,
                      frame,
                      (block, at) ->
                          field.store(
                              code, block, at, crcOfBlock(code, block, values.as(arguments))));
                });
    Object[] arguments = values.after(range.data(), range.offset(), range.length());
    if (range.access() == FrameAccess.ARRAY) {
      putCrc.run(body, arguments);
    } else {
      body.add("$L", putCrc.call(arguments));
    }
  }

  /** Returns a message as a new frame. */
  Expr append(Body body, Expr message, CallValues values) {
    Expr given = FrameAccess.ARRAY.all(scope, message).length();
    Expr length =
        body.local(
            int.class,
            "length|frameLength",
            constants.hasBlocks()
                ? Expr.format(
                        "$T.min($L, $T.MAX_VALUE)",
                        Math.class,
                        given.plus(
                            constants
                                .blocks(body, given, Expr.ZERO)
                                .cast(long.class)
                                .op("*", constants.crcBytes())),
                        Integer.class)
                    .cast(int.class)
                : given.plus(constants.crcBytes()));
    checkLength(body, new ByteRange(FrameAccess.ARRAY, message, Expr.ZERO, length));
    Expr frame = body.local(byte[].class, "frame|sealed", Expr.format("new byte[$L]", length));
    copyMessage(
        body,
        new ByteRange(FrameAccess.ARRAY, frame, Expr.ZERO, length),
        message,
        /* intoFrame= */ true,
        (block, at) -> field.store(body, block, at, crcOfBlock(body, block, values)));
    return frame;
  }

  /** Returns a frame's message, after adding the statements that throw unless it verifies. */
  Expr strip(Body body, Expr data, CallValues values) {
    ByteRange frame = FrameAccess.ARRAY.all(scope, data);
    checkLength(body, frame);
    Expr fields =
        constants.hasBlocks()
            ? constants
                .blocks(body, frame.length(), constants.crcBytes())
                .op("*", constants.crcBytes())
            : constants.crcBytes();
    Expr message =
        body.local(
            byte[].class,
            "message|stripped",
            Expr.format("new byte[$L]", frame.length().minus(fields)));
    copyMessage(
        body,
        frame,
        message,
        /* intoFrame= */ false,
        (block, at) -> field.require(body, block, at, crcOfBlock(body, block, values)));
    return message;
  }

  /** Returns a CRC as a frame stores it. */
  Expr toBytes(Body body, Expr crc) {
    Expr value = body.named(register.valueType(), "value|checked", crc);
    Expr bytes =
        body.local(byte[].class, "bytes", Expr.format("new byte[$L]", constants.crcBytes()));
    field.store(body, FrameAccess.ARRAY.all(scope, bytes), Expr.ZERO, value);
    return bytes;
  }

  private Helper helper(String name, String javadoc, ByteRange range, CallValues values) {
    return values.addTo(
        scope
            .members()
            .helper(values.variantOf(name), javadoc)
            .takes(range.access().type(), "frame")
            .takes(range.access().index(), "offset", "length"),
        register);
  }

  private Expr isIntact(Body body, ByteRange frame, CallValues values) {
    body.open("if ($L)", constants.isBadLength(body, frame)).add("return false").close();
    if (constants.hasBlocks()) {
      eachBlock(
          body,
          frame,
          (block, at) ->
              body.open(
                      "if ($L)",
                      field.holds(
                          body, block, at, crcOfBlock(body, block, values), /* wanted= */ false))
                  .add("return false")
                  .close());
      return Expr.of("true");
    }
    ByteRange block = onlyBlock(frame);
    return field.holds(
        body, block, fieldOf(body, block), crcOfBlock(body, block, values), /* wanted= */ true);
  }

  private void checkLength(Body body, ByteRange frame) {
    scope
        .members()
        .helper("checkLength", "Throws unless a frame can have this length.")
        .takes(frame.access().index(), "length")
        .does(
            (code, arguments) ->
                code.throwIf(
                    constants.isBadLength(
                        code,
                        new ByteRange(frame.access(), frame.data(), Expr.ZERO, arguments.get(0))),
                    IllegalArgumentException.class,
                    "a frame of ",
                    arguments.get(0),
                    geometry.lengths().rule()))
        .run(body, frame.length());
  }

  /** Only the buffers that hold a CRC are written to, so the others may be read-only. */
  private Expr checkWritable(ByteRange frame) {
    return scope
        .members()
        .helper(
            "checkWritable",
            "Throws, before anything is written, if a CRC lies in a read-only buffer.")
        .takes(frame.access().type(), "frame")
        .takes(long.class, "offset", "length")
        .does(
            (body, arguments) ->
                eachBlock(
                    body,
                    ByteRange.of(frame.access(), arguments),
                    (block, at) -> {
                      body.add("long partStart = 0")
                          .open("for ($T part : frame)", ByteBuffer.class)
                          .add("long partEnd = partStart + part.remaining()");
                      body.add(
                          "boolean holdsCrc = $L < partEnd && $L > partStart",
                          at,
                          at.plus(constants.crcBytes()));
                      body.throwIf(
                          "holdsCrc && part.hasRemaining() && part.isReadOnly()",
                          ReadOnlyBufferException.class);
                      body.add("partStart = partEnd").close();
                    }))
        .call(frame.data(), frame.offset(), frame.length());
  }

  private ByteRange onlyBlock(ByteRange frame) {
    return frame.between(
        frame.offset().plus(constants.header()), frame.end().minus(constants.trailer()));
  }

  private Expr fieldOf(Body body, ByteRange block) {
    return body.named(block.access().index(), "at|crcAt", constants.place(geometry.field(), block));
  }

  private void eachBlock(Body body, ByteRange frame, BlockCode code) {
    ByteRange all = onlyBlock(frame);
    if (!constants.hasBlocks()) {
      code.write(all, fieldOf(body, all));
      return;
    }
    Class<?> index = frame.access().index();
    Expr last = body.named(index, "last", all.end());
    Expr start = body.local(index, "block", all.offset());
    body.open("while ($L < $L)", start, last);
    Expr covered =
        constants.firstBlockDiffers()
            ? body.local(
                int.class,
                "most",
                start
                    .op("==", all.offset())
                    .choose(constants.blockBytes(0), constants.blockBytes(1)))
            : constants.blockBytes(0);
    Expr size =
        body.local(
            index,
            "size|blockSize",
            Expr.format(
                "$T.min($L, $L)",
                Math.class,
                last.minus(start),
                covered.plus(constants.crcBytes())));
    ByteRange block = new ByteRange(frame.access(), frame.data(), start, size);
    code.write(block, fieldOf(body, block));
    body.add("$L += $L", start, size).close();
  }

  /**
   * Copies all but the CRCs between a whole array and its message. Each block gets its own code
   * once it is copied.
   */
  private void copyMessage(
      Body body, ByteRange frame, Expr message, boolean intoFrame, BlockCode code) {
    BiConsumer<Expr, ByteRange> copy =
        (inMessage, part) -> {
          if (!part.length().isZero()) {
            Expr[] places = {
              Expr.format("$L, $L", message, inMessage),
              Expr.format("$L, $L", part.data(), part.offset())
            };
            body.add(
                "$T.arraycopy($L, $L, $L)",
                System.class,
                places[intoFrame ? 0 : 1],
                places[intoFrame ? 1 : 0],
                part.length());
          }
        };
    if (constants.hasBlocks()) {
      ByteRange all = onlyBlock(frame);
      copy.accept(Expr.ZERO, frame.between(Expr.ZERO, all.offset()));
      Expr copied = body.local(int.class, "copied", all.offset());
      eachBlock(
          body,
          frame,
          (block, at) -> {
            ByteRange covered = block.between(block.offset(), at);
            copy.accept(copied, covered);
            body.add("$L += $L", copied, covered.length());
            code.write(block, at);
          });
      copy.accept(copied, frame.between(all.end(), frame.end()));
      return;
    }
    eachBlock(
        body,
        frame,
        (block, at) -> {
          copy.accept(Expr.ZERO, frame.between(Expr.ZERO, at));
          Expr after = at.plus(constants.crcBytes());
          copy.accept(
              at,
              new ByteRange(
                  FrameAccess.ARRAY,
                  frame.data(),
                  after,
                  geometry.field().fromEnd() ? constants.trailer() : frame.end().minus(after)));
          code.write(block, at);
        });
  }

  /** Returns a variable with the CRC that belongs in a block. */
  private Expr crcOfBlock(Body body, ByteRange range, CallValues given) {
    Helper method =
        helper(
                constants.hasBlocks() ? "crcOfBlock" : "crcOfFrame",
                "Returns the CRC that belongs in "
                    + (constants.hasBlocks()
                        ? "a block, given with the room for it."
                        : geometry.lengths().outside() > 0
                            ? "a frame, given without its header and trailer."
                            : "a frame."),
                range,
                given)
            .returns(register.valueType())
            .is(
                (code, arguments) -> {
                  ByteRange block = ByteRange.of(range.access(), arguments);
                  CallValues values = given.as(arguments);
                  int wordBytes = geometry.layout().wordBytes();
                  Expr crc = values.seed().map(register::copyOf).orElseGet(this::afterPrefix);
                  for (CoveredSpan span : geometry.spans()) {
                    crc =
                        span instanceof CoveredSpan.Sent sent
                            ? input.afterWords(
                                code,
                                crc,
                                block.between(
                                    constants.place(sent.from(), block),
                                    constants.place(sent.to(), block)),
                                wordBytes)
                            : input.afterConstant(
                                code,
                                crc,
                                ((CoveredSpan.Unsent) span).name(),
                                ((CoveredSpan.Unsent) span).bytes());
                  }
                  return input.finish(code, crc, values, wordBytes);
                });
    Object[] arguments = given.after(range.data(), range.offset(), range.length());
    // In place, its code would change the variable that the next block starts from.
    boolean reusesSeed = constants.hasBlocks() && given.seed().isPresent();
    return body.named(
        register.valueType(),
        "crc|value|expected",
        reusesSeed ? method.call(arguments) : method.apply(body, arguments));
  }

  private Expr afterPrefix() {
    return geometry.hasPrefix()
        ? register.constant(
            "AFTER_PREFIX",
            ReferenceCrc.register(geometry.model(), geometry.prefix()),
            "The register after the bytes that are covered first, but not sent.")
        : register.init();
  }
}

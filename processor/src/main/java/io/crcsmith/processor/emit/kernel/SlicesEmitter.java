package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.ArrayTypeName;
import io.crcsmith.processor.compat.Lists;
import io.crcsmith.processor.emit.code.Body;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Helper;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.plan.KernelPlan;
import io.crcsmith.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the slicing kernel, which makes one independent table look-up for each byte of a block.
 *
 * <p>The kernel is bound by its count of instructions. So the entries are never narrower than an
 * {@code int}, which an XOR can take straight from memory; bytes that do not meet the register are
 * loaded singly, which beats cutting them from a word; and the loop ends on {@code !=}, so that C2
 * does not take it for a counted loop, whose set-up costs as much as two blocks.
 */
final class SlicesEmitter implements KernelEmitter {
  private static final Expr CRC = Expr.of("crc");
  private static final Expr OFFSET = Expr.of("offset");

  private final KernelPlan.Slices kernel;
  private final ClassScope scope;
  private final RegisterCode register;

  SlicesEmitter(KernelPlan.Slices kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.register = scope.register();
  }

  /** Returns the emitter of a class's slices, if it has any. */
  static Optional<SlicesEmitter> of(ClassScope scope) {
    return scope.plan().tiers().stream()
        .map(Plan.Tier::kernel)
        .filter(KernelPlan.Slices.class::isInstance)
        .map(kernel -> new SlicesEmitter((KernelPlan.Slices) kernel, scope))
        .findFirst();
  }

  @Override
  public String name() {
    return "slicing";
  }

  @Override
  public boolean loadsClass() {
    return true;
  }

  @Override
  public Expr call(ByteSource source) {
    return call(source, CRC);
  }

  /** Does the same from another register. */
  Expr call(ByteSource source, Expr crc) {
    return kernel(source, "advance", "Returns the register after a checked range.")
        .is(
            (body, arguments) ->
                register.isWide()
                    ? wide(body, source)
                    : arguments.get(3).op("<", blockBytes()).choose(rest(source), blocks(source)))
        .callQualified(crc, "data", "offset", "length");
  }

  /** Returns the register after eight ASCII characters. */
  Expr afterAscii(Expr crc, List<Expr> chars) {
    Helper method =
        slices().helper("stepAscii", "Takes eight ASCII characters.").advances(register.type());
    IntStream.range(0, chars.size()).forEach(at -> method.takes(int.class, "c" + at));
    return method
        .is(
            (body, arguments) ->
                Expr.join(
                    "^",
                    Lists.reversed(
                        IntStream.range(0, chars.size())
                            .mapToObj(
                                at ->
                                    entry(
                                        at < scope.format().crcBytes()
                                            ? register
                                                .toInt(CRC.shift(-8 * at))
                                                .xor(arguments.get(1 + at))
                                            : arguments.get(1 + at),
                                        7 - at))
                            .toList())))
        .callQualified(Stream.concat(Stream.of(crc), chars.stream()).toArray());
  }

  private Members slices() {
    return scope.nested(
        "Slices",
        "Slicing by "
            + kernel.slices().size()
            + ": each byte of a block is looked up in a table of its own.",
        unused -> {});
  }

  private Helper kernel(ByteSource source, String name, String javadoc) {
    return source.kernel(slices().helper(name, javadoc), register.type());
  }

  private Expr table() {
    return slices()
        .constant(
            "T",
            ArrayTypeName.of(register.word()),
            "Entry 256 * k + b is the register, starting from zero, after byte b and k zero bytes."
                + (register.isWide() ? " It takes two elements, the low half first." : ""),
            () ->
                TableConstant.of(
                        register.word(),
                        kernel.slices().stream().flatMap(List::stream).toList(),
                        scope.format())
                    .initialiser(slices(), "Table"));
  }

  /** Returns the entry for the low byte of a value, with some zero bytes after it. */
  private Expr entry(Expr value, int zeros) {
    return table().at(value.and("0xff").plus(256 * zeros));
  }

  private Expr blockBytes() {
    return scope
        .members()
        .constant(
            "SLICING_BLOCK_BYTES",
            kernel.slices().size(),
            "The bytes that slicing takes in one step.");
  }

  private Expr rest(ByteSource source) {
    return kernel(
            source, "rest", "Takes the last {@code length % 16} bytes, which start at the offset.")
        .is(
            (body, arguments) -> {
              for (int bytes : new int[] {8, 4}) {
                body.open("if ((length & $L) != 0)", bytes)
                    .add("crc = $L", step(source, bytes))
                    .add("offset += $L", bytes)
                    .close();
              }
              for (int rest = 1; rest < 4; rest++) {
                body.open("if ((length & 3) >= $L)", rest)
                    .add(
                        "crc = $L",
                        CRC.shift(-8)
                            .xor(
                                entry(
                                    register
                                        .toInt(CRC)
                                        .xor(source.byteAt("data", OFFSET.plus(rest - 1))),
                                    0)))
                    .close();
              }
              return CRC;
            })
        .call("crc", "data", "offset", "length");
  }

  /**
   * Returns the call of the method that loops over whole blocks. With its last call, this method is
   * just too big for C2 to inline. Inlined, the loop spills registers, and runs at as little as
   * half the speed.
   */
  private Expr blocks(ByteSource source) {
    return kernel(source, "blocks", "Takes the whole blocks, and then the rest.")
        .is(
            (body, arguments) -> {
              body.add("int end = offset + (length & -$L)", blockBytes())
                  .open("for (; offset != end; offset += $L)", blockBytes());
              body.add("crc = $L", block(body, source, kernel.slices().size())).close();
              return rest(source);
            })
        .call("crc", "data", "offset", "length");
  }

  private Expr step(ByteSource source, int bytes) {
    return slices()
        .helper("step" + bytes, "Returns the register after " + bytes + " bytes.")
        .advances(register.type())
        .takes(source.type(), "data")
        .takes(int.class, "offset")
        .is((body, arguments) -> block(body, source, bytes))
        .call("crc", "data", "offset");
  }

  /**
   * Returns the register after one block. The terms that wait for the register come last, so that
   * the others overlap the block before.
   */
  private Expr block(Body body, ByteSource source, int bytes) {
    int registerBytes = scope.format().size() / 8;
    // Without a VarHandle, gathering a word only to cut it up again costs more than it saves.
    boolean wholeWord =
        bytes >= registerBytes && !(scope.standalone() && source == ByteSource.ARRAY);
    Expr word = wholeWord ? body.local(register.type(), "w", word(source).xor(CRC)) : CRC;
    List<Expr> terms = new ArrayList<>();
    for (int at = bytes - 1; at >= 0; at--) {
      Expr input = source.byteAt("data", OFFSET.plus(at));
      Expr mixed = register.toInt(word.shift(-8 * at));
      terms.add(
          entry(
              at >= registerBytes ? input : wholeWord ? mixed : mixed.xor(input), bytes - 1 - at));
    }
    if (bytes < registerBytes) {
      terms.add(CRC.shift(-8 * bytes));
    }
    return Expr.join("^", terms);
  }

  private Expr wide(Body body, ByteSource source) {
    body.open("for (; length >= 8; offset += 8, length -= 8)");
    Expr word = body.local(long.class, "w", word(source).xor(CRC.at(0)));
    List<Expr> indexes =
        IntStream.range(0, Long.BYTES)
            .mapToObj(
                at ->
                    body.local(
                        int.class,
                        "i" + at,
                        Expr.of(2)
                            .op(
                                "*",
                                word.shift(-8 * at)
                                    .cast(int.class)
                                    .and("0xff")
                                    .plus(256 * (7 - at)))))
            .toList();
    IntFunction<Expr> halves =
        half ->
            Expr.join("^", indexes.stream().map(index -> table().at(index.plus(half))).toList());
    body.add("crc[0] = $L", CRC.at(1).xor(halves.apply(0)))
        .add("crc[1] = $L", halves.apply(1))
        .close();
    return StepEmitter.of(scope).call(source);
  }

  private Expr word(ByteSource source) {
    return source.wordAt(slices(), register.word(), "data", OFFSET);
  }
}

package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.MethodDefinition;
import io.crcsmith.processor.emit.code.RegisterCode;
import io.crcsmith.processor.emit.code.TableConstant;
import io.crcsmith.processor.emit.code.Template;
import io.crcsmith.processor.plan.KernelPlan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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

  /** The variable with a block's first word XOR the register. */
  private static final Expr MIXED = Expr.of("w");

  private final KernelPlan.Slices kernel;
  private final ClassScope scope;
  private final RegisterCode register;

  SlicesEmitter(KernelPlan.Slices kernel, ClassScope scope) {
    this.kernel = kernel;
    this.scope = scope;
    this.register = scope.register();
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
    return KernelEmitter.passOn(advance(source));
  }

  /** Returns the name of the method that takes a range of any length. */
  String advance(ByteSource source) {
    MethodDefinition advance =
        slices()
            .helper("advance", "Returns the register after a checked range.")
            .advancesOver(source)
            .calledFromOutside();
    if (register.isWide()) {
      return advance.body(() -> wide(source));
    }
    return advance.body(
        """
        return length < $blockBytes:L
            ? $rest:N(crc, data, offset, length)
            : $blocks:N(crc, data, offset, length);
        """,
        () -> Map.of("blockBytes", blockBytes(), "blocks", blocks(source), "rest", rest(source)));
  }

  /** Returns the name of the method that takes the register and eight ASCII characters. */
  String stepAscii() {
    return slices()
        .helper("stepAscii", "Returns the register after eight ASCII characters.")
        .advances()
        .takes(int.class, "c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7")
        .calledFromOutside()
        .returning(this::afterAscii);
  }

  /**
   * With its last call, this method is just too big for C2 to inline. Inlined, the loop spills
   * registers, and runs at as little as half the speed.
   */
  private String blocks(ByteSource source) {
    int bytes = kernel.slices().size();
    return slices()
        .helper("blocks", "Takes the whole blocks, and then the rest.")
        .advancesOver(source)
        .body(
            """
            int end = offset + (length & -$blockBytes:L);
            for (; offset != end; offset += $blockBytes:L) {
              $mixWord:L
              crc =
                  $next:L;
            }
            return $rest:N(crc, data, offset, length);
            """,
            () ->
                Map.of(
                    "blockBytes", blockBytes(),
                    "mixWord", mixWord(source, bytes),
                    "next", afterBlock(source, bytes),
                    "rest", rest(source)));
  }

  private String rest(ByteSource source) {
    return slices()
        .helper("rest", "Takes the last {@code length % 16} bytes, which start at the offset.")
        .advancesOver(source)
        .body(
            """
            if ((length & 8) != 0) {
              crc = $step8:N(crc, data, offset);
              offset += 8;
            }
            if ((length & 4) != 0) {
              crc = $step4:N(crc, data, offset);
              offset += 4;
            }
            if ((length & 3) >= 1) {
              crc = $first:L;
            }
            if ((length & 3) >= 2) {
              crc = $second:L;
            }
            if ((length & 3) >= 3) {
              crc = $third:L;
            }
            return crc;
            """,
            () ->
                Map.of(
                    "step8", step(source, 8),
                    "step4", step(source, 4),
                    "first", afterByte(source, 0),
                    "second", afterByte(source, 1),
                    "third", afterByte(source, 2)));
  }

  private String step(ByteSource source, int bytes) {
    return slices()
        .helper("step" + bytes, "Returns the register after " + bytes + " bytes.")
        .advances()
        .takes(source.type(), "data")
        .takes(int.class, "offset")
        .body(
            """
            $mixWord:L
            return $next:L;
            """,
            () -> Map.of("mixWord", mixWord(source, bytes), "next", afterBlock(source, bytes)));
  }

  /** Returns the body for a register of two words, which slices by 8. */
  private CodeBlock wide(ByteSource source) {
    CodeBlock.Builder indexes = CodeBlock.builder();
    List<Expr> low = new ArrayList<>(List.of(CRC.at(1)));
    List<Expr> high = new ArrayList<>();
    for (int at = 0; at < Long.BYTES; at++) {
      Expr entry = MIXED.shift(-8 * at).cast(int.class).and("0xff").plus(256 * (7 - at));
      indexes.add(Template.statement("int i$L = $L", at, Expr.of(2).op("*", entry)));
      low.add(table().at("i" + at));
      high.add(table().at("i" + at + " + 1"));
    }
    return Template.fill(
        """
        for (; length >= 8; offset += 8, length -= 8) {
          long w = $word:L ^ crc[0];
          $indexes:L
          crc[0] = $low:L;
          crc[1] = $high:L;
        }
        return $rest:L;
        """,
        Map.of(
            "word", word(source),
            "indexes", indexes.build(),
            "low", Expr.join("^", low),
            "high", Expr.join("^", high),
            "rest", StepEmitter.of(scope).call(source)));
  }

  /**
   * Returns whether a block starts with a whole word that is XORed with the register. Without a
   * VarHandle, gathering a word only to cut it up again costs more than it saves.
   */
  private boolean mixesWord(ByteSource source, int bytes) {
    return bytes >= registerBytes() && !(scope.standalone() && source == ByteSource.ARRAY);
  }

  private CodeBlock mixWord(ByteSource source, int bytes) {
    return mixesWord(source, bytes)
        ? Template.statement("$T w = $L ^ crc", register.type(), word(source))
        : Template.NOTHING;
  }

  /**
   * Returns the register after one block. The terms that wait for the register come last, so that
   * the others overlap the block before.
   */
  private Expr afterBlock(ByteSource source, int bytes) {
    List<Expr> terms = new ArrayList<>();
    for (int at = bytes - 1; at >= 0; at--) {
      Expr index = source.byteAt("data", OFFSET.plus(at));
      if (at < registerBytes()) {
        index =
            mixesWord(source, bytes)
                ? register.toInt(MIXED.shift(-8 * at))
                : register.toInt(CRC.shift(-8 * at)).xor(index);
      }
      terms.add(entry(index, bytes - 1 - at));
    }
    if (bytes < registerBytes()) {
      terms.add(CRC.shift(-8 * bytes));
    }
    return Expr.stack("^", terms);
  }

  private Expr afterByte(ByteSource source, int at) {
    return CRC.shift(-8)
        .xor(entry(register.toInt(CRC).xor(source.byteAt("data", OFFSET.plus(at))), 0));
  }

  private Expr afterAscii() {
    List<Expr> terms = new ArrayList<>();
    for (int at = Long.BYTES - 1; at >= 0; at--) {
      Expr meets = at < scope.format().crcBytes() ? register.toInt(CRC.shift(-8 * at)) : Expr.ZERO;
      terms.add(entry(meets.xor("c" + at), 7 - at));
    }
    return Expr.stack("^", terms);
  }

  /** Returns the entry for the low byte of a value, with some zero bytes after it. */
  private Expr entry(Expr value, int zeros) {
    return table().at(value.and("0xff").plus(256 * zeros));
  }

  private Expr table() {
    return slices()
        .constant(
            "T",
            ArrayTypeName.of(register.word()),
            "Entry 256 * k + b is the register, starting from zero, after byte b and k zero bytes."
                + (register.isWide() ? " It takes two elements, the low half first." : ""),
            this::entries);
  }

  private Expr entries() {
    List<BigInteger> entries = new ArrayList<>();
    kernel.slices().forEach(entries::addAll);
    return TableConstant.of(register.word(), entries, scope.format())
        .initialiser(slices(), "decodeTable");
  }

  private Members slices() {
    return scope.nested(
        "Slices",
        "Slicing by "
            + kernel.slices().size()
            + ": each byte of a block is looked up in a table of its own.");
  }

  private Expr blockBytes() {
    return scope
        .members()
        .constant(
            "SLICING_BLOCK_BYTES",
            kernel.slices().size(),
            "The bytes that slicing takes in one step.");
  }

  private Expr word(ByteSource source) {
    return source.wordAt(slices(), register.word(), "data", OFFSET);
  }

  private int registerBytes() {
    return scope.format().size() / Byte.SIZE;
  }
}

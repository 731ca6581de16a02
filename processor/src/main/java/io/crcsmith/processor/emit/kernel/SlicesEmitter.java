package io.crcsmith.processor.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import io.crcsmith.processor.emit.code.ByteSource;
import io.crcsmith.processor.emit.code.ClassScope;
import io.crcsmith.processor.emit.code.Expr;
import io.crcsmith.processor.emit.code.Members;
import io.crcsmith.processor.emit.code.TableConstant;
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
final class SlicesEmitter extends KernelEmitter {
  /** The variable with a block's first word XOR the register. */
  private static final Expr MIXED = Expr.of("w");

  private final KernelPlan.Slices kernel;
  private final int blockBytes;
  private final int registerBytes;

  SlicesEmitter(KernelPlan.Slices kernel, ClassScope scope, ByteSource source) {
    super(scope, source, "slicing", /* loadsClass= */ true);
    this.kernel = kernel;
    this.blockBytes = kernel.slices().size();
    this.registerBytes = format.size() / Byte.SIZE;
  }

  @Override
  protected Members owner() {
    return scope.nested(
        "Slices",
        "Slicing by " + blockBytes + ": each byte of a block is looked up in a table of its own.");
  }

  @Override
  public Object hole(String name) {
    return switch (name) {
      case "blockBytes" -> blockBytes();
      case "blocks" -> blocks();
      case "mixWord" -> mixWord(blockBytes);
      case "afterBlock" -> afterBlock(blockBytes);
      case "rest" -> rest();
      case "step8" -> step(8);
      case "step4" -> step(4);
      case "afterFirst" -> afterByte(0);
      case "afterSecond" -> afterByte(1);
      case "afterThird" -> afterByte(2);
      case "afterAscii" -> afterAscii();
      case "word" -> new WordReader(scope, source, owner(), register.word()).wordAt(DATA, OFFSET);
      case "element" -> register.word();
      case "halves" -> register.isWide() ? "It takes two elements, the low half first." : "";
      case "entries" -> entries();
      default -> super.hole(name);
    };
  }

  @Override
  Expr call() {
    return passOn(advance());
  }

  /** Returns the name of the method that takes a range of any length. */
  String advance() {
    if (register.isWide()) {
      return advanceWide();
    }
    return method(
        """
        /** Returns the register after a checked range. */
        static $register:T advance($register:T crc, $data:T data, int offset, int length) {
          return length < $blockBytes:L
              ? $rest:N(crc, data, offset, length)
              : $blocks:N(crc, data, offset, length);
        }
        """);
  }

  String stepAscii() {
    return method(
        """
        /** Returns the register after eight ASCII characters. */
        static $register:T stepAscii(
            $register:T crc, int c0, int c1, int c2, int c3, int c4, int c5, int c6, int c7) {
          return $afterAscii:L;
        }
        """);
  }

  /**
   * With its last call, this method is just too big for C2 to inline. Inlined, the loop spills
   * registers, and runs at as little as half the speed.
   */
  private String blocks() {
    return method(
        """
        /** Takes the whole blocks, and then the rest. */
        private static $register:T blocks($register:T crc, $data:T data, int offset, int length) {
          int end = offset + (length & -$blockBytes:L);
          for (; offset != end; offset += $blockBytes:L) {
            $mixWord:L
            crc =
                $afterBlock:L;
          }
          return $rest:N(crc, data, offset, length);
        }
        """);
  }

  private String rest() {
    return method(
        """
        /** Takes the last {@code length % 16} bytes, which start at the offset. */
        private static $register:T rest($register:T crc, $data:T data, int offset, int length) {
          if ((length & 8) != 0) {
            crc = $step8:N(crc, data, offset);
            offset += 8;
          }
          if ((length & 4) != 0) {
            crc = $step4:N(crc, data, offset);
            offset += 4;
          }
          if ((length & 3) >= 1) {
            crc = $afterFirst:L;
          }
          if ((length & 3) >= 2) {
            crc = $afterSecond:L;
          }
          if ((length & 3) >= 3) {
            crc = $afterThird:L;
          }
          return crc;
        }
        """);
  }

  private String step(int bytes) {
    return method(
        """
        /** Returns the register after $bytes:L bytes. */
        private static $register:T step$bytes:L($register:T crc, $data:T data, int offset) {
          $mixWord:L
          return $afterBlock:L;
        }
        """,
        Map.of("bytes", bytes, "mixWord", mixWord(bytes), "afterBlock", afterBlock(bytes)));
  }

  /** A register of two words slices by 8. */
  private String advanceWide() {
    CodeBlock.Builder indexes = CodeBlock.builder();
    Expr low = CRC.at(1);
    Expr high = Expr.ZERO;
    for (int at = 0; at < Long.BYTES; at++) {
      Expr entry = MIXED.shift(-8 * at).cast(int.class).and("0xff").plus(256 * (7 - at));
      indexes.add(statement("int i$L = $L", at, Expr.of(2).op("*", entry)));
      low = low.xor(table().at("i" + at));
      high = high.xor(table().at("i" + at + " + 1"));
    }
    return method(
        """
        /** Returns the register after a checked range. */
        static long[] advance(long[] crc, $data:T data, int offset, int length) {
          for (; length >= 8; offset += 8, length -= 8) {
            long w = $word:L ^ crc[0];
            $indexes:L
            crc[0] = $low:L;
            crc[1] = $high:L;
          }
          return $bytewise:N(crc, data, offset, length);
        }
        """,
        Map.of("indexes", indexes.build(), "low", low, "high", high));
  }

  /**
   * Returns whether a block starts with a whole word that is XORed with the register. Without a
   * VarHandle, gathering a word only to cut it up again costs more than it saves.
   */
  private boolean mixesWord(int bytes) {
    return bytes >= registerBytes && !(spec.standalone() && source == ByteSource.ARRAY);
  }

  private CodeBlock mixWord(int bytes) {
    return fillIf(mixesWord(bytes), "$register:T w = $word:L ^ crc;");
  }

  /**
   * Returns the register after one block. The terms that wait for the register come last, so that
   * the others overlap the block before.
   */
  private Expr afterBlock(int bytes) {
    Expr table = table();
    List<Expr> terms = new ArrayList<>();
    for (int at = bytes - 1; at >= 0; at--) {
      Expr index = source.byteAt(OFFSET.plus(at));
      if (at < registerBytes) {
        index =
            mixesWord(bytes)
                ? register.toInt(MIXED.shift(-8 * at))
                : register.toInt(CRC.shift(-8 * at)).xor(index);
      }
      terms.add(entry(table, index, bytes - 1 - at));
    }
    if (bytes < registerBytes) {
      terms.add(CRC.shift(-8 * bytes));
    }
    return Expr.stack("^", terms);
  }

  private Expr afterByte(int at) {
    return CRC.shift(-8)
        .xor(entry(table(), register.toInt(CRC).xor(source.byteAt(OFFSET.plus(at))), 0));
  }

  private Expr afterAscii() {
    Expr table = table();
    List<Expr> terms = new ArrayList<>();
    for (int at = Long.BYTES - 1; at >= 0; at--) {
      Expr meets = at < format.crcBytes() ? register.toInt(CRC.shift(-8 * at)) : Expr.ZERO;
      terms.add(entry(table, meets.xor("c" + at), 7 - at));
    }
    return Expr.stack("^", terms);
  }

  /** Returns the entry for the low byte of a value, with some zero bytes after it. */
  private static Expr entry(Expr table, Expr value, int zeros) {
    return table.at(value.and("0xff").plus(256 * zeros));
  }

  private Expr table() {
    return field(
        """
        /** Entry 256 * k + b is the register, starting from zero, after byte b and k zero bytes. $halves:L */
        private static final $element:T[] T = $entries:L;
        """);
  }

  private Expr entries() {
    List<BigInteger> entries = new ArrayList<>();
    kernel.slices().forEach(entries::addAll);
    return new TableConstant(scope, owner(), register.word(), entries).initialiser("decodeTable");
  }

  private Expr blockBytes() {
    String javadoc = "The bytes that slicing takes in one step.";
    return scope.members().constant("SLICING_BLOCK_BYTES", int.class, blockBytes, javadoc);
  }
}

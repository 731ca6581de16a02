package io.crcsmith.processor.plan;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.bits.Bits;
import io.crcsmith.model.RegisterArithmetic;
import io.crcsmith.processor.spec.ModelConversions;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Says how a generated class holds the register's bits: in which order, and in an {@code int}, a
 * {@code long} or two.
 *
 * @param model the parameters
 * @param order which way round the bits are
 */
public record RegisterFormat(CrcModel model, BitOrder order) {
  /**
   * The orders that the register's bits can have. In all but {@code NORMAL} the low byte meets the
   * next byte of input.
   */
  public enum BitOrder {
    /** For {@code refIn}: the highest power is bit 0, and the register shifts right. */
    REFLECTED,
    /**
     * As the literature has it: in the low bits, shifting left. Below 8 bits it is left-aligned in
     * a byte.
     */
    NORMAL,
    /** Left-aligned with its bytes reversed, so that the same code serves as for reflected. */
    SWAPPED
  }

  /**
   * Returns the textbook format, unless the strategy has kernels that read whole little-endian
   * words.
   */
  static RegisterFormat of(CrcModel model, Strategy strategy) {
    boolean slices = strategy == Strategy.AUTO || strategy == Strategy.SLICING_TABLE;
    return new RegisterFormat(
        model, model.refIn() ? BitOrder.REFLECTED : slices ? BitOrder.SWAPPED : BitOrder.NORMAL);
  }

  /** Returns the bits of storage: 32, 64 or 128. */
  public int size() {
    return model.width() <= Integer.SIZE
        ? Integer.SIZE
        : model.width() <= Long.SIZE ? Long.SIZE : 2 * Long.SIZE;
  }

  /** Returns the low bits that the register spans, once any swap is undone. */
  public int span() {
    return switch (order) {
      case REFLECTED -> model.width();
      case NORMAL -> Math.max(model.width(), Byte.SIZE);
      case SWAPPED -> size();
    };
  }

  /** Returns the low bits of the storage that can be set. */
  public int usedBits() {
    return order == BitOrder.SWAPPED ? Byte.SIZE * crcBytes() : span();
  }

  /** Returns whether input meets the register's top bits. */
  public boolean shiftsLeft() {
    return order == BitOrder.NORMAL;
  }

  /** Returns the bytes that hold the CRC. */
  public int crcBytes() {
    return Bits.bytesFor(model.width());
  }

  /** Returns a remainder in this format. */
  public BigInteger encode(BigInteger remainder) {
    BigInteger aligned = remainder.shiftLeft(span() - model.width());
    return switch (order) {
      case REFLECTED -> Bits.reflect(remainder, model.width());
      case NORMAL -> aligned;
      case SWAPPED -> Bits.swapBytes(aligned, size() / 8);
    };
  }

  /** Returns the register after each value of {@code bits} input bits, and then some zero bytes. */
  List<BigInteger> table(int bits, int zeroBytes) {
    return LookupTables.entries(ModelConversions.parameters(model), bits, zeroBytes, this::encode);
  }

  /** Returns the finished CRC after each byte, continuing from a CRC of 0. Up to 64 bits. */
  public List<BigInteger> afterZeroCrc() {
    RegisterArithmetic arithmetic = ModelConversions.parameters(model).arithmetic();
    return IntStream.range(0, 256)
        .mapToObj(value -> Bits.unsigned(arithmetic.extendBits(0, value, Byte.SIZE)))
        .toList();
  }
}

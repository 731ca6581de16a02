package io.crcsmith.testing;

import io.crcsmith.CrcModel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;

/** A CRC a bit at a time, from the Rocksoft definition. It shares no code with the product. */
public record Oracle(
    int width, BigInteger poly, BigInteger init, boolean refIn, boolean refOut, BigInteger xorOut) {
  public static Oracle of(CrcModel model) {
    return new Oracle(
        model.width(), model.poly(), model.init(), model.refIn(), model.refOut(), model.xorOut());
  }

  /** Returns random parameters with a +1 term. */
  public static Oracle random(Random random, int width) {
    return new Oracle(
        width,
        new BigInteger(width, random).setBit(0),
        new BigInteger(width, random),
        random.nextBoolean(),
        random.nextBoolean(),
        new BigInteger(width, random));
  }

  public Oracle reflecting(boolean in, boolean out) {
    return new Oracle(width, poly, init, in, out, xorOut);
  }

  public CrcModel model() {
    return CrcModel.of(width, poly, init, refIn, refOut, xorOut);
  }

  public String line() {
    return String.format(
        Locale.ROOT,
        "width=%d poly=%#x init=%#x refin=%b refout=%b xorout=%#x",
        width,
        poly,
        init,
        refIn,
        refOut,
        xorOut);
  }

  public BigInteger crc(byte[] data) {
    return crcOfBits(data, 8L * data.length);
  }

  public BigInteger crcOfBits(byte[] data, long bitCount) {
    Register register = new Register();
    for (long bit = 0; bit < bitCount; bit++) {
      register.clock(data[(int) (bit / 8)] >> (refIn ? bit % 8 : 7 - bit % 8));
    }
    return register.value();
  }

  /** Returns the CRC of every prefix of the data, by length. */
  public IntFunction<BigInteger> prefixes(byte[] data) {
    Register[] registers = new Register[data.length + 1];
    registers[0] = new Register();
    for (int i = 0; i < data.length; i++) {
      registers[i + 1] = registers[i].copy();
      for (int bit = 0; bit < 8; bit++) {
        registers[i + 1].clock(data[i] >> (refIn ? bit : 7 - bit));
      }
    }
    return length -> registers[length].value();
  }

  /** Returns a register that has had no input. */
  public Register start() {
    return new Register();
  }

  /** Packs 0s and 1s, in the order that the register takes them, into bytes. */
  public byte[] pack(String bits) {
    byte[] data = new byte[(bits.length() + 7) / 8];
    for (int i = 0; i < bits.length(); i++) {
      data[i / 8] |= (byte) ((bits.charAt(i) - '0') << (refIn ? i % 8 : 7 - i % 8));
    }
    return data;
  }

  public byte[] frame(byte[] message, boolean littleEndian) {
    return frame(message, crc(message), littleEndian);
  }

  public byte[] frame(byte[] message, BigInteger crc, boolean littleEndian) {
    int count = (width + 7) / 8;
    byte[] frame = Arrays.copyOf(message, message.length + count);
    for (int i = 0; i < count; i++) {
      frame[message.length + (littleEndian ? i : count - 1 - i)] =
          crc.shiftRight(8 * i).byteValue();
    }
    return frame;
  }

  /** Returns a copy with these bits flipped, counted as they are sent. */
  public static byte[] flip(byte[] frame, Collection<? extends Number> bits, boolean refIn) {
    byte[] damaged = frame.clone();
    for (Number position : bits) {
      int bit = position.intValue();
      damaged[bit / 8] ^= (byte) (refIn ? 1 << bit % 8 : 0x80 >> bit % 8);
    }
    return damaged;
  }

  public static byte[] bytes(Random random, int length) {
    byte[] data = new byte[length];
    random.nextBytes(data);
    return data;
  }

  /** The register in two words; bits above the width are ignored. */
  public final class Register {
    private final long polyLow = poly.longValue();
    private final long polyHigh = poly.shiftRight(64).longValue();
    private long low = init.longValue();
    private long high = init.shiftRight(64).longValue();

    public void take(byte[] data) {
      for (byte value : data) {
        for (int bit = 0; bit < 8; bit++) {
          clock(value >> (refIn ? bit : 7 - bit));
        }
      }
    }

    public void clock(int input) {
      long feedback = -((bit(width - 1) ^ input) & 1);
      high = (high << 1 | low >>> 63) ^ (polyHigh & feedback);
      low = (low << 1) ^ (polyLow & feedback);
    }

    long bit(int index) {
      return (index < 64 ? low >>> index : high >>> (index - 64)) & 1;
    }

    Register copy() {
      Register copy = new Register();
      copy.low = low;
      copy.high = high;
      return copy;
    }

    public BigInteger value() {
      StringBuilder bits = new StringBuilder();
      for (int i = 0; i < width; i++) {
        bits.append(bit(refOut ? i : width - 1 - i));
      }
      return new BigInteger(bits.toString(), 2).xor(xorOut);
    }
  }
}

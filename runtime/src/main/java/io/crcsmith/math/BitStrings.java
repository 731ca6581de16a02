package io.crcsmith.math;

import java.math.BigInteger;

/**
 * The textbook CRC of a string of 0s and 1s of any length, highest power first: no preset, no
 * reflection, no final XOR. Any other character, or a generator of degree below 1, is an {@link
 * IllegalArgumentException}.
 */
public final class BitStrings {
  private static final int CHUNK_BITS = 4096;

  private BitStrings() {}

  /** Returns the CRC: the remainder of the message after r zeros are appended, in r bits. */
  public static String crc(String message, Polynomial generator) {
    return syndrome(message + "0".repeat(width(generator)), generator);
  }

  /** Returns the codeword: the message followed by its CRC. */
  public static String encode(String message, Polynomial generator) {
    return message + crc(message, generator);
  }

  /** Returns the remainder of a received word, in r bits. It depends on the error alone. */
  public static String syndrome(String received, Polynomial generator) {
    int width = width(generator);
    Polynomial remainder = Polynomial.ZERO;
    for (int start = 0; start < received.length(); start += CHUNK_BITS) {
      int end = Math.min(received.length(), start + CHUNK_BITS);
      for (int i = start; i < end; i++) {
        if (received.charAt(i) != '0' && received.charAt(i) != '1') {
          throw new IllegalArgumentException(
              PolynomialParser.quote(received.substring(i, i + 1))
                  + " at index "
                  + i
                  + " is not a bit; use only 0 and 1");
        }
      }
      Polynomial chunk = Polynomial.of(new BigInteger(received.substring(start, end), 2));
      remainder = remainder.shiftLeft(end - start).add(chunk).mod(generator);
    }
    return WordArithmetic.digits(remainder.toBigInteger(), 1, width);
  }

  /** Returns whether a received word is a codeword: long enough for a CRC, with syndrome 0. */
  public static boolean check(String received, Polynomial generator) {
    return syndrome(received, generator).indexOf('1') < 0
        && received.length() >= generator.degree();
  }

  private static int width(Polynomial generator) {
    if (generator.degree() < 1) {
      throw new IllegalArgumentException(
          "a generator has degree 1 or more, as 11 has; this one is " + generator);
    }
    return generator.degree();
  }
}

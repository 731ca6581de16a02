package io.crcsmith.processor.proof;

import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.frame.FrameGeometry;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * Puts a generator's factors and guarantees into words, for generated Javadoc and the command line.
 */
public final class Guarantees {
  private Guarantees() {}

  /**
   * Returns the factorisation, such as {@code (x + 1)^2 (x^2 + x + 1)}, or what kind of prime it
   * is.
   */
  public static String factors(Polynomial generator) {
    List<Polynomial> factors = generator.factors();
    if (factors.size() == 1) {
      return generator.isPrimitive() ? "irreducible and primitive" : "irreducible, not primitive";
    }
    StringJoiner product = new StringJoiner(" ");
    for (Polynomial factor : new TreeSet<>(factors)) {
      int times = Collections.frequency(factors, factor);
      product.add("(" + factor + ")" + (times > 1 ? "^" + times : ""));
    }
    return product.toString();
  }

  /** Returns the phrase for a guarantee that holds up to a length. */
  public static String upToLength(int bitErrors, Number messageBits) {
    return "every error of up to "
        + bitErrors
        + " bits with a message of up to "
        + messageBits
        + " bits";
  }

  /** Returns the kinds of error that are detected in frames of every length, each as a phrase. */
  public static List<String> atAnyLength(FrameProof proof) {
    List<String> kinds = new ArrayList<>(atAnyDistance(proof));
    if (proof.whyUnprovable().isEmpty()) {
      proof
          .shortestMissedBurst()
          .filter(miss -> miss.span() > 2)
          .ifPresent(miss -> kinds.add("every burst of up to " + (miss.span() - 1) + " bits"));
    }
    return kinds;
  }

  /** Returns the guarantees that do not depend on how far the message is from its CRC. */
  public static List<String> atAnyDistance(FrameProof proof) {
    List<String> kinds = new ArrayList<>();
    if (proof.whyUnprovable().isPresent()) {
      return kinds;
    }
    if (proof.bitErrors(1, 1).proved()) {
      kinds.add("every error of one bit");
    }
    if (proof.missedOddError().isEmpty()) {
      kinds.add("every error of an odd number of bits");
    }
    return kinds;
  }

  /**
   * Returns a message length from a generator's profile, less the bits that a frame does not send.
   * It is 0 if every frame has a longer block than that.
   */
  public static BigInteger sentBits(LengthLimit limit, FrameGeometry geometry) {
    BigInteger sent = limit.messageBits().subtract(BigInteger.valueOf(geometry.unsentBits()));
    return sent.compareTo(BigInteger.valueOf(8L * geometry.fixedBlockBytes())) < 0
        ? BigInteger.ZERO
        : sent;
  }
}

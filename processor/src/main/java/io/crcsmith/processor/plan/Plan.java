package io.crcsmith.processor.plan;

import io.crcsmith.analysis.LengthLimit;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Says how one generated class computes: its kernels, and the input lengths at which each is used.
 *
 * @param format where the register's bits are held
 * @param base how a single byte is taken, and so any input that is too short for a tier
 * @param tiers faster kernels, by ascending length
 * @param coldBytes how much input the base takes before a tier that must be loaded is used
 * @param nativeConstants the constants of the optional native kernel; none if the class cannot use
 *     it
 * @param profile the Hamming distances that were cheap to prove, for the Javadoc
 */
public record Plan(
    RegisterFormat format,
    StepPlan base,
    List<Tier> tiers,
    int coldBytes,
    List<BigInteger> nativeConstants,
    List<LengthLimit> profile) {
  /** A kernel, and the least lengths in bytes for which an array and a buffer use it. */
  public record Tier(int from, int buffersFrom, KernelPlan kernel) {
    /** Stands for the length of a tier that buffers do not use. */
    public static final int NEVER = -1;

    Tier(int from, KernelPlan kernel) {
      this(from, from, kernel);
    }
  }

  /** Returns the kernel of one kind, if a tier has one. */
  public <K extends KernelPlan> Optional<K> kernel(Class<K> kind) {
    for (Tier tier : tiers) {
      if (kind.isInstance(tier.kernel())) {
        return Optional.of(kind.cast(tier.kernel()));
      }
    }
    return Optional.empty();
  }
}

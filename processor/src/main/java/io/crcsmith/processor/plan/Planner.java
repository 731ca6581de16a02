package io.crcsmith.processor.plan;

import io.crcsmith.CrcModel;
import io.crcsmith.Strategy;
import io.crcsmith.analysis.ErrorAnalysis;
import io.crcsmith.analysis.LengthLimit;
import io.crcsmith.bits.Bits;
import io.crcsmith.clmul.FoldConstants;
import io.crcsmith.math.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Picks the kernels for a model and a strategy. One planner serves a whole compilation. */
public final class Planner {
  /** The shortest step of the slicing kernel. */
  private static final int SLICES_FROM = 4;

  /**
   * The input that a class takes before it loads its faster kernels. Loading the slices takes
   * milliseconds, about what the interpreter needs for this much input with the byte table. A
   * program that sums less never pays for them.
   */
  private static final int COLD_BYTES = 64 * 1024;

  /** Below this length the JDK's CRC32 goes a byte at a time, and slicing is faster. */
  private static final int CRC32_FROM = 16;

  /** The JDK's CRC32C has an instruction for any length, and overtakes slicing here. */
  private static final int CRC32C_FROM = 8;

  /**
   * Creating the JDK's {@code CRC32C} by reflection takes about as long as slicing this many bytes.
   */
  private static final int REFLECTIVE_CRC32C_FROM = 48;

  /**
   * The shortest input for the JDK's CRC if init is not all ones. An init other than the JDK's own
   * costs four slow bytes, which this much input makes up for.
   */
  private static final int JDK_OTHER_INIT_FROM = 48;

  /**
   * The fold's driver copies a short buffer to an array. That only ties with slicing it in place at
   * 64 bytes, and is ahead at 128.
   */
  private static final int COPY_BUFFERS_FROM = 80;

  /** Keeps the proofs for one class's Javadoc to a few milliseconds. */
  private static final long JAVADOC_SEARCH_LIMIT = 1 << 18;

  private static final int JAVADOC_DISTANCE = 6;

  /** Many models share a generator, and these cached results depend only on the generator. */
  private final Map<Polynomial, KernelPlan.Fold> folds = new HashMap<>();

  private final Map<Polynomial, List<LengthLimit>> profiles = new HashMap<>();

  /** Starts with nothing remembered. */
  public Planner() {}

  /** Where a class goes, which limits its kernels. */
  public enum Target {
    /** The class runs beside the runtime jar. */
    RUNTIME,
    /** The class runs on any JVM from Java 8, with no jar, and so with no fold. */
    STANDALONE,
    /** The class needs no jar, and is source that people commit and review. */
    COMMITTED
  }

  /** Returns the plan, which is the same on every run. */
  public Plan plan(CrcModel model, Strategy strategy, Target target) {
    boolean standalone = target != Target.RUNTIME;
    RegisterFormat format = RegisterFormat.of(model, strategy);
    StepPlan base =
        switch (strategy) {
          case SHIFT_REGISTER ->
              target == Target.COMMITTED && model.width() <= Long.SIZE
                  ? new StepPlan.BitLoop()
                  : ShiftPlanner.forByte(format);
          case NIBBLE_TABLE -> new StepPlan.Table(4, format.table(4, 0));
          case AUTO, BYTE_TABLE, SLICING_TABLE -> new StepPlan.Table(8, format.table(8, 0));
        };
    List<Plan.Tier> tiers = new ArrayList<>();
    if (strategy == Strategy.SHIFT_REGISTER
        && model.width() <= Long.SIZE
        && target != Target.COMMITTED) {
      tiers.add(new Plan.Tier(Long.BYTES, ShiftPlanner.forWord(model)));
    }
    if (strategy == Strategy.AUTO || strategy == Strategy.SLICING_TABLE) {
      tiers.add(slices(format));
    }
    if (strategy == Strategy.AUTO && model.width() <= Long.SIZE) {
      if (standalone) {
        jdk(model).ifPresent(tier -> tiers.add(withoutRuntime(tier, tiers.get(0))));
      } else {
        tiers.add(jdk(model).orElseGet(() -> fold(model)));
      }
    }
    List<BigInteger> nativeConstants =
        strategy == Strategy.AUTO && model.width() <= Long.SIZE && !standalone
            ? Arrays.stream(
                    FoldConstants.of(model.width(), model.poly().longValue(), model.refIn()))
                .mapToObj(Bits::unsigned)
                .toList()
            : List.of();
    List<LengthLimit> profile =
        profiles.computeIfAbsent(
            model.generator(),
            generator ->
                ErrorAnalysis.of(generator)
                    .withSearchLimit(JAVADOC_SEARCH_LIMIT)
                    .profile(JAVADOC_DISTANCE));
    return new Plan(
        format,
        base,
        List.copyOf(tiers),
        strategy == Strategy.AUTO ? COLD_BYTES : 0,
        nativeConstants,
        profile);
  }

  private static Plan.Tier slices(RegisterFormat format) {
    boolean wide = format.size() > Long.SIZE;
    KernelPlan kernel =
        new KernelPlan.Slices(
            IntStream.range(0, wide ? 8 : 16).mapToObj(k -> format.table(8, k)).toList());
    return new Plan.Tier(wide ? Long.BYTES : SLICES_FROM, kernel);
  }

  private static Optional<Plan.Tier> jdk(CrcModel model) {
    int least = model.init().bitCount() == Integer.SIZE ? 0 : JDK_OTHER_INIT_FROM;
    if (model.refIn() && model.generator().equals(Polynomial.of(0x104c11db7L))) {
      return Optional.of(
          new Plan.Tier(Math.max(least, CRC32_FROM), new KernelPlan.Jdk(CRC32.class)));
    }
    if (model.refIn() && model.generator().equals(Polynomial.of(0x11edc6f41L))) {
      return Optional.of(
          new Plan.Tier(Math.max(least, CRC32C_FROM), new KernelPlan.Jdk(CRC32C.class)));
    }
    return Optional.empty();
  }

  /**
   * Returns the JDK's tier for Java 8 and Android, where CRC32C is missing and CRC32 takes no
   * buffer.
   */
  private static Plan.Tier withoutRuntime(Plan.Tier jdk, Plan.Tier slices) {
    return jdk.kernel().equals(new KernelPlan.Jdk(CRC32.class))
        ? new Plan.Tier(jdk.from(), Plan.Tier.NEVER, jdk.kernel())
        : new Plan.Tier(
            Math.max(jdk.from(), REFLECTIVE_CRC32C_FROM),
            Plan.Tier.NEVER,
            new KernelPlan.OptionalCrc32c((KernelPlan.Slices) slices.kernel()));
  }

  private Plan.Tier fold(CrcModel model) {
    KernelPlan.Fold fold = folds.computeIfAbsent(model.generator(), FoldPlanner::plan);
    return new Plan.Tier(fold.bytesFrom(), Math.min(fold.bytesFrom(), COPY_BUFFERS_FROM), fold);
  }
}

package io.crcsmith.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link DuelBenchmark} under JMH, a fresh JVM for each duel. */
final class Duels {
  private static final TimeValue ITERATION = TimeValue.milliseconds(25);

  /** Or each fork would warn of JMH's Unsafe, and of native code. Java 17 accepts both. */
  private static final List<String> QUIET =
      List.of("-Dsun.misc.unsafe.memory.access=allow", "--enable-native-access=ALL-UNNAMED");

  /**
   * The outcome of a duel.
   *
   * @param ours the median throughput of the first subject, in GB/s
   * @param theirs that of the second
   * @param ratio the median ratio between neighbouring iterations
   */
  record Outcome(double ours, double theirs, double ratio) {}

  private final int pairs;
  private final int forks;

  private final String java;
  private final String kernel;

  /** Runs in pure Java, on {@link Jvm#benchmarked}. */
  Duels(boolean quick) {
    this(quick ? 10 : 16, quick ? 1 : 3, Jvm.benchmarked(), "off");
  }

  private Duels(int pairs, int forks, String java, String kernel) {
    this.pairs = pairs;
    this.forks = forks;
    this.java = java;
    this.kernel = kernel;
  }

  /** Returns the same with the native kernel, by a value of {@code crcsmith.native}. */
  Duels withKernel(String setting) {
    return new Duels(pairs, forks, java, setting);
  }

  Outcome run(String ours, String theirs, int size, String... jvmFlags) {
    return run(ours, theirs, size, 0, jvmFlags);
  }

  Outcome run(String ours, String theirs, int size, int crowd, String... jvmFlags) {
    Options options =
        new OptionsBuilder()
            .include(DuelBenchmark.class.getName())
            .param("ours", ours)
            .param("theirs", theirs)
            .param("size", Integer.toString(size))
            .param("crowd", Integer.toString(crowd))
            .jvm(java)
            .jvmArgs(
                Stream.of(
                        QUIET,
                        List.of("-Dcrcsmith.native=" + kernel),
                        Stream.of(IsaL.LIBRARY, OtherClassPath.RELEASED)
                            .map(name -> "-D" + name + "=" + System.getProperty(name, ""))
                            .toList(),
                        List.of(jvmFlags))
                    .flatMap(List::stream)
                    .toArray(String[]::new))
            .forks(forks)
            .warmupIterations(40)
            .warmupTime(ITERATION)
            .measurementIterations(2 * pairs)
            .measurementTime(ITERATION)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    double[] speeds;
    try {
      speeds =
          new Runner(options)
              .runSingle().getBenchmarkResults().stream()
                  .flatMap(fork -> fork.getIterationResults().stream())
                  .mapToDouble(iteration -> iteration.getPrimaryResult().getScore() * size / 1e9)
                  .toArray();
    } catch (RunnerException e) {
      throw new IllegalStateException(ours + " against " + theirs + " failed", e);
    }
    for (int i = 0; i < speeds.length; i++) {
      speeds[i] *= StreamSubjects.isStream(i % 2 == 0 ? ours : theirs) ? StreamSubjects.PASSES : 1;
    }
    int count = speeds.length / 2;
    return new Outcome(
        median(IntStream.range(0, count).mapToDouble(i -> speeds[2 * i]).toArray()),
        median(IntStream.range(0, count).mapToDouble(i -> speeds[2 * i + 1]).toArray()),
        median(
            IntStream.range(0, count)
                .mapToDouble(i -> speeds[2 * i] / speeds[2 * i + 1])
                .toArray()));
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}

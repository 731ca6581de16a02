package io.crcsmith.examples.bench;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link DuelBenchmark} under JMH, a fresh JVM for each duel. */
final class Duels {
  private static final TimeValue ITERATION = TimeValue.milliseconds(25);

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

  Duels(boolean quick) {
    this.pairs = quick ? 10 : 16;
    this.forks = quick ? 1 : 3;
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
            .jvmArgs(jvmFlags)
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

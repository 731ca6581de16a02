package io.crcsmith.cli.divide;

import io.crcsmith.math.BitStrings;
import io.crcsmith.math.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Formats the steps of a division, both as long division on paper and as the clocks of a shift
 * register.
 */
final class DivisionSteps {
  /**
   * One bit brought down.
   *
   * @param window the last remainder followed by that bit
   * @param subtracts whether the generator goes into it
   * @param remainder what is left
   */
  private record Step(String window, boolean subtracts, String remainder) {}

  private DivisionSteps() {}

  static List<String> longDivision(String bits, Polynomial generator) {
    String divisor = generator.toBitString();
    int degree = generator.degree();
    String dividend = "0".repeat(Math.max(0, degree + 1 - bits.length())) + bits;
    List<Step> steps = steps(dividend, generator).subList(degree, dividend.length());
    int margin = divisor.length() + " ) ".length();
    List<String> lines = new ArrayList<>();
    lines.add(
        " ".repeat(margin + degree)
            + steps.stream().map(step -> step.subtracts ? "1" : "0").collect(Collectors.joining()));
    lines.add(" ".repeat(margin - 2) + "-".repeat(dividend.length() + 2));
    lines.add(divisor + " ) " + dividend);
    for (int i = 0; i < steps.size(); i++) {
      String indent = " ".repeat(margin + i);
      lines.add(indent + (steps.get(i).subtracts ? divisor : "0".repeat(divisor.length())));
      lines.add(indent + "-".repeat(divisor.length()));
      lines.add(
          indent + " " + (i + 1 < steps.size() ? steps.get(i + 1).window : steps.get(i).remainder));
    }
    return lines;
  }

  static List<String> register(String bits, Polynomial generator) {
    String format = "%5s  %2s  %8s  %s";
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            format, "clock", "in", "feedback", "stages " + (generator.degree() - 1) + " to 0"));
    lines.add(String.format(format, 0, "", "", "0".repeat(generator.degree())));
    List<Step> steps = steps(bits, generator);
    for (int i = 0; i < steps.size(); i++) {
      lines.add(
          String.format(
              format,
              i + 1,
              bits.charAt(i),
              steps.get(i).subtracts ? 1 : 0,
              steps.get(i).remainder));
    }
    return lines;
  }

  private static List<Step> steps(String bits, Polynomial generator) {
    List<Step> steps = new ArrayList<>();
    String remainder = "0".repeat(generator.degree());
    for (int i = 0; i < bits.length(); i++) {
      String window = remainder + bits.charAt(i);
      remainder = BitStrings.syndrome(window, generator);
      steps.add(new Step(window, window.startsWith("1"), remainder));
    }
    return steps;
  }
}

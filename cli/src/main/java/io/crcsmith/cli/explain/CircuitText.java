package io.crcsmith.cli.explain;

import io.crcsmith.math.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws the dividing shift register in ASCII, in as many rows as it needs. */
final class CircuitText {
  private static final int COLUMNS = 66;

  private CircuitText() {}

  static List<String> draw(Polynomial generator) {
    List<String> lines = new ArrayList<>();
    int stage = 0;
    while (stage < generator.degree()) {
      StringBuilder wire = new StringBuilder(stage == 0 ? "  in --" : "  ...--");
      List<Integer> taps = new ArrayList<>();
      for (; stage < generator.degree() && wire.length() < COLUMNS; stage++) {
        if (generator.hasTerm(stage)) {
          taps.add(wire.length() + 2);
          wire.append(">(+)-");
        }
        wire.append(">[").append(stage).append("]-");
      }
      boolean last = stage == generator.degree();
      int end = wire.length() + 1;
      char[] bus = " ".repeat(end + 1).toCharArray();
      char[] drops = bus.clone();
      if (!taps.isEmpty() || last) {
        Arrays.fill(bus, taps.isEmpty() ? end : taps.get(0), end + 1, '-');
        for (int tap : taps) {
          bus[tap] = '+';
          drops[tap] = 'v';
        }
        bus[end] = last ? '+' : '<';
        drops[end] = last ? '|' : ' ';
        lines.add(new String(bus) + " feedback");
        lines.add(new String(drops).stripTrailing());
      }
      lines.add(wire + (last ? "-+" : "..."));
      if (!last) {
        lines.add("");
      }
    }
    return lines;
  }
}

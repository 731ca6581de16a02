package io.crcsmith.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Draws throughput against size, both on log scales. Curves come in pairs that share a colour. */
final class Chart {
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");
  private static final int LEFT = 60;
  private static final int BOTTOM = 370;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String draw(Map<String, Map<Integer, Double>> curves) {
    Chart chart = new Chart();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 420' font-family='sans-serif'"
            + " font-size='13'>");
    chart.add("<rect width='760' height='420' fill='white'/>");
    chart.add(
        "<text x='12' y='20'>GB/s</text><text x='400' y='410' text-anchor='middle'>message"
            + " size</text>");
    for (double speed : new double[] {0.2, 0.5, 1, 2, 5, 10, 20, 50}) {
      chart.add("<path d='M%d %.1fH730' stroke='#ddd'/>", LEFT, y(speed));
      chart.add(
          "<text x='%d' y='%.1f' text-anchor='end'>%s</text>",
          LEFT - 8,
          y(speed) + 4,
          speed < 1 ? Double.toString(speed) : Integer.toString((int) speed));
    }
    for (int size : new int[] {1, 8, 64, 1 << 10, 1 << 13, 1 << 16, 1 << 20, 1 << 23, 1 << 26}) {
      chart.add("<path d='M%.1f 30V%d' stroke='#ddd'/>", x(size), BOTTOM);
      chart.add(
          "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
          x(size), BOTTOM + 18, Throughput.bytes(size));
    }
    int index = 0;
    for (Map.Entry<String, Map<Integer, Double>> curve : curves.entrySet()) {
      chart.curve(index++, curve.getKey(), curve.getValue());
    }
    return chart.svg + "</svg>\n";
  }

  private void curve(int index, String name, Map<Integer, Double> speeds) {
    String style =
        "fill='none' stroke='"
            + COLOURS.get(index / 2 % COLOURS.size())
            + (index % 2 == 0 ? "' stroke-width='2.5'" : "' stroke-dasharray='5 4'");
    String points =
        speeds.entrySet().stream()
            .map(
                point ->
                    String.format(Locale.ROOT, "%.1f,%.1f", x(point.getKey()), y(point.getValue())))
            .collect(Collectors.joining(" "));
    add("<polyline points='%s' %s/>", points, style);
    add(
        "<path d='M490 %dh28' %s/><text x='525' y='%d'>%s</text>",
        264 + 17 * index, style, 268 + 17 * index, name);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  private static double x(int size) {
    return LEFT + 670 * Math.log(size) / Math.log(1 << 26);
  }

  private static double y(double speed) {
    return BOTTOM - 340 * Math.log(speed / 0.1) / Math.log(800);
  }
}

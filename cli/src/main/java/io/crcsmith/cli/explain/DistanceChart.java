package io.crcsmith.cli.explain;

import io.crcsmith.analysis.LengthLimit;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/**
 * Draws Hamming distance against message length as SVG. Only numbers and catalogue names go into
 * it.
 */
final class DistanceChart {
  /** A palette that stays apart for colour-blind readers. */
  static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#888888");

  private static final int LEFT = 56;
  private static final int RIGHT = 730;
  private static final int TOP = 36;
  private static final int BOTTOM = 380;
  private static final int MIN_OCTAVES = 8;
  private static final int MAX_OCTAVES = 34;

  /** A generator's name, and its longest message for each distance from 3 up. */
  record Curve(String name, List<LengthLimit> profile, int floor) {}

  private final StringBuilder svg = new StringBuilder();
  private final List<Curve> curves;
  private final int octaves;
  private final int highest;

  private DistanceChart(List<Curve> curves) {
    this.curves = curves;
    this.octaves =
        Math.max(
            MIN_OCTAVES,
            Math.min(
                MAX_OCTAVES,
                1
                    + curves.stream()
                        .mapToInt(curve -> curve.profile.get(0).messageBits().bitLength())
                        .max()
                        .orElseThrow()));
    this.highest =
        1
            + curves.stream()
                .flatMap(curve -> curve.profile.stream())
                .filter(limit -> limit.covers(1))
                .mapToInt(LengthLimit::distance)
                .max()
                .orElse(2);
  }

  static String draw(List<Curve> curves) {
    return new DistanceChart(curves).draw();
  }

  private String draw() {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='760' height='450' viewBox='0 0 760 450'"
            + " font-family='sans-serif' font-size='13'>");
    add("<rect width='760' height='450' fill='white'/>");
    add(
        "<text x='12' y='22' font-size='15'>Hamming distance: every error of fewer bits is"
            + " detected</text>");
    add(
        "<text x='%d' y='420' text-anchor='middle'>message length in bits, without the CRC</text>",
        (LEFT + RIGHT) / 2);
    for (int distance = 1; distance < highest; distance++) {
      add(
          "<path d='M%d %.1fH%d' stroke='#e4e4e4'/><text x='%d' y='%.1f'"
              + " text-anchor='end'>%d</text>",
          LEFT, y(distance), RIGHT, LEFT - 8, y(distance) + 4, distance);
    }
    for (int octave = 0; octave <= octaves; octave += (octaves + 11) / 12) {
      double x = x(BigInteger.ONE.shiftLeft(octave));
      add(
          "<path d='M%.1f %dV%d' stroke='#e4e4e4'/><text x='%1$.1f' y='%d'"
              + " text-anchor='middle'>%d%s</text>",
          x,
          TOP,
          BOTTOM,
          BOTTOM + 18,
          1 << (octave % 10),
          List.of("", "Ki", "Mi", "Gi").get(octave / 10));
    }
    for (int i = 0; i < curves.size(); i++) {
      curve(i);
    }
    if (curves.stream()
        .flatMap(curve -> curve.profile.stream())
        .anyMatch(limit -> !limit.exact())) {
      add(
          "<text x='12' y='442' fill='#555'>Dashed: at least this; the search reached its"
              + " bound.</text>");
    }
    return svg + "</svg>\n";
  }

  private void curve(int index) {
    Curve curve = curves.get(index);
    String style = "fill='none' stroke-width='2' stroke='" + COLOURS.get(index) + "'";
    // Curves often coincide, so each is drawn a little apart.
    double apart = 3 * (index - (curves.size() - 1) / 2.0);
    double x = LEFT;
    double y = Double.NaN;
    boolean exact = true;
    for (int i = curve.profile.size() - 1; i >= -1 && x < RIGHT; i--) {
      double end = i < 0 ? RIGHT : x(curve.profile.get(i).messageBits());
      double level = y(i < 0 ? curve.floor : curve.profile.get(i).distance()) + apart;
      if (end > x) {
        add(
            "<path d='M%.1f %.1fV%.1fH%.1f' %s%s/>",
            x,
            Double.isNaN(y) ? level : y,
            level,
            end,
            style,
            exact ? "" : " stroke-dasharray='5 3'");
        x = end;
        y = level;
      }
      exact = i < 0 || curve.profile.get(i).exact();
    }
    add(
        "<path d='M500 %dh26' %s/><text x='534' y='%d'>%s</text>",
        TOP + 14 + 18 * index, style, TOP + 18 + 18 * index, curve.name);
  }

  private double x(BigInteger bits) {
    return LEFT
        + (RIGHT - LEFT)
            * Math.min(1, Math.log(Math.max(1, bits.doubleValue())) / Math.log(2) / octaves);
  }

  private double y(int distance) {
    return BOTTOM - (BOTTOM - TOP) * (distance - 0.5) / (highest - 0.5);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}

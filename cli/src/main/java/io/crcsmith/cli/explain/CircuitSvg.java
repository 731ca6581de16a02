package io.crcsmith.cli.explain;

import io.crcsmith.math.Notation;
import io.crcsmith.math.Polynomial;
import java.util.Locale;
import java.util.stream.IntStream;

/** Draws the dividing shift register as SVG. Only numbers go into it. */
final class CircuitSvg {
  private static final int STAGES_PER_ROW = 16;
  private static final int LONGEST_TITLE = 16;
  private static final int STAGE = 54;
  private static final int TAP = 40;
  private static final int ROW = 104;
  private static final int LEFT = 76;
  private static final int TOP = 124;

  /** The feedback runs this far above its row. */
  private static final int BUS = 46;

  private static final String FEEDBACK = "#c2410c";

  private final Polynomial generator;
  private final StringBuilder svg = new StringBuilder();
  private final int rows;

  /** Where the feedback rises from the last stage to every row. */
  private final int riser;

  private CircuitSvg(Polynomial generator) {
    this.generator = generator;
    this.rows = (generator.degree() + STAGES_PER_ROW - 1) / STAGES_PER_ROW;
    this.riser =
        LEFT
            + 36
            + IntStream.range(0, rows)
                .map(
                    row ->
                        stages(row)
                            .map(stage -> generator.hasTerm(stage) ? STAGE + TAP : STAGE)
                            .sum())
                .max()
                .orElseThrow();
  }

  static String draw(Polynomial generator) {
    return new CircuitSvg(generator).draw();
  }

  private String draw() {
    int width = Math.max(riser + 30, 580);
    int height = TOP + ROW * (rows - 1) + 44;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='14' text-anchor='middle'>",
        width, height);
    add("<rect width='%d' height='%d' fill='white'/>", width, height);
    String title =
        generator.weight() <= LONGEST_TITLE
            ? superscripts(generator.toString())
            : Notation.NORMAL.format(generator) + ", width " + generator.degree();
    add("<text x='20' y='30' text-anchor='start' font-size='18'>%s</text>", title);
    add(
        "<text x='20' y='52' text-anchor='start' fill='#555'>Clock in the message, then %d zeros."
            + " The stages then hold the remainder.</text>",
        generator.degree());
    add("<text x='34' y='%d'>input</text>", TOP + 5);
    for (int row = 0; row < rows; row++) {
      row(row);
    }
    return svg + "</svg>\n";
  }

  private static String superscripts(String algebra) {
    return algebra
        .replaceAll("\\^(\\d+)", "<tspan dy='-7' font-size='12'>$1</tspan>")
        .replace("</tspan> +", "</tspan><tspan dx='6' dy='7'>+</tspan>");
  }

  private void row(int row) {
    int y = TOP + ROW * row;
    int x = LEFT - 18;
    for (int stage : stages(row).toArray()) {
      if (generator.hasTerm(stage)) {
        arrow(x, x + 18, y);
        add(
            "<circle cx='%d' cy='%d' r='11' fill='white' stroke='%s' stroke-width='1.5'/>",
            x + 29, y, FEEDBACK);
        add(
            "<path d='M%d %dh14m-7 -7v14M%d %dV%dH%dV%d' fill='none' stroke='%s'"
                + " stroke-width='1.5'/>",
            x + 22, y, x + 29, y - 18, y - BUS, riser, TOP + ROW * (rows - 1), FEEDBACK);
        add("<path d='M%d %dl-4 -8h8z' fill='%s'/>", x + 29, y - 11, FEEDBACK);
        x += TAP;
      }
      arrow(x, x + 18, y);
      add(
          "<rect x='%d' y='%d' width='36' height='34' rx='3' fill='#e8f1fb' stroke='#1d4e89'"
              + " stroke-width='1.5'/>",
          x + 18, y - 17);
      add("<text x='%d' y='%d'>%d</text>", x + 36, y + 5, stage);
      x += STAGE;
    }
    if (row == rows - 1) {
      add("<path d='M%d %dH%d' stroke='%s' stroke-width='1.5'/>", x, y, riser, FEEDBACK);
      add(
          "<text x='%d' y='%d' text-anchor='end' fill='%s'>feedback</text>",
          riser + 18, y + 32, FEEDBACK);
    } else {
      add(
          "<path d='M%d %dh18v36H%dV%dh14' fill='none' stroke='black' stroke-width='1.5'/>",
          x, y, LEFT - 32, y + ROW);
    }
  }

  private IntStream stages(int row) {
    return IntStream.range(
        row * STAGES_PER_ROW, Math.min(generator.degree(), (row + 1) * STAGES_PER_ROW));
  }

  private void arrow(int from, int to, int y) {
    add(
        "<path d='M%d %dH%d' stroke='black' stroke-width='1.5'/><path d='M%d %2$dl-8 -4v8z'/>",
        from, y, to - 6, to);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}

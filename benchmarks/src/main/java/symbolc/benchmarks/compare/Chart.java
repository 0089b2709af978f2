package symbolc.benchmarks.compare;

import static symbolc.benchmarks.compare.Standings.format;

import java.util.List;
import java.util.OptionalDouble;
import symbolc.runtime.Fault;

/**
 * Draws speed-ups as SVG bars on a logarithmic axis, to the right of 1 where ours is faster. There
 * is no background, and the colours are middle tones that show on white and on black.
 */
final class Chart {
  private static final String INK = "#777c85";
  private static final String FASTER = "#2f81d6";
  private static final String SLOWER = "#d2691e";
  private static final int ROW = 22;
  private static final int MARGIN = 12;
  private static final int LETTER = 8;
  private static final int PLOT = 440;
  private static final int FIGURES = 230;
  private static final int MOST_TICKS = 8;

  private final StringBuilder body = new StringBuilder();
  private final int left;

  /** The ends of the axis, as powers of two. */
  private final int least;

  private final int most;
  private int y = MARGIN;

  private Chart(List<Result.Timed> rows) {
    left =
        2 * MARGIN + LETTER * rows.stream().mapToInt(r -> r.name().length()).reduce(14, Math::max);
    var powers = rows.stream().mapToDouble(row -> power(row.ratio())).summaryStatistics();
    least = (int) Math.floor(Math.min(0, powers.getMin()));
    most = (int) Math.ceil(Math.max(1, powers.getMax()));
  }

  static String draw(List<Standings> groups) {
    Chart chart = new Chart(groups.stream().flatMap(group -> group.counted().stream()).toList());
    for (Standings group : groups) {
      if (!group.counted().isEmpty()) {
        chart.group(group);
      }
    }
    chart.text(chart.left + PLOT / 2.0, "middle", false, "times as fast as the peer");
    return format(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        role="img" font-family="sans-serif" font-size="13" fill="%3$s">
        <title>How many times as fast as the peer symbolc is</title>
        %4$s</svg>
        """,
        chart.left + PLOT + FIGURES, chart.y + ROW + MARGIN, INK, chart.body);
  }

  private void group(Standings group) {
    text(MARGIN, "start", true, group.title());
    y += ROW;
    int top = y;
    for (Result.Timed row : group.counted()) {
      bar(row.name(), row.ratio(), false, format(" (%.3f s / %.3f s)", row.peer(), row.ours()));
    }
    OptionalDouble mean = group.mean();
    if (mean.isPresent()) {
      bar("geometric mean", mean.getAsDouble(), true, "");
    }
    int step = 1 + (most - least - 1) / MOST_TICKS;
    for (int tick = least / step * step; tick <= most; tick += step) {
      body.append(
          format(
              "<path d=\"M%.1f %dV%d\" stroke=\"%s\" opacity=\"%s\"/>\n",
              x(tick), top, y, INK, tick == 0 ? "1" : "0.3"));
      text(x(tick), "middle", false, (tick < 0 ? "1/" : "") + (1L << Math.abs(tick)));
    }
    y += ROW;
  }

  private void bar(String name, double ratio, boolean bold, String detail) {
    double end = x(power(ratio));
    text(left - MARGIN, "end", bold, name);
    body.append(
        format(
            "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>\n",
            Math.min(end, x(0)),
            y + 4,
            Math.abs(end - x(0)),
            ROW - 8,
            ratio <= 1 ? FASTER : SLOWER));
    text(left + PLOT + MARGIN, "start", bold, format("%.2f×", 1 / ratio) + detail);
    y += ROW;
  }

  private void text(double x, String anchor, boolean bold, String text) {
    body.append(
        format(
            "<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\"%s>%s</text>\n",
            x, y + 16, anchor, bold ? " font-weight=\"bold\"" : "", escape(text)));
  }

  private double x(double power) {
    return left + PLOT * (power - least) / (most - least);
  }

  private static double power(double ratio) {
    return -Math.log(ratio) / Math.log(2);
  }

  private static String escape(String text) {
    return Fault.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}

package report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The code under test: a stand-in for an engine, which prints as Spark does. */
public final class Report {
  private Report() {}

  /** Lays out a header and rows whose cells are separated by semicolons. */
  public static String show(String... rows) {
    List<String[]> cells = Arrays.stream(rows).map(row -> row.split(";")).toList();
    int[] widths = new int[cells.get(0).length];
    StringBuilder border = new StringBuilder("+");
    for (int i = 0; i < widths.length; i++) {
      widths[i] = 3;
      for (String[] row : cells) {
        widths[i] = Math.max(widths[i], row[i].length());
      }
      border.append("-".repeat(widths[i])).append('+');
    }
    border.append('\n');
    StringBuilder out = new StringBuilder(border);
    for (String[] row : cells) {
      for (int i = 0; i < widths.length; i++) {
        out.append('|').append(" ".repeat(widths[i] - row[i].length())).append(row[i]);
      }
      out.append("|\n").append(row == cells.get(0) ? border : "");
    }
    return out.append(border).toString();
  }

  /** Two weeks of sales, with a better seventh day. */
  public static String dailySales() {
    return show(
        IntStream.rangeClosed(0, 14)
            .mapToObj(day -> day == 0 ? "day;sales" : day + ";" + (day == 7 ? 75 : day * 10))
            .toArray(String[]::new));
  }
}

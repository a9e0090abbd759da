package showtable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** One call of assertTable. */
final class Assertion {
  /** How many rows more than expected are fetched. */
  private static final int SPARE_ROWS = 1000;

  /** Two frames with more rows than this are matched inside Spark. */
  private static final int LARGE_ROWS = 10_000;

  private final Dataset<Row> actual;
  private final String zone;
  private final ObjectNode request = Bridge.object();
  private final ObjectNode frames = request.putObject("frames");
  private final ArrayNode partial = request.putArray("partial");

  Assertion(Dataset<?> actual, Options options) {
    this.actual = rowsOf(actual, "actual");
    zone = Frames.zoneOf(actual.sparkSession());
    request.put("zone", zone);
    request.set("options", Objects.requireNonNull(options, "the options are null").fields);
  }

  void against(Table expected) {
    Objects.requireNonNull(expected, "the expected table is null");
    againstTable(expected.reading(zone).put("borrow", true));
  }

  void against(Dataset<?> given) {
    Dataset<Row> expected = rowsOf(given, "expected");
    ObjectNode origin = Table.originOf(given);
    if (origin != null) {
      againstTable(origin);
      return;
    }
    int count = fetch("expected", expected, LARGE_ROWS);
    if (partial.size() > 0) {
      partial.removeAll();
      conclude(new LargeFrames(actual, expected, request).compare());
      return;
    }
    fetch("actual", actual, count + SPARE_ROWS);
    judge();
  }

  private void againstTable(ObjectNode reading) {
    String text = reading.get("text").asText();
    int lines = text.isEmpty() ? 0 : text.split("\n").length;
    request.set("table", reading);
    fetch("actual", actual, lines + SPARE_ROWS);
    judge();
  }

  private static Dataset<Row> rowsOf(Dataset<?> dataset, String side) {
    if (Objects.requireNonNull(dataset, "the " + side + " Dataset is null").isStreaming()) {
      throw new IllegalArgumentException(
          "a streaming Dataset cannot be compared; write it to a memory sink first");
    }
    return dataset.toDF();
  }

  /** Adds at most limit rows to the request, and returns their number. */
  private int fetch(String side, Dataset<Row> frame, int limit) {
    ObjectNode fetched = Frames.fetch(frame, limit + 1);
    ArrayNode rows = (ArrayNode) fetched.get("rows");
    if (rows.size() > limit) {
      rows.remove(limit);
      partial.add(side);
    }
    frames.set(side, fetched);
    return rows.size();
  }

  private void judge() {
    request.putObject("use").put("attempt", Callers.attempt());
    request.put("jar", Callers.locationOf(Assertion.class)).set("stack", Callers.stack());
    conclude(Bridge.SHARED.call("assert", request));
  }

  private static void conclude(JsonNode reply) {
    if (!reply.get("equal").asBoolean()) {
      String message = reply.path("summary").asText() + "\n" + reply.path("text").asText();
      throw Callers.blame(new AssertionError(message.trim()));
    }
  }
}

package showtable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Compares two frames inside Spark, by the binary's plan. See spark_match.go in the bridge. */
final class LargeFrames {
  private final ObjectNode request;
  private final ObjectNode frames;
  private final Dataset<Row> actual;
  private final Dataset<Row> expected;

  /** Takes a request that has the options and the zone. */
  LargeFrames(Dataset<Row> actual, Dataset<Row> expected, ObjectNode request) {
    this.request = request;
    this.frames = request.putObject("frames");
    this.actual = describe("actual", actual);
    this.expected = describe("expected", expected);
  }

  private Dataset<Row> describe(String side, Dataset<Row> frame) {
    Dataset<Row> sendable = Frames.byPosition(Frames.project(frame, Bridge.object()));
    frames.set(side, Frames.describe(sendable, frame.columns()));
    return sendable;
  }

  /** Returns the verdict, as a reply. */
  JsonNode compare() {
    JsonNode schemas = Bridge.SHARED.call("match", request);
    if (!schemas.get("equal").asBoolean()) {
      return schemas;
    }
    long count = expected.count();
    long most = 2 * count;
    if (most < Integer.MAX_VALUE && actual.limit((int) most + 1).count() > most) {
      String summary = "expected %,d rows, but the actual frame has more than %,d";
      return Bridge.object()
          .put("equal", false)
          .put("summary", String.format(Locale.ROOT, summary, count, most));
    }
    JsonNode plan = schemas.get("plan");
    Dataset<Row> doubtful =
        keyed(actual, plan.get("actual"))
            .join(keyed(expected, plan.get("expected")), new String[] {"key", "rank"}, "full")
            .selectExpr(Frames.strings(plan.get("doubt")))
            .where("doubt")
            .orderBy("key", "rank")
            .select("rank", "actual", "expected");
    frames.set("pairs", Frames.fetch(doubtful, plan.get("limit").asInt()));
    return Bridge.SHARED.call("judge", request.put("count", count));
  }

  private static Dataset<Row> keyed(Dataset<Row> side, JsonNode steps) {
    Dataset<Row> frame = side;
    for (JsonNode step : steps) {
      frame = frame.selectExpr(Frames.strings(step));
    }
    return frame;
  }
}

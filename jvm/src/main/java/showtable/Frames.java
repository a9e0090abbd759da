package showtable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;

/** Gets a DataFrame's rows, in the form of sparkRows in internal/bridge. */
final class Frames {
  private static final char REPLACEMENT_CHARACTER = 0xFFFD;

  private Frames() {}

  static String zoneOf(SparkSession spark) {
    return spark.conf().get("spark.sql.session.timeZone");
  }

  static JsonNode json(DataType type) {
    return JsonNodeFactory.instance.rawValueNode(new RawValue(type.json()));
  }

  /** Returns a frame's schema and its columns' names, with no rows. */
  static ObjectNode describe(Dataset<Row> frame, String[] names) {
    ObjectNode description = Bridge.object();
    description.set("schema", json(frame.schema()));
    Arrays.stream(names).forEach(description.putArray("names")::add);
    return description;
  }

  /** Fetches the first rows. */
  static ObjectNode fetch(Dataset<Row> frame, int limit) {
    ObjectNode fetched = fetchAs(frame, limit, false);
    // Java's strings have this in place of whatever is not UTF-8, and so may look equal.
    return hasReplacement(fetched.get("rows")) ? fetchAs(frame, limit, true) : fetched;
  }

  private static ObjectNode fetchAs(Dataset<Row> frame, int limit, boolean rawStrings) {
    ObjectNode how = Bridge.object().put("collects", true).put("rawStrings", rawStrings);
    Dataset<Row> sendable = project(frame, how);
    List<Row> rows = OneJob.collect(sendable, limit);
    ObjectNode fetched = describe(sendable, frame.columns());
    ArrayNode cells = fetched.putArray("rows");
    rows.forEach(row -> cells.add(Cells.of(row)));
    return fetched;
  }

  private static boolean hasReplacement(JsonNode cell) {
    for (JsonNode part : cell) {
      if (hasReplacement(part)) {
        return true;
      }
    }
    return cell.isTextual() && cell.textValue().indexOf(REPLACEMENT_CHARACTER) >= 0;
  }

  /** Converts the values that cannot be sent as they are. */
  static Dataset<Row> project(Dataset<Row> frame, ObjectNode request) {
    request.set("spark", json(frame.schema()));
    return select(frame, Bridge.SHARED.call("project", request).path("select"));
  }

  /** Applies the binary's conversions, if it has any. See spark_sql.go in internal/bridge. */
  static Dataset<Row> select(Dataset<Row> frame, JsonNode expressions) {
    if (expressions.size() == 0) {
      return frame;
    }
    return byPosition(frame).selectExpr(strings(expressions)).toDF(frame.columns());
  }

  static Dataset<Row> byPosition(Dataset<Row> frame) {
    String[] names = new String[frame.columns().length];
    Arrays.setAll(names, i -> "c" + i);
    return frame.toDF(names);
  }

  static String[] strings(JsonNode array) {
    String[] strings = new String[array.size()];
    Arrays.setAll(strings, i -> array.get(i).asText());
    return strings;
  }
}

package showtable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** A table's text, with how it is read; see {@link Tables#table}. No method changes it. */
public final class Table {
  /** How each DataFrame that toSpark has returned was read. A Dataset equals only itself. */
  private static final Map<Dataset<?>, ObjectNode> origins =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The fields of reading in internal/bridge. */
  private final ObjectNode fields;

  private final StructType schema;
  private final Defaults defaults;

  /** Takes the stack of the call that has the text, or null if that is the assertion. */
  Table(String text, JsonNode stack) {
    this(Bridge.object(), new StructType(), Defaults.NONE);
    fields.put("text", Objects.requireNonNull(text, "the table's text is null"));
    fields.set("stack", stack);
  }

  private Table(ObjectNode fields, StructType schema, Defaults defaults) {
    this.fields = fields;
    this.schema = schema;
    this.defaults = defaults;
  }

  /** Gives all the frame's columns, in order, as Spark's DDL. The table may leave some out. */
  public Table withSchema(String ddl) {
    ObjectNode changed = fields.deepCopy().put("closed", true);
    changed.put("ddl", Objects.requireNonNull(ddl, "the schema is null")).remove("spark");
    return new Table(changed, new StructType(), defaults);
  }

  /** Gives all the frame's columns, in order. The table may leave some out. */
  public Table withSchema(StructType columns) {
    ObjectNode changed = fields.deepCopy().put("closed", true).put("ddl", "");
    changed.set("spark", Frames.json(Objects.requireNonNull(columns, "the schema is null")));
    return new Table(changed, columns, defaults);
  }

  /**
   * Gives the value of a column, if the table leaves it out. Without a schema, the column comes
   * last and has the value's type.
   */
  public Table withDefault(String column, Object value) {
    return new Table(fields, schema, defaults.with(column, value));
  }

  /** Returns a DataFrame. A timestamp is in the session's zone, as {@code show()} prints it. */
  public Dataset<Row> toSpark(SparkSession spark) {
    ObjectNode reading = reading(Frames.zoneOf(spark));
    JsonNode reply = read("rows", reading);
    reply.path("warnings").forEach(each -> System.err.println("showtable: " + each.asText()));
    StructType type = withMetadata((StructType) DataType.fromJson(reply.get("schema").toString()));
    List<Row> rows = new ArrayList<>();
    for (JsonNode row : reply.path("rows")) {
      rows.add(Values.row(type, row));
    }
    Dataset<Row> frame = Frames.select(spark.createDataFrame(rows, type), reply.path("select"));
    origins.put(frame, reading);
    return frame;
  }

  void check() {
    read("check", reading(""));
  }

  /** Returns the "table" of a request. */
  ObjectNode reading(String zone) {
    ObjectNode reading = fields.deepCopy().put("zone", zone);
    defaults.addTo(reading);
    return reading;
  }

  /** Returns how a DataFrame was read from a table, or null. */
  static ObjectNode originOf(Dataset<?> frame) {
    return origins.get(frame);
  }

  private JsonNode read(String operation, ObjectNode reading) {
    ObjectNode request = Bridge.object();
    request.putObject("use").put("attempt", Callers.attempt());
    request.set("table", reading);
    return Bridge.SHARED.call(operation, request);
  }

  private StructType withMetadata(StructType read) {
    StructField[] given = schema.fields();
    StructField[] columns = read.fields().clone();
    for (int i = 0; i < given.length; i++) {
      StructField column = columns[i];
      Metadata metadata = given[i].metadata();
      columns[i] = new StructField(column.name(), column.dataType(), column.nullable(), metadata);
    }
    return new StructType(columns);
  }

  @Override
  public String toString() {
    return fields.get("text").asText();
  }
}

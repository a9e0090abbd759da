package showtable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The values of the columns that a table leaves out. */
final class Defaults {
  static final Defaults NONE = new Defaults(new LinkedHashMap<>());

  private static final Map<Class<?>, DataType> TYPES = new HashMap<>();

  static {
    TYPES.put(String.class, DataTypes.StringType);
    TYPES.put(Boolean.class, DataTypes.BooleanType);
    TYPES.put(Byte.class, DataTypes.ByteType);
    TYPES.put(Short.class, DataTypes.ShortType);
    TYPES.put(Integer.class, DataTypes.IntegerType);
    TYPES.put(Long.class, DataTypes.LongType);
    TYPES.put(Float.class, DataTypes.FloatType);
    TYPES.put(Double.class, DataTypes.DoubleType);
    TYPES.put(LocalDate.class, DataTypes.DateType);
    TYPES.put(Instant.class, DataTypes.TimestampType);
    TYPES.put(LocalDateTime.class, DataTypes.TimestampNTZType);
    TYPES.put(byte[].class, DataTypes.BinaryType);
  }

  private final Map<String, Default> columns;

  private Defaults(Map<String, Default> columns) {
    this.columns = columns;
  }

  Defaults with(String column, Object value) {
    Map<String, Default> more = new LinkedHashMap<>(columns);
    more.put(Objects.requireNonNull(column, "a column's name is null"), new Default(column, value));
    return new Defaults(more);
  }

  /** Adds the values to a request's table, with their types unless it has a schema. */
  void addTo(ObjectNode reading) {
    ArrayNode cells = reading.putArray("defaults");
    columns.forEach(
        (name, given) -> cells.addObject().put("name", name).put("json", given.cell.toString()));
    if (columns.isEmpty() || reading.has("closed")) {
      return;
    }
    StructType types = new StructType();
    for (Map.Entry<String, Default> column : columns.entrySet()) {
      if (column.getValue().type == null) {
        throw new IllegalArgumentException(
            "defaults: only a schema can give this value's type (column " + column.getKey() + ")");
      }
      types = types.add(column.getKey(), column.getValue().type);
    }
    reading.set("spark", Frames.json(types));
  }

  /** Returns null for a value that does not tell its whole type. */
  private static DataType typeOf(Object given) {
    Object value = Cells.plain(given);
    if (value == null) {
      return DataTypes.NullType;
    }
    if (value instanceof BigDecimal) {
      BigDecimal number = (BigDecimal) value;
      int scale = Math.max(number.scale(), 0);
      int digits = Math.max(number.setScale(scale).precision(), scale);
      return digits > 38 ? null : DataTypes.createDecimalType(digits, scale);
    }
    if (value instanceof List) {
      Object first = ((List<?>) value).stream().filter(Objects::nonNull).findFirst().orElse(null);
      DataType element = typeOf(first);
      return first == null || element == null ? null : DataTypes.createArrayType(element);
    }
    return TYPES.get(value.getClass());
  }

  private static final class Default {
    final JsonNode cell;
    final DataType type;

    Default(String column, Object value) {
      try {
        cell = Cells.of(value);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "defaults: " + e.getMessage() + " (column " + column + ")", e);
      }
      type = typeOf(value);
    }
  }
}

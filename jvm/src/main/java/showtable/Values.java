package showtable;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Makes Spark's values from those that the binary has read. See jvm_rows.go in internal/bridge. */
final class Values {
  private Values() {}

  static Row row(StructType type, JsonNode members) {
    StructField[] fields = type.fields();
    Object[] values = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      values[i] = of(fields[i].dataType(), members.get(i));
    }
    return RowFactory.create(values);
  }

  private static Object of(DataType type, JsonNode value) {
    if (value.isNull()) {
      return null;
    }
    if (type instanceof StructType) {
      return row((StructType) type, value);
    }
    if (type instanceof ArrayType) {
      List<Object> elements = new ArrayList<>();
      value.forEach(element -> elements.add(of(((ArrayType) type).elementType(), element)));
      return elements.toArray();
    }
    if (type instanceof MapType) {
      MapType map = (MapType) type;
      Map<Object, Object> entries = new LinkedHashMap<>();
      for (JsonNode entry : value) {
        entries.put(of(map.keyType(), entry.get(0)), of(map.valueType(), entry.get(1)));
      }
      return entries;
    }
    return type instanceof DecimalType ? new BigDecimal(value.asText()) : scalar(type, value);
  }

  private static Object scalar(DataType type, JsonNode value) {
    switch (type.typeName()) {
      case "boolean":
        return value.booleanValue();
      case "byte":
        return (byte) value.intValue();
      case "short":
        return value.shortValue();
      case "integer":
        return value.intValue();
      case "long":
        return value.longValue();
      case "float":
        return Float.valueOf(value.asText());
      case "double":
        return Double.valueOf(value.asText());
      case "date":
        return LocalDate.ofEpochDay(value.longValue());
      case "timestamp":
        return instant(value);
      case "timestamp_ntz":
        return LocalDateTime.ofInstant(instant(value), ZoneOffset.UTC);
      case "binary":
        return Base64.getDecoder().decode(value.asText());
      default:
        return value.asText();
    }
  }

  private static Instant instant(JsonNode microseconds) {
    return Instant.EPOCH.plus(microseconds.longValue(), ChronoUnit.MICROS);
  }
}

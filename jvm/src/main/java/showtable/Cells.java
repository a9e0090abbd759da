package showtable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.spark.sql.Row;

/** Spells Java's and Scala's values as JSON cells, which the binary reads as a column's type. */
final class Cells {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final char[] HEX = "0123456789ABCDEF".toCharArray();

  private Cells() {}

  static JsonNode of(Object given) {
    Object value = plain(given);
    if (value == null) {
      return JSON.nullNode();
    }
    if (value instanceof Boolean) {
      return JSON.booleanNode((Boolean) value);
    }
    if (value instanceof List) {
      ArrayNode elements = JSON.arrayNode();
      ((List<?>) value).forEach(element -> elements.add(of(element)));
      return elements;
    }
    if (value instanceof Row) {
      Row row = (Row) value;
      ArrayNode members = JSON.arrayNode();
      for (int i = 0; i < row.length(); i++) {
        members.add(of(row.get(i)));
      }
      return members;
    }
    return value instanceof Map ? entries((Map<?, ?>) value) : JSON.textNode(text(value));
  }

  /** Returns one of Java's usual classes for a value that has several. */
  static Object plain(Object value) {
    if (value == null || value instanceof String || value instanceof byte[]) {
      return value;
    }
    if (value instanceof scala.math.BigDecimal) {
      return ((scala.math.BigDecimal) value).bigDecimal();
    }
    if (value instanceof BigInteger || value instanceof scala.math.BigInt) {
      return new BigDecimal(value.toString());
    }
    if (value instanceof UUID) {
      return value.toString();
    }
    if (value instanceof Optional) {
      return plain(((Optional<?>) value).orElse(null));
    }
    if (value instanceof scala.Option) {
      scala.Option<?> option = (scala.Option<?>) value;
      return option.isEmpty() ? null : plain(option.get());
    }
    return plainCollection(plainTime(value));
  }

  private static Object plainTime(Object value) {
    if (value instanceof java.sql.Date) {
      return ((java.sql.Date) value).toLocalDate();
    }
    if (value instanceof java.sql.Timestamp) {
      return ((java.sql.Timestamp) value).toInstant();
    }
    if (value instanceof ZonedDateTime) {
      return ((ZonedDateTime) value).toInstant();
    }
    return value instanceof OffsetDateTime ? ((OffsetDateTime) value).toInstant() : value;
  }

  private static Object plainCollection(Object value) {
    if (value instanceof scala.collection.Map) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      for (Object element : elements((scala.collection.Iterable<?>) value)) {
        scala.Tuple2<?, ?> entry = (scala.Tuple2<?, ?>) element;
        entries.put(entry._1(), entry._2());
      }
      return entries;
    }
    if (value instanceof scala.collection.Iterable) {
      return elements((scala.collection.Iterable<?>) value);
    }
    if (value instanceof java.util.Collection) {
      return new ArrayList<>((java.util.Collection<?>) value);
    }
    if (!value.getClass().isArray()) {
      return value;
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(Array.get(value, i));
    }
    return elements;
  }

  /** Scala's own converters moved between 2.12 and 2.13, but its iterators did not. */
  private static List<Object> elements(scala.collection.Iterable<?> collection) {
    List<Object> elements = new ArrayList<>();
    scala.collection.Iterator<?> each = collection.iterator();
    while (each.hasNext()) {
      elements.add(each.next());
    }
    return elements;
  }

  /** An object serves for a struct as well. */
  private static JsonNode entries(Map<?, ?> map) {
    ObjectNode entries = JSON.objectNode();
    map.forEach((key, value) -> entries.set(text(plain(key)), of(value)));
    return entries;
  }

  private static String text(Object value) {
    if (value instanceof BigDecimal) {
      return ((BigDecimal) value).toPlainString();
    }
    if (value instanceof byte[]) {
      StringBuilder hex = new StringBuilder("[");
      for (byte each : (byte[]) value) {
        hex.append(HEX[each >> 4 & 15]).append(HEX[each & 15]);
      }
      return hex.append(']').toString();
    }
    boolean time =
        value instanceof LocalDate || value instanceof LocalDateTime || value instanceof Instant;
    if (time || value instanceof String || value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    String kind = value == null ? "null key" : value.getClass().getName();
    throw new IllegalArgumentException("a table cannot hold a " + kind);
  }
}

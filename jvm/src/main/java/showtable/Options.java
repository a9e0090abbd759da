package showtable;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;

/**
 * What counts as a difference. Start from {@link Tables#options()}. Each method returns new
 * options, so tests can share them.
 */
public final class Options {
  static final Options DEFAULTS = new Options(Bridge.object());

  private static final int MOST_PLACES = 400;

  /** The fields of Options in internal/compare. They are never changed. */
  final ObjectNode fields;

  private Options(ObjectNode fields) {
    this.fields = fields;
  }

  /** Sets whether rows must be in the same order. By default they need not. */
  public Options checkOrder(boolean check) {
    return new Options(fields.deepCopy().put("check_order", check));
  }

  /** Sets whether columns must be in the same order. By default they must. */
  public Options checkColumnOrder(boolean check) {
    return new Options(fields.deepCopy().put("ignore_column_order", !check));
  }

  /** Sets whether columns must have the same types. By default they must. Names always count. */
  public Options checkSchema(boolean check) {
    return new Options(fields.deepCopy().put("ignore_types", !check));
  }

  /** Sets whether types must agree on {@code not null}. By default they need not. */
  public Options checkNullable(boolean check) {
    return new Options(fields.deepCopy().put("check_nullable", check));
  }

  /** Rounds floats and decimals, half up, to this many decimal places. */
  public Options precision(int places) {
    if (places < -MOST_PLACES || places > MOST_PLACES) {
      throw new IllegalArgumentException(
          "precision is at most " + MOST_PLACES + " decimal places either way, not " + places);
    }
    return new Options(fields.deepCopy().put("precision", places));
  }

  /** Lets floats and decimals match if {@code |actual - expected| <= atol + rtol * |expected|}. */
  public Options rtol(double relative) {
    return tolerance("rtol", relative);
  }

  /** Sets the absolute part of the tolerance; see {@link #rtol}. */
  public Options atol(double absolute) {
    return tolerance("atol", absolute);
  }

  /** Adds columns that either side may have, with any values. */
  public Options ignoreColumns(String... names) {
    ObjectNode changed = fields.deepCopy();
    ArrayNode ignored = changed.putArray("ignore_columns");
    fields.path("ignore_columns").forEach(ignored::add);
    for (String name : names) {
      ignored.add(Objects.requireNonNull(name, "a column's name is null"));
    }
    return new Options(changed);
  }

  private Options tolerance(String name, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw new IllegalArgumentException(name + " is a finite number from 0 up, not " + value);
    }
    return new Options(fields.deepCopy().put(name, value));
  }

  @Override
  public String toString() {
    return "options" + fields;
  }
}

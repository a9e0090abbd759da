package showtable;

import org.apache.spark.sql.Dataset;

/**
 * Spark fixtures and assertions, written as the tables that {@code show()} prints.
 *
 * <p>An assertion throws {@link AssertionError} if the sides differ, and {@link
 * IllegalArgumentException} if the expected table is wrong. Every method is safe in parallel tests.
 */
public final class Tables {
  private Tables() {}

  /**
   * Reads the text of a table, which may have a margin of bars.
   *
   * @throws IllegalArgumentException if it is wrong. The message gives the line and the cause.
   */
  public static Table table(String text) {
    Table table = new Table(text, Callers.stack());
    table.check();
    return table;
  }

  /** Returns the default options: an exact comparison, with the rows in any order. */
  public static Options options() {
    return Options.DEFAULTS;
  }

  /** Asserts that a Dataset holds a table's rows. */
  public static void assertTable(Dataset<?> actual, String expected) {
    assertTable(actual, expected, options());
  }

  /**
   * Asserts that a Dataset holds a table's rows. Duplicates count, and NaN equals NaN.
   *
   * <p>Columns with no type are read as the actual's types. An empty string fails, and accept then
   * writes the whole table.
   */
  public static void assertTable(Dataset<?> actual, String expected, Options options) {
    new Assertion(actual, options).against(new Table(expected, null));
  }

  /** Asserts that a Dataset holds the rows of a table, which may have a schema and defaults. */
  public static void assertTable(Dataset<?> actual, Table expected) {
    assertTable(actual, expected, options());
  }

  /** Asserts that a Dataset holds the rows of a table, which may have a schema and defaults. */
  public static void assertTable(Dataset<?> actual, Table expected, Options options) {
    new Assertion(actual, options).against(expected);
  }

  /** Asserts that two Datasets hold the same rows. */
  public static void assertTable(Dataset<?> actual, Dataset<?> expected) {
    assertTable(actual, expected, options());
  }

  /** Asserts that two Datasets hold the same rows. Large ones are matched inside Spark. */
  public static void assertTable(Dataset<?> actual, Dataset<?> expected, Options options) {
    new Assertion(actual, options).against(expected);
  }
}

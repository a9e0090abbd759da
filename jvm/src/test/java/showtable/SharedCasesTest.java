package showtable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static showtable.Local.spark;
import static showtable.Tables.assertTable;
import static showtable.Tables.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Runs the cases that the Python package runs too. */
class SharedCasesTest {
  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    TomlParseResult file = Toml.parse(Path.of("../internal/bridge/testdata/cases.toml"));
    assertEquals(List.of(), file.errors());
    return file.keySet().stream()
        .filter(name -> isForThisSpark(file.getTable(List.of(name))))
        .map(name -> dynamicTest(name, () -> check(name, file.getTable(List.of(name)))));
  }

  private static boolean isForThisSpark(TomlTable given) {
    return given.getString("spark", () -> "").compareTo(spark.version()) <= 0;
  }

  private static void check(String name, TomlTable given) {
    if (given.contains("fails")) {
      String message = assertThrows(AssertionError.class, () -> run(given), name).getMessage();
      assertTrue(message.startsWith(given.getString("fails")), name + ": " + message);
    } else if (given.contains("error")) {
      Exception error = assertThrows(IllegalArgumentException.class, () -> run(given), name);
      assertTrue(error.getMessage().contains(given.getString("error")), name + ": " + error);
    } else {
      run(given);
    }
  }

  private static void run(TomlTable given) {
    Dataset<Row> actual = spark.sql(given.getString("actual"));
    Options options = options(given.getTableOrEmpty("options"));
    if (given.contains("expected")) {
      assertTable(actual, spark.sql(given.getString("expected")), options);
    } else if (given.contains("read")) {
      Dataset<Row> expected = read(given).toSpark(spark).select("*");
      assertEquals(actual.schema().catalogString(), expected.schema().catalogString());
      assertTable(actual, expected, options);
    } else {
      assertTable(actual, given.getString("text"), options);
    }
  }

  private static Table read(TomlTable given) {
    Table table = table(given.getString("text"));
    if (given.contains("schema")) {
      table = table.withSchema(given.getString("schema"));
    }
    for (Map.Entry<String, Object> entry : given.getTableOrEmpty("defaults").entrySet()) {
      table = table.withDefault(entry.getKey(), entry.getValue());
    }
    return table;
  }

  private static Options options(TomlTable given) {
    Options options = Tables.options();
    for (Map.Entry<String, Object> entry : given.entrySet()) {
      options = with(options, entry.getKey(), entry.getValue());
    }
    return options;
  }

  private static Options with(Options options, String name, Object value) {
    return switch (name) {
      case "check_order" -> options.checkOrder((Boolean) value);
      case "check_column_order" -> options.checkColumnOrder((Boolean) value);
      case "check_schema" -> options.checkSchema((Boolean) value);
      case "check_nullable" -> options.checkNullable((Boolean) value);
      case "precision" -> options.precision(((Long) value).intValue());
      case "rtol" -> options.rtol((Double) value);
      case "atol" -> options.atol((Double) value);
      case "ignore_columns" ->
          options.ignoreColumns(((TomlArray) value).toList().toArray(new String[0]));
      default -> throw new UnsupportedOperationException("no option " + name);
    };
  }
}

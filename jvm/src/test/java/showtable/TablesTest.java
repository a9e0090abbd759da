// Its tables are terse on purpose. showtable: ignore-file

package showtable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static showtable.Local.spark;
import static showtable.Tables.assertTable;
import static showtable.Tables.options;
import static showtable.Tables.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What only the JVM library has. */
class TablesTest {
  private static void assertRefused(String part, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void takesTypedDatasetsAndMargins() {
    Dataset<String> words = spark.createDataset(List.of("a", "b"), Encoders.STRING());
    assertTable(words, "\n  ||value|\n  ||b|\n  ||a|\n  ");
    assertTable(words, "\nvalue|\nb|\na|\n  "); // as stripMargin leaves a table with no margin
    assertTable(words, words.sort("value"));
  }

  @Test
  void readsTheValuesThatSparkItselfReads() {
    Row row =
        table("|z|t|d|\n[double|timestamp|decimal(4,2)]\n|-0.0|2024-07-01 12:00:00|1.5|")
            .toSpark(spark)
            .selectExpr("z", "unix_seconds(t)", "d")
            .first();
    assertEquals(-0.0, row.getDouble(0));
    assertEquals(Instant.parse("2024-07-01T19:00:00Z").getEpochSecond(), row.getLong(1));
    assertEquals(new BigDecimal("1.50"), row.getDecimal(2));
  }

  @Test
  void keepsToTheZoneAndTheTimeClassesOfEachSession() {
    SparkSession other = spark.newSession();
    other.conf().set("spark.sql.session.timeZone", "Asia/Kolkata");
    other.conf().set("spark.sql.datetime.java8API.enabled", true);
    String text = "|t|d|\n[timestamp|date]\n|1970-01-01 05:30:00|1000-01-01|";
    Dataset<Row> epoch = other.sql("SELECT timestamp_seconds(0) t, date'1000-01-01' d");
    assertTable(epoch, text);
    assertTable(table(text).toSpark(other), epoch);
    assertThrows(AssertionError.class, () -> assertTable(epoch, table(text).toSpark(spark)));
  }

  @Test
  void defaultsBringTheirTypes() {
    Table orders =
        table("|id|\n|1|")
            .withDefault("n", 2)
            .withDefault("price", new scala.math.BigDecimal(new BigDecimal("0.05")))
            .withDefault("day", java.sql.Date.valueOf("2024-01-31"))
            .withDefault("at", Instant.EPOCH)
            .withDefault("tags", new String[] {"a, b"})
            .withDefault("note", scala.Option.apply("x"))
            .withDefault("bytes", new byte[] {-1, 10});
    String query =
        "SELECT '1' id, 2 n, 0.05BD price, date'2024-01-31' day, timestamp_seconds(0) at,"
            + " array('a, b') tags, 'x' note, X'FF0A' bytes";
    assertTable(orders.toSpark(spark), spark.sql(query));
    assertTable(spark.sql(query), orders);
  }

  @Test
  void schemaTypesTheDefaultsAndKeepsItsMetadata() {
    Metadata key = Metadata.fromJson("{\"key\": true}");
    StructType schema =
        new StructType()
            .add("id", "int", false, key)
            .add("rate", "float", false)
            .add("stock", "map<date,int>")
            .add("buyer", "struct<name:string,age:int>");
    Dataset<Row> frame =
        table("|id|\n|1|")
            .withSchema(schema)
            .withDefault("rate", 0.1f)
            .withDefault("stock", Map.of(LocalDate.of(2024, 1, 31), 2))
            .withDefault("buyer", Map.of("name", "Ada", "age", Optional.empty()))
            .toSpark(spark);
    assertEquals(schema, frame.schema());
    assertTable(frame, "|id|rate|stock|buyer|\n|1|0.1|{2024-01-31 -> 2}|{Ada, NULL}|");
  }

  @Test
  void refusesWhatItCannotDoExactly() {
    Table one = table("|id|\n|1|");
    assertRefused(
        "cannot hold a java.lang.Object (column x)", () -> one.withDefault("x", new Object()));
    assertRefused("only a schema can give", () -> one.withDefault("x", Map.of()).toSpark(spark));
    assertRefused("at most 400 decimal places", () -> options().precision(Integer.MIN_VALUE));
    assertRefused("atol is a finite number", () -> options().atol(Double.NaN));
    assertRefused(
        "only six decimal places",
        () -> table("|t|\n[timestamp]\n|2024-01-31 00:00:00.0000001|").toSpark(spark));
    assertRefused("streaming", () -> assertTable(spark.readStream().format("rate").load(), one));
  }

  @Test
  void failureStartsAtTheTestsLine() {
    Error error = assertThrows(AssertionError.class, () -> assertTable(spark.range(1), ""));
    assertEquals(getClass().getName(), error.getStackTrace()[0].getClassName());
  }

  @Test
  void parallelTestsGetTheirOwnVerdicts() throws Exception {
    List<Callable<String>> tests = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      Dataset<Row> actual = table("|v|\n[int]\n|" + i + "|").toSpark(spark);
      String right = "|v|\n|" + i + "|";
      tests.add(
          () -> {
            assertTable(actual, right);
            return assertThrows(AssertionError.class, () -> assertTable(actual, "|v|\n|-1|"))
                .getMessage();
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Future<String>> messages = threads.invokeAll(tests);
    threads.shutdown();
    for (int i = 0; i < tests.size(); i++) {
      assertTrue(messages.get(i).get().contains("|-1 → " + i + "|"), messages.get(i).get());
    }
    assertNull(spark.conf().get("spark.sql.limit.initialNumPartitions", null));
  }
}

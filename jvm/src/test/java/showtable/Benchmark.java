package showtable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static showtable.Local.spark;
import static showtable.Tables.assertTable;
import static showtable.Tables.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/**
 * Times a passing assertion of 20 rows, beside collecting and comparing both frames.
 *
 * <p>Each tool gets a fresh actual frame, and they take turns. The medians count. Our own time is
 * what an assertion takes beyond collecting the same local rows under the same limit.
 */
class Benchmark {
  private static final int WARM_UP = 100;
  private static final int ROUNDS = 100;
  private static final StructType SCHEMA = StructType.fromDDL("id int, store string, sales double");

  private final List<Row> rows = new ArrayList<>();

  private Dataset<Row> local() {
    return spark.createDataFrame(rows, SCHEMA);
  }

  private static List<Row> sorted(Dataset<Row> frame) {
    return frame.collectAsList().stream().sorted(Comparator.comparing(r -> r.getInt(0))).toList();
  }

  @Test
  void run() {
    StringBuilder lines = new StringBuilder("|id|store|sales|\n[int|string|double]\n");
    for (int n = 0; n < 20; n++) {
      rows.add(RowFactory.create(n, "store " + n, n * 1.5));
      lines.append("|" + rows.get(n).mkString("|") + "|\n");
    }
    String text = lines.toString();
    Map<String, Consumer<Dataset<Row>>> tools = new LinkedHashMap<>();
    tools.put("assertTable", actual -> assertTable(actual, text));
    tools.put("collect both", actual -> assertEquals(sorted(local()), sorted(actual)));
    tools.put("Spark's part of assertTable", actual -> OneJob.collect(actual, 1023));
    time("local data", this::local, tools);
    time("repartitioned", () -> local().repartition(4), tools);
    time(
        "aggregated",
        () -> local().groupBy("id", "store").max("sales").toDF("id", "store", "sales").sort("id"),
        tools);
    time("fixture", this::local, Map.of("table.toSpark", unused -> table(text).toSpark(spark)));
  }

  private static void time(
      String name, Supplier<Dataset<Row>> make, Map<String, Consumer<Dataset<Row>>> tools) {
    Map<String, List<Long>> times = new LinkedHashMap<>();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      tools.forEach(
          (tool, assertion) -> {
            Dataset<Row> actual = make.get();
            long start = System.nanoTime();
            assertion.accept(actual);
            times.computeIfAbsent(tool, first -> new ArrayList<>()).add(System.nanoTime() - start);
          });
    }
    times.forEach(
        (tool, all) -> {
          long median = all.stream().skip(WARM_UP).sorted().toList().get(ROUNDS / 2);
          System.out.printf("%s: %s %.1f ms%n", name, tool, median / 1e6);
        });
  }
}

// Its tables are wrong on purpose. showtable: ignore-file

package showtable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs tests in one module of a scratch build, which is not the working folder. */
class CapturesTest {
  private static final String HEAD =
      """
      package shop;
      import static org.junit.jupiter.api.Assertions.*;
      import static showtable.Local.spark;
      import static showtable.Tables.*;
      """;

  @TempDir Path root;
  private Path sources;

  @BeforeEach
  void makeBuild() throws Exception {
    Files.createDirectory(root.resolve(".git"));
    sources = Files.createDirectories(root.resolve("north sales/src/test/java/shop"));
  }

  /** Writes a class whose body starts on line 6. In it, ''' stands for a text block's quotes. */
  private void write(String name, String body) throws Exception {
    String source = HEAD + "public class " + name + " {\n" + body + "}\n";
    Files.writeString(sources.resolve(name + ".java"), source.replace("'''", "\"\"\""));
  }

  /** Runs methods of SalesTest as a runner would. Returns the last failure's message, or null. */
  private String run(String... methods) throws Exception {
    Path classes = sources.resolve("../../../../target/test-classes").normalize();
    List<String> javac = new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-nowarn"));
    javac.addAll(List.of("-d", classes.toString()));
    try (Stream<Path> files = Files.list(sources)) {
      files.forEach(file -> javac.add(file.toString()));
    }
    String[] arguments = javac.toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    String failure = null;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, own)) {
      Thread.currentThread().setContextClassLoader(loader);
      for (String method : methods) {
        try {
          loader.loadClass("shop.SalesTest").getMethod(method).invoke(null);
        } catch (InvocationTargetException e) {
          failure = e.getCause().getMessage();
        }
      }
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
    return failure;
  }

  private String showtable(String... arguments) throws Exception {
    Binary binary = new Binary(null);
    ProcessBuilder builder = new ProcessBuilder().directory(root.toFile());
    Process process = binary.start(builder.redirectErrorStream(true), arguments);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    binary.end();
    return output;
  }

  private long captures() throws Exception {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.toString().endsWith(".json")).count();
    }
  }

  private String source(String name) throws Exception {
    return Files.readString(sources.resolve(name + ".java"));
  }

  private static void assertHas(String part, String text) {
    assertTrue(text != null && text.contains(part), text);
  }

  @Test
  void failDiffAcceptPass() throws Exception {
    write(
        "SalesTest",
        """
          public static void totals() {
            assertTable(spark.sql("SELECT 'north' store, 15D total"), '''
                |store|total|
                |north|16   | A comment.
                ''');
          }
          public static void blank() {
            assertTable(spark.sql("SELECT date'2024-01-31' day, array('a, b') words"), "");
          }
        """);
    assertHas("Captured for " + sources.resolve("SalesTest.java") + ":8.", run("blank", "totals"));
    assertHas("|north|16 → 15.0|", showtable("diff"));
    showtable("accept");
    assertHas("|north|15.0 | A comment.", source("SalesTest"));
    assertHas("[date      |array<string> json]", source("SalesTest"));
    assertNull(run("blank", "totals"));
  }

  @Test
  void passClearsTheCaptureOfConstantElsewhere() throws Exception {
    write("Expected", "  static final String ONE = '''\n    |id|\n    |0 |\n    ''';\n");
    String test = "  public static void ids() { assertTable(spark.range(%d), Expected.ONE); }\n";
    write("SalesTest", test.formatted(2));
    assertHas("Expected.java:7.", run("ids"));
    write("SalesTest", test.formatted(1));
    assertNull(run("ids"));
    assertEquals(0, captures());
  }

  @Test
  void frameIsTracedToItsTableAndNotToItsTwin() throws Exception {
    write(
        "SalesTest",
        """
          public static void doubles() {
            var given = table('''
                |v  |
                [int]
                |2  |
                ''').toSpark(spark);
            var expected = table('''
                |v  |
                [int]
                |2  |
                ''').toSpark(spark);
            assertTable(given.selectExpr("v * 2 AS v"), expected);
          }
        """);
    assertHas("SalesTest.java:13.", run("doubles"));
    showtable("accept");
    assertNull(run("doubles"));
  }

  @Test
  void acceptRefusesWhatWouldNotPass() throws Exception {
    write(
        "SalesTest",
        """
          static final String SHARED = '''
              |id|
              |0 |
              ''';
          public static void passes() { assertTable(spark.range(1), SHARED); }
          public static void fails() { assertTable(spark.range(2), SHARED); }
          public static void loops() {
            for (int n = 2; n < 4; n++) {
              int rows = n;
              try {
                assertTable(spark.range(rows), '''
                    |id|
                    |7 |
                    ''');
              } catch (AssertionError nextRound) {
              }
            }
          }
          public static void reuses() {
            var sales = table('''
                |v|
                |a|
                ''').toSpark(spark);
            var twice = sales.union(sales);
            assertTable(twice, sales);
          }
        """);
    run("passes", "fails", "loops", "reuses");
    final String before = source("SalesTest");
    String said = showtable("accept");
    assertHas("SalesTest.passes", said);
    assertHas("several different results", said);
    assertHas("also the test's input", said);
    assertEquals(before, source("SalesTest"));
  }

  @Test
  void expectedFailureLeavesNoCapture() throws Exception {
    write(
        "SalesTest",
        """
          public static void differs() {
            assertThrows(AssertionError.class, () -> {
              assertTable(spark.range(2), '''
                  |id|
                  |0 |
                  ''');
            });
          }
        """);
    assertNull(run("differs"));
    assertEquals(0, captures());
  }

  @Test
  void errorsAndNotesSayWhereAndWhy() throws Exception {
    write(
        "SalesTest",
        """
          public static void reads() {
            table('''
                |a|units|
                [ |int  ]
                |x|1O   |
                ''');
          }
          public static void frames() { assertTable(spark.range(1), spark.range(2)); }
          public static void builds() { assertTable(spark.range(1), "|id|\\n|" + spark.version().length() + "|"); }
        """);
    assertHas("SalesTest.java:10:12: \"1O\" is not an int (column units)", run("reads"));
    assertHas("Not captured: the expected side is no table's text", run("frames"));
    assertHas("Not captured: its expected text is not a table literal", run("builds"));
  }
}

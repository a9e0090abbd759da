package showtable;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.File;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;

/** The code that has called us, from which the binary finds the test and its table. */
final class Callers {
  private static final Pattern PLATFORM = Pattern.compile("(java|javax|jdk|sun|scala|kotlin)\\.");
  private static final Pattern REFLECTION =
      Pattern.compile("(java\\.lang|jdk\\.internal|sun)\\.(reflect|invoke)\\.");
  private static final Set<String> OWN = new HashSet<>();

  private static final Map<ClassLoader, Loading> loadings = new WeakHashMap<>();
  private static int attempts;

  static {
    Class<?>[] own = {
      Assertion.class, Bridge.class, Callers.class, Frames.class,
      LargeFrames.class, Table.class, Tables.class
    };
    Arrays.stream(own).forEach(each -> OWN.add(each.getName()));
  }

  private Callers() {}

  /** Changes when the test classes are loaded again, as sbt's shell does for each run. */
  static int attempt() {
    return loadingOf(loader()).attempt;
  }

  /** Returns the calls, innermost first, with the fields of call in internal/bridge. */
  static ArrayNode stack() {
    StackTraceElement[] calls = outside(new Throwable().getStackTrace());
    ClassLoader loader = loader();
    Loading loading = loadingOf(loader);
    ArrayNode stack = Bridge.object().arrayNode();
    for (int i = 0; i < calls.length; i++) {
      StackTraceElement call = calls[i];
      if (call.getLineNumber() <= 0 || PLATFORM.matcher(call.getClassName()).lookingAt()) {
        continue;
      }
      String caller = i + 1 < calls.length ? calls[i + 1].getClassName() : "";
      stack
          .addObject()
          .put("class", call.getClassName())
          .put("method", call.getMethodName())
          .put("file", call.getFileName())
          .put("line", call.getLineNumber())
          .put("location", loading.locate(call.getClassName(), loader))
          .put("reflected", REFLECTION.matcher(caller).lookingAt());
    }
    return stack;
  }

  private static ClassLoader loader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context == null ? Callers.class.getClassLoader() : context;
  }

  /** Starts an error's stack trace at the test's line, where runners and editors then point. */
  static <T extends Throwable> T blame(T error) {
    error.setStackTrace(outside(error.getStackTrace()));
    return error;
  }

  private static StackTraceElement[] outside(StackTraceElement[] calls) {
    int first = 0;
    while (first < calls.length && OWN.contains(calls[first].getClassName())) {
      first++;
    }
    return Arrays.copyOfRange(calls, first, calls.length);
  }

  /** Returns the folder or jar of a class, or "". */
  static String locationOf(Class<?> loaded) {
    CodeSource source = loaded.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return "";
    }
    try {
      return new File(source.getLocation().toURI()).getPath();
    } catch (URISyntaxException | IllegalArgumentException noFile) {
      return "";
    }
  }

  private static synchronized Loading loadingOf(ClassLoader loader) {
    return loadings.computeIfAbsent(loader, unused -> new Loading(++attempts));
  }

  /** What is known of one class loader. It must not refer to that loader, or it would keep it. */
  private static final class Loading {
    final int attempt;
    private final Map<String, String> locations = new HashMap<>();

    Loading(int attempt) {
      this.attempt = attempt;
    }

    synchronized String locate(String name, ClassLoader loader) {
      return locations.computeIfAbsent(
          name,
          unused -> {
            try {
              return locationOf(Class.forName(name, false, loader));
            } catch (ClassNotFoundException | LinkageError elsewhere) {
              return "";
            }
          });
    }
  }
}

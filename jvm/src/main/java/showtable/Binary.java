package showtable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Starts the showtable binary. The jar's is unpacked for each start, into a new folder that only
 * this user can enter. So JVMs share no file, and nothing that was there before is run.
 */
final class Binary {
  static final String VARIABLE = "SHOWTABLE_BINARY";
  static final boolean IS_WINDOWS = system().equals("windows");

  private static final String NAME = IS_WINDOWS ? "showtable.exe" : "showtable";
  private static final int TRIES = 5;

  private final String chosen;
  private Path unpacked;
  private Process process;

  /** Takes the path of a binary. With null or "", it uses the jar's. */
  Binary(String chosen) {
    this.chosen = chosen == null ? "" : chosen;
  }

  Process start(ProcessBuilder builder, String... arguments) {
    try {
      process = chosen.isEmpty() ? startOwn(builder, arguments) : run(builder, chosen, arguments);
    } catch (IOException e) {
      String advice = chosen.isEmpty() ? "; set " + VARIABLE + " to an installed one" : "";
      throw new IllegalStateException("cannot start " + this + ": " + e.getMessage() + advice, e);
    }
    return process;
  }

  private Process startOwn(ProcessBuilder builder, String[] arguments) throws IOException {
    Path temporary = Paths.get(System.getProperty("java.io.tmpdir"));
    try {
      return startIn(temporary, builder, arguments);
    } catch (IOException first) {
      // The temporary folder may be missing, or mounted so that nothing in it runs.
      try {
        return startIn(Paths.get(System.getProperty("user.home"), ".cache"), builder, arguments);
      } catch (IOException second) {
        first.addSuppressed(second);
        throw first;
      }
    }
  }

  private Process startIn(Path parent, ProcessBuilder builder, String[] arguments)
      throws IOException {
    try {
      unpack(parent);
      return run(builder, unpacked.toString(), arguments);
    } catch (IOException e) {
      release();
      throw e;
    }
  }

  private void unpack(Path parent) throws IOException {
    String platform = system() + "-" + architecture();
    try (InputStream packed = Binary.class.getResourceAsStream("bin/" + platform + "/" + NAME)) {
      if (packed == null) {
        throw new IOException("this jar has none for " + platform);
      }
      if (!Files.isDirectory(parent)) {
        Files.createDirectory(parent);
      }
      unpacked = Files.createTempDirectory(parent, "showtable-").resolve(NAME).toAbsolutePath();
      Files.copy(packed, unpacked);
    }
    if (!unpacked.toFile().setExecutable(true)) {
      throw new IOException("cannot make " + unpacked + " executable");
    }
  }

  private static Process run(ProcessBuilder builder, String program, String[] arguments)
      throws IOException {
    List<String> command = new ArrayList<>(Arrays.asList(arguments));
    command.add(0, program);
    for (int tried = 1; ; tried++) {
      try {
        return builder.command(command).start();
      } catch (IOException e) {
        // A child that another thread is starting may, for a moment, hold the new file open.
        if (tried == TRIES || !String.valueOf(e.getMessage()).contains("Text file busy")) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
      }
    }
  }

  /** Removes what was unpacked, if it can. Only Windows keeps a running program's file. */
  synchronized void release() {
    if (unpacked == null) {
      return;
    }
    try {
      Files.deleteIfExists(unpacked);
      Files.delete(unpacked.getParent());
      unpacked = null;
    } catch (IOException ignored) {
      // It is tried again when the program has ended.
    }
  }

  /** Ends the program, and removes what was unpacked. */
  void end() {
    process.destroy();
    try {
      process.waitFor(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    release();
  }

  private static String system() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (name.startsWith("mac")) {
      return "darwin";
    }
    return name.startsWith("windows") ? "windows" : name;
  }

  private static String architecture() {
    return System.getProperty("os.arch").replace("x86_64", "amd64").replace("aarch64", "arm64");
  }

  @Override
  public String toString() {
    return "the showtable binary" + (chosen.isEmpty() ? "" : " (" + VARIABLE + "=" + chosen + ")");
  }
}

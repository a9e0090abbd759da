package showtable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryTest {
  @TempDir Path folder;

  private static JsonNode read(Bridge bridge) {
    ObjectNode request = Bridge.object();
    request.putObject("table").put("text", "|a|\n|x|");
    return bridge.call("rows", request).get("rows");
  }

  private void assertFailsWith(String script, String part) throws Exception {
    Path binary = folder.resolve("showtable");
    if (script != null) {
      Files.writeString(binary, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true);
    }
    Bridge bridge = new Bridge(binary.toString());
    String message = assertThrows(IllegalStateException.class, () -> read(bridge)).getMessage();
    assertTrue(message.contains("SHOWTABLE_BINARY=" + binary) && message.contains(part), message);
  }

  @Test
  void missingOrDeadBinaryIsNamed() throws Exception {
    assertFailsWith(null, "cannot start");
    assertFailsWith("exit 1", "stopped without an answer");
    assertFailsWith("echo 'out of memory' >&2", "out of memory");
    assertFailsWith("exec cat", "gave no answer");
  }

  private static Set<ProcessHandle> children() {
    return ProcessHandle.current().children().collect(Collectors.toSet());
  }

  @Test
  void oneProcessServesUntilItIsKilled() throws Exception {
    Set<ProcessHandle> others = children();
    Bridge bridge = new Bridge(null);
    read(bridge);
    read(bridge);
    List<ProcessHandle> started = children().stream().filter(p -> !others.contains(p)).toList();
    assertEquals(1, started.size());
    started.get(0).destroyForcibly();
    started.get(0).onExit().get();
    assertEquals("[[\"x\"]]", read(bridge).toString());
    bridge.stop();
  }

  private ProcessBuilder main(Path temporary, String command) {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temporary,
            "-Duser.home=" + folder,
            "-cp",
            Callers.locationOf(Main.class),
            Main.class.getName(),
            command);
    return java.redirectErrorStream(true);
  }

  @Test
  void severalJvmsUnpackPrivatelyAtOnceAndLeaveNothing() throws Exception {
    List<Process> jvms = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      jvms.add(main(folder, "bridge").start());
    }
    for (Process jvm : jvms) {
      jvm.getOutputStream().write("{\"op\": \"finish\"}\n".getBytes(UTF_8));
      jvm.getOutputStream().flush();
      assertTrue(jvm.inputReader().readLine().contains("\"size\":0"));
    }
    File[] unpacked = folder.toFile().listFiles();
    assertEquals(jvms.size(), unpacked.length);
    for (File each : unpacked) {
      String mode = PosixFilePermissions.toString(Files.getPosixFilePermissions(each.toPath()));
      assertEquals("rwx------", mode);
    }
    for (Process jvm : jvms) {
      jvm.getOutputStream().close();
      assertEquals(0, jvm.waitFor());
    }
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void unusableTemporaryFolderIsPassedOver() throws Exception {
    Process jvm = main(Files.createFile(folder.resolve("file")), "--version").start();
    String output = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, jvm.waitFor(), output);
  }
}

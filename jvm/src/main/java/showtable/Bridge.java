package showtable;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;

/**
 * Talks to the binary, which does all parsing and comparing; see internal/bridge. One process
 * serves the whole run, as starting one costs more than a comparison. It ends when its input does.
 */
final class Bridge {
  static final Bridge SHARED = new Bridge(System.getenv(Binary.VARIABLE));

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MOST_BYTES = 256 << 20;
  private static final int MOST_QUOTED = 500;

  private final String chosen;
  private Binary binary;
  private Process process;
  private BufferedReader replies;

  /** Takes the path of a binary. With null or "", it uses the jar's. */
  Bridge(String chosen) {
    this.chosen = chosen;
  }

  static ObjectNode object() {
    return JSON.createObjectNode();
  }

  /** Runs one operation. What the binary finds wrong with the input is an illegal argument. */
  JsonNode call(String operation, ObjectNode request) {
    request.put("op", operation).put("dir", System.getProperty("user.dir"));
    byte[] bytes;
    try {
      bytes = JSON.writeValueAsBytes(request);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    if (bytes.length > MOST_BYTES) {
      throw new IllegalArgumentException(
          "the rows are larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
    }
    JsonNode reply = exchange(bytes);
    if (reply.has("error")) {
      throw Callers.blame(new IllegalArgumentException(reply.get("error").asText()));
    }
    return reply;
  }

  private synchronized JsonNode exchange(byte[] request) {
    if (process == null || !process.isAlive()) {
      start();
    }
    boolean answered = false;
    try {
      JsonNode reply = parse(ask(request));
      answered = true;
      return reply;
    } finally {
      if (answered) {
        binary.release();
      } else {
        stop(); // Otherwise the next call could get this one's reply.
      }
    }
  }

  private void start() {
    stop();
    binary = new Binary(chosen);
    // It writes to standard error only as it dies, and those words belong in our message.
    process = binary.start(new ProcessBuilder().redirectErrorStream(true), "bridge");
    replies = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    if (Binary.IS_WINDOWS) {
      Runtime.getRuntime().addShutdownHook(new Thread(binary::end));
    }
  }

  /** Returns the line that the binary writes next, or null if it has ended. */
  private String ask(byte[] request) {
    try {
      process.getOutputStream().write(request);
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
    } catch (IOException ignored) {
      // It has ended, and may have said why.
    }
    try {
      return replies.readLine();
    } catch (IOException closed) {
      return null;
    }
  }

  private JsonNode parse(String line) {
    if (line == null) {
      throw new IllegalStateException(binary + " stopped without an answer");
    }
    JsonProcessingException cause = null;
    try {
      JsonNode reply = JSON.readTree(line);
      if (reply.has("equal")) {
        return reply;
      }
    } catch (JsonProcessingException e) {
      cause = e;
    }
    String said = line.substring(0, Math.min(line.length(), MOST_QUOTED));
    throw new IllegalStateException(binary + " gave no answer, but wrote: " + said, cause);
  }

  synchronized void stop() {
    if (process != null) {
      binary.end();
      process = null;
    }
  }
}

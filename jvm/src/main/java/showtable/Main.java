package showtable;

/** Runs a showtable command with the jar's binary: {@code java -jar showtable-spark.jar diff}. */
final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    Binary binary = new Binary(System.getenv(Binary.VARIABLE));
    try {
      Process process = binary.start(new ProcessBuilder().inheritIO(), arguments);
      Runtime.getRuntime().addShutdownHook(new Thread(binary::end));
      System.exit(process.waitFor());
    } catch (IllegalStateException e) {
      System.err.println("showtable: " + e.getMessage());
      System.exit(2);
    }
  }
}

package asapply.cli;

/** The entry point of the {@code as-apply} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(AsApplyCommand.run(args));
  }
}

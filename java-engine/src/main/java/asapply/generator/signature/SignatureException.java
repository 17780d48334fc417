package asapply.generator.signature;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A signature has mistakes. The message is complete and ready for the user. */
public final class SignatureException extends Exception {
  private static final int SHOWN = 10;

  private final List<Mistake> mistakes;

  public SignatureException(List<Mistake> mistakes) {
    this.mistakes =
        mistakes.stream().sorted(Comparator.comparingInt(m -> m.place().start())).toList();
  }

  public SignatureException(Place place, String message, String hint) {
    this(List.of(new Mistake(place, message, hint)));
  }

  /** In the order of the file. */
  public List<Mistake> mistakes() {
    return mistakes;
  }

  @Override
  public String getMessage() {
    String shown =
        mistakes.stream().limit(SHOWN).map(Mistake::toString).collect(Collectors.joining("\n\n"));
    return mistakes.size() <= SHOWN
        ? shown
        : "%s\n\n... and %d more".formatted(shown, mistakes.size() - SHOWN);
  }
}

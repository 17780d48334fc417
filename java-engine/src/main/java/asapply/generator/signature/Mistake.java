package asapply.generator.signature;

/** What is wrong in a signature, where, and what to do about it. */
public record Mistake(Place place, String message, String hint) {
  @Override
  public String toString() {
    return "%s: error: %s\n%s\nhint: %s".formatted(place, message, place.excerpt(), hint);
  }
}

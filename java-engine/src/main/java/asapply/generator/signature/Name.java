package asapply.generator.signature;

/** One occurrence of an identifier. Compare names by their {@link #text}. */
public record Name(String text, Place place) {
  @Override
  public String toString() {
    return text;
  }
}

package asapply.offline.script;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Scripts for tests, cut into sentences without Rocq. They must be ASCII. */
public final class Scripts {
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?s)\\G\\s*+(?:\\(\\*.*?\\*\\)\\s*+)*+([-+*]++|(?:\\d+: ?)?\\{|}|.*?\\.(?=\\s|\\z))");

  private Scripts() {}

  /** What the compiler prints for a text with {@code -time}. */
  public static String timing(String text) {
    return SENTENCE
        .matcher(text)
        .results()
        .map(s -> "Chars %d - %d [x] 0. secs (0.u,0.s)\n".formatted(s.start(1), s.end(1)))
        .collect(Collectors.joining());
  }

  static Paragraph proof(String steps) {
    String text = "Goal G.\n" + steps + "\nQed.";
    return new Vernacular(text, timing(text)).paragraphs().get(0);
  }

  /** The steps of a version of a proof, as they would be written to the file. */
  static String written(Paragraph proof, Version version) {
    String text = proof.sentences().get(0).whole.source();
    return Edit.apply(text, 0, text.length(), Layout.edits(proof, version))
        .replaceAll("\\AGoal G.\n|\nQed.\\z", "");
  }

  /** The first site of a kind whose atom starts with a text. */
  static Site site(Paragraph proof, Site.Kind kind, String start) {
    return IntStream.range(0, proof.last())
        .boxed()
        .flatMap(
            i ->
                proof.sentences().get(i).atoms().stream()
                    .filter(atom -> atom.toString().startsWith(start))
                    .map(atom -> Site.of(kind, i, atom, false)))
        .findFirst()
        .orElseThrow();
  }

  static ScriptStep atom(Paragraph proof, String start) {
    return site(proof, Site.Kind.RESHAPING, start).atom();
  }
}

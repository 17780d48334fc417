package asapply.offline.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Consecutive lexemes of a file. A position outside them holds the empty word. */
record Passage(String source, List<Lexeme> lexemes) {
  private static final Set<String> OPENING =
      Set.of("(", "[", "{", "⟨", "match", "lazymatch", "multimatch");
  private static final Set<String> CLOSING = Set.of(")", "]", "}", "⟩", "end");

  int size() {
    return lexemes.size();
  }

  String word(int position) {
    return position >= 0 && position < size() ? lexemes.get(position).text() : "";
  }

  boolean is(int position, String... words) {
    return List.of(words).contains(word(position));
  }

  List<String> words() {
    return lexemes.stream().map(Lexeme::text).toList();
  }

  boolean has(String... words) {
    return !Collections.disjoint(words(), List.of(words));
  }

  int start() {
    return lexemes.get(0).start();
  }

  int end() {
    return lexemes.get(size() - 1).end();
  }

  Passage slice(int from, int to) {
    return new Passage(source, lexemes.subList(Math.min(from, to), to));
  }

  Passage from(int position) {
    return slice(position, size());
  }

  /** The position of the first of these words outside all brackets, or else the size. */
  int find(String... words) {
    int depth = 0;
    for (int i = 0; i < size(); i++) {
      if (depth == 0 && is(i, words)) {
        return i;
      }
      depth += OPENING.contains(word(i)) ? 1 : CLOSING.contains(word(i)) ? -1 : 0;
    }
    return size();
  }

  /** The parts between separators outside all brackets. Some may be empty. */
  List<Passage> split(String... separators) {
    List<Passage> parts = new ArrayList<>();
    Passage rest = this;
    for (int at = find(separators); at < rest.size(); at = rest.find(separators)) {
      parts.add(rest.slice(0, at));
      rest = rest.from(at + 1);
    }
    parts.add(rest);
    return parts;
  }

  /** What is inside the bracket that opens at a position. */
  Passage inside(int position) {
    Passage rest = from(position + 1);
    return rest.slice(0, rest.find(CLOSING.toArray(String[]::new)));
  }

  /** As it is written. */
  String text() {
    return size() == 0 ? "" : source.substring(start(), end());
  }

  /** As it is written from a position on, with the space before it. */
  String after(int position) {
    return position < size() ? source.substring(lexemes.get(position - 1).end(), end()) : "";
  }

  List<String> names() {
    return words().stream().filter(Lexeme::isName).distinct().toList();
  }

  List<String> comments() {
    return IntStream.range(1, size())
        .mapToObj(i -> source.substring(lexemes.get(i - 1).end(), lexemes.get(i).start()).strip())
        .filter(gap -> !gap.isEmpty())
        .toList();
  }
}

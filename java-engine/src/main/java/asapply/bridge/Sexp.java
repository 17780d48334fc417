package asapply.bridge;

import de.tudresden.inf.lat.jsexp.SexpFactory;
import de.tudresden.inf.lat.jsexp.SexpParserException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An S-expression of the protocol. Only this class uses jsexp, which accepts much more. */
public final class Sexp {
  private final @Nullable String atom;
  private final List<Sexp> items;

  private Sexp(@Nullable String atom, List<Sexp> items) {
    this.atom = atom;
    this.items = items;
  }

  /** Reads a line that holds exactly one list. */
  public static Sexp parse(String line) {
    check(line);
    try {
      return convert(SexpFactory.parse(line));
    } catch (SexpParserException e) {
      throw new ProtocolException("the line is not an S-expression");
    }
  }

  /** jsexp has no depth limit, skips text after the first expression, and knows comments. */
  private static void check(String line) {
    int depth = 0;
    boolean closed = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == ' ') {
        continue;
      }
      if (closed || (depth == 0 && c != '(')) {
        throw new ProtocolException("text outside the message, at column " + (i + 1));
      }
      if (c == '(' && ++depth > WireLimits.NESTING) {
        throw new ProtocolException(
            "parentheses nest deeper than the limit of " + WireLimits.NESTING);
      }
      if (c == ')') {
        closed = --depth == 0;
      } else if (c != '(' && c != '%' && !Text.isPlain(c)) {
        throw new ProtocolException("a character that must be encoded, at column " + (i + 1));
      }
    }
    if (!closed) {
      throw new ProtocolException("the message ends before its closing parenthesis");
    }
  }

  private static Sexp convert(de.tudresden.inf.lat.jsexp.Sexp parsed) {
    if (parsed.isAtomic()) {
      return new Sexp(parsed.toString(), List.of());
    }
    List<Sexp> items = new ArrayList<>(parsed.getLength());
    for (de.tudresden.inf.lat.jsexp.Sexp item : parsed) {
      items.add(convert(item));
    }
    return new Sexp(null, items);
  }

  public boolean isAtom() {
    return atom != null;
  }

  public String atom() {
    if (atom == null) {
      throw expected("an atom");
    }
    return atom;
  }

  public String text() {
    return Text.decode(atom());
  }

  public int integer() {
    return (int) number(Integer.MAX_VALUE);
  }

  /** The largest value must be below 2^59. */
  public long number(long largest) {
    String digits = atom();
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      value = value * 10 + digit;
      if (digit < 0 || digit > 9 || value > largest) {
        throw expected("a number up to " + largest);
      }
    }
    return value;
  }

  /** The atom that a list starts with. */
  public String tag() {
    return get(0).atom();
  }

  public int size() {
    return items.size();
  }

  public Sexp get(int index) {
    if (index >= items.size()) {
      throw expected("a list of at least " + (index + 1) + " items");
    }
    return items.get(index);
  }

  /** The items from this position on. */
  public List<Sexp> from(int index) {
    return items.subList(Math.min(index, items.size()), items.size());
  }

  /** The first of these lists that has the tag. */
  public static @Nullable Sexp find(List<Sexp> fields, String tag) {
    for (Sexp field : fields) {
      if (field.tag().equals(tag)) {
        return field;
      }
    }
    return null;
  }

  public ProtocolException expected(String what) {
    String text = toString();
    String excerpt = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return new ProtocolException("expected " + what + ", but found " + excerpt);
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    print(out);
    return out.toString();
  }

  private void print(StringBuilder out) {
    if (atom != null) {
      out.append(atom);
      return;
    }
    out.append('(');
    for (int i = 0; i < items.size(); i++) {
      items.get(i).print(out.append(i == 0 ? "" : " "));
    }
    out.append(')');
  }
}

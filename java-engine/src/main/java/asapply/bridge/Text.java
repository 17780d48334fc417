package asapply.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** The percent-encoding of the protocol's {@code TEXT}. */
public final class Text {
  private static final String HEX = "0123456789ABCDEF";

  private Text() {}

  static boolean isPlain(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '.'
        || c == '-';
  }

  public static String encode(String text) {
    if (text.isEmpty()) {
      return "%";
    }
    StringBuilder out = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (isPlain(b)) {
        out.append((char) b);
      } else {
        out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return out.toString();
  }

  static String decode(String atom) {
    if (atom.indexOf('%') < 0 || atom.length() == 1) {
      return atom.equals("%") ? "" : atom;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < atom.length(); i++) {
      int c = atom.charAt(i);
      if (c == '%') {
        int high = i + 2 < atom.length() ? Character.digit(atom.charAt(i + 1), 16) : -1;
        int low = high < 0 ? -1 : Character.digit(atom.charAt(i + 2), 16);
        if (low < 0) {
          throw new ProtocolException("a percent sign without two hexadecimal digits");
        }
        c = high * 16 + low;
        i += 2;
      }
      bytes.write(c);
    }
    return bytes.toString(UTF_8);
  }
}

package asapply.generator.signature;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;

/** The text of a file, with {@code \n} for every line ending. */
public record SourceText(String name, String text) {
  /** UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);

  public SourceText {
    text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  public static SourceText read(Path file) throws IOException {
    return decode(file.toString(), Files.readAllBytes(file));
  }

  /** Bytes that the encoding does not allow become U+FFFD. */
  public static SourceText decode(String name, byte[] bytes) {
    for (ByteOrderMark mark : MARKS) {
      if (startsWith(bytes, mark)) {
        Charset charset = Charset.forName(mark.getCharsetName());
        return new SourceText(
            name, new String(bytes, mark.length(), bytes.length - mark.length(), charset));
      }
    }
    return new SourceText(name, new String(bytes, unmarked(bytes)));
  }

  private static boolean startsWith(byte[] bytes, ByteOrderMark mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark.get(i)) {
        return false;
      }
    }
    return true;
  }

  /** In UTF-16, every other byte of ASCII text is zero. */
  private static Charset unmarked(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        zeros[i % 2]++;
      }
    }
    if (Math.max(zeros[0], zeros[1]) <= bytes.length / 8) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** The characters from {@code start} up to {@code end}. */
  public Place place(int start, int end) {
    return new Place(this, start, end);
  }
}

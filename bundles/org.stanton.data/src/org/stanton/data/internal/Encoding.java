package org.stanton.data.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.stanton.data.ReadOption;

/**
 * Detects and undoes a file's encoding. Numbers are parsed from the bytes, so an encoding in which
 * ASCII is not itself is first turned into UTF-8.
 */
final class Encoding {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final Charset WESTERN = Charset.forName("windows-1252");

  // These look at bytes as if they were Latin-1.
  private static final Pattern CYRILLIC_WORD = Pattern.compile("[À-ÿ]{3}");
  private static final Pattern SHORT_CYRILLIC_WORD =
      Pattern.compile("(?<![A-Za-zÀ-ÿ])(?:[À-ÿ]{2}|[À-ÿ&&[^×÷Øøàéè]])(?![A-Za-zÀ-ÿ])");
  private static final Pattern ACCENT_IN_WORD = Pattern.compile("[A-Za-z][À-ÿ]|[À-ÿ][A-Za-z]");
  private static final Pattern INVISIBLE =
      Pattern.compile("\\e\\[[0-9;]*+m|[\\x00\\x1a\\ufeff\\u200b]");

  private final Reading reading;

  /** Null as long as only ASCII has been seen. */
  private Charset charset;

  Encoding(Reading reading, byte[] head) {
    this.reading = reading;
    Optional<Charset> marked = marked(head);
    charset =
        reading.stated.get(ReadOption.ENCODING).map(Charset::forName).or(() -> marked).orElse(null);
    if (charset == null) {
      requireText(head);
      if (!isPlain(head, 0, head.length, true)
          && (isUtf8(head, 0, head.length) || !guessEastAsian(head))) {
        guess(head, 0, head.length);
      }
    }
  }

  private static Optional<Charset> marked(byte[] head) {
    String start = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
    if (start.startsWith("ï»¿")) {
      return Optional.of(UTF_8);
    }
    if ("ÿþ\0\0".equals(start) || "\0\0þÿ".equals(start)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    int[] zeros = new int[2];
    for (int index = 0; index < head.length; index++) {
      zeros[index % 2] += head[index] == 0 ? 1 : 0;
    }
    if (start.startsWith("ÿþ") || zeros[1] > head.length / 5 + 20 * zeros[0]) {
      return Optional.of(UTF_16LE);
    }
    if (start.startsWith("þÿ") || zeros[0] > head.length / 5 + 20 * zeros[1]) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  private void requireText(byte[] head) {
    int controls = 0;
    int zeros = 0;
    for (byte each : head) {
      controls += each > 0 && each < 26 && (each < '\t' || each > '\r') ? 1 : 0;
      zeros += each == 0 ? 1 : 0;
    }
    if (controls > 2 + head.length / 100 || zeros > head.length * 0.9) {
      throw reading.source.fault(
          "this is a binary file, not a table. Export the data as CSV or XLSX.");
    }
  }

  private static boolean isUtf8(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    long broken = text.chars().filter(each -> each == '\ufffd').count();
    return broken <= text.chars().filter(each -> each > 127).count() - broken;
  }

  /** Only before {@link #open}, since a second byte of these pages may look like a separator. */
  private boolean guessEastAsian(byte[] head) {
    List<Charset> pages = EastAsianPage.fitting(head);
    if (!pages.isEmpty()) {
      assume(pages.getFirst(), pages.size() > 1 ? pages.get(1).name() : "NAME");
    }
    return !pages.isEmpty();
  }

  private void assume(Charset guessed, String alternative) {
    charset = guessed;
    reading.note(
        "The file is not UTF-8, and was taken to be %s. If its text looks wrong, give encoding=%s."
            .formatted(guessed, alternative));
  }

  private void guess(byte[] bytes, int from, int to) {
    if (isUtf8(bytes, from, to)) {
      charset = UTF_8;
      return;
    }
    String latin = new String(bytes, from, to - from, ISO_8859_1);
    boolean cyrillic =
        CYRILLIC_WORD.matcher(latin).find()
            || SHORT_CYRILLIC_WORD.matcher(latin).results().count()
                > ACCENT_IN_WORD.matcher(latin).results().count();
    assume(cyrillic ? CYRILLIC : WESTERN, "NAME");
  }

  String name() {
    return charset == null ? UTF_8.name() : charset.name();
  }

  private boolean isSingleByte() {
    return CYRILLIC.equals(charset) || WESTERN.equals(charset);
  }

  InputStream open() throws IOException {
    InputStream stream = reading.source.open();
    if (charset == null || UTF_8.equals(charset) || isSingleByte()) {
      return stream;
    }
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(stream, charset))
        .setCharset(UTF_8)
        .get();
  }

  /** The text of some bytes of {@link #open}'s stream, without invisible characters. */
  String decode(byte[] bytes, int from, int to) {
    if (isPlain(bytes, from, to, false)) {
      return new String(bytes, from, to - from, ISO_8859_1);
    }
    if (charset == null && !isPlain(bytes, from, to, true)) {
      guess(bytes, from, to);
    }
    String text =
        isSingleByte() ? new String(bytes, from, to - from, charset) : mended(bytes, from, to);
    return cleaned(text);
  }

  static String cleaned(String text) {
    return Normalizer.normalize(INVISIBLE.matcher(text).replaceAll(""), Normalizer.Form.NFC);
  }

  private String mended(byte[] bytes, int from, int to) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer output = CharBuffer.allocate(to - from);
    while (decoder.decode(input, output, true).isError()) {
      output.put(new String(new byte[] {input.get()}, WESTERN));
      reading.note(
          "Some bytes are not UTF-8, and were read as windows-1252. If its text looks wrong, give encoding=NAME.");
    }
    return output.flip().toString();
  }

  private static boolean isPlain(byte[] bytes, int from, int to, boolean withControls) {
    int least = withControls ? 0 : ' ';
    for (int index = from; index < to; index++) {
      if (bytes[index] < least && bytes[index] != '\t') {
        return false;
      }
    }
    return true;
  }
}

package org.stanton.data.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The Windows code pages of two bytes a character. A text fits one if it is made of that page's
 * symbols and everyday characters, which stand in known ranges of the first byte.
 */
enum EastAsianPage {
  KOREAN("EUC-KR", "[\\xa1-\\xa3\\xa5\\xa7\\xb0-\\xc8][\\xa1-\\xfe]"),
  CHINESE("GBK", "[\\xa1-\\xa3\\xa6\\xb0-\\xd7][\\xa1-\\xfe]"),
  JAPANESE("windows-31j", "[\\x81-\\x83\\x87-\\x98][\\x40-\\x7e\\x80-\\xfc]"),
  TRADITIONAL_CHINESE("Big5", "[\\xa1-\\xc6][\\x40-\\x7e\\xa1-\\xfe]");

  /** A byte that Cyrillic and Western tables have no use for: no letter, quote, dash or unit. */
  private static final Pattern TELLING =
      Pattern.compile(
          "[\\x81-\\xbf&&[^\\x85\\x91-\\x94\\x96\\x97\\xa0\\xa8\\xab\\xb0-\\xb3\\xb5\\xb7-\\xb9\\xbb]]");

  /** Korean's range lies within that of Chinese, so a few characters may fit it by chance. */
  private static final int FEWEST_KOREAN = 5;

  private final String charset;
  private final Pattern character;

  EastAsianPage(String charset, String character) {
    this.charset = charset;
    this.character = Pattern.compile(character);
  }

  /** The pages that the whole lines at the start of a file fit, the likeliest first. */
  static List<Charset> fitting(byte[] head) {
    String all = new String(head, ISO_8859_1);
    String bytes = all.substring(0, Math.max(all.lastIndexOf('\n'), all.lastIndexOf('\r')) + 1);
    if (!TELLING.matcher(bytes).find()) {
      return List.of();
    }
    List<EastAsianPage> pages = Arrays.stream(values()).filter(page -> page.fits(bytes)).toList();
    boolean isChance =
        pages.contains(CHINESE)
            && KOREAN
                    .character
                    .matcher(bytes)
                    .results()
                    .map(found -> found.group())
                    .distinct()
                    .count()
                < FEWEST_KOREAN;
    return pages.stream()
        .sorted(Comparator.comparing(page -> isChance && page == KOREAN))
        .map(page -> page.charset)
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .toList();
  }

  /** Whether its characters use up every byte that is not ASCII, and two of them make a word. */
  private boolean fits(String bytes) {
    String rest = character.matcher(bytes).replaceAll("\uffff");
    return rest.contains("\uffff\uffff")
        && rest.chars().allMatch(each -> each < 128 || each == 0xffff);
  }
}

package org.raceway.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the Windows code page of a text. */
final class CodePages {
  private static final char REPLACEMENT_CHARACTER = 0xFFFD;
  private static final Map<String, String> EAST_ASIAN =
      Map.of(
          "SHIFT_JIS",
          "windows-31j",
          "GB18030",
          "GBK",
          "EUC-KR",
          "x-windows-949",
          "BIG5",
          "x-windows-950");

  /** Two of them in Shift JIS. */
  private static final Pattern KANA =
      Pattern.compile("(?:\\x81\\x5B|\\x82[\\x9F-\\xF1]|\\x83[\\x40-\\x96]){2}");

  // A Korean or Chinese character is two bytes: its row and its cell.
  private static final int FIRST_WORD_ROW = 0xB0;
  private static final int LAST_HANGUL_ROW = 0xC8;
  private static final int LAST_COMMON_HANZI_ROW = 0xD7;
  private static final int FIRST_CELL = 0xA1;
  private static final int FIRST_EUROPEAN_LETTER = 0xC0;

  private CodePages() {}

  /**
   * The encoding of text that is not valid UTF-8. Digits and marks are the same in all the choices,
   * so a wrong guess can spoil a name but never a number.
   */
  static Charset of(byte[] sample) {
    String asUtf8 = new String(sample, StandardCharsets.UTF_8);
    long broken = asUtf8.chars().filter(c -> c == REPLACEMENT_CHARACTER).count();
    long sound = asUtf8.chars().filter(c -> c > '~').count() - broken;
    if (sound >= 2 * broken) {
      return StandardCharsets.UTF_8;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String detected = EAST_ASIAN.get(Objects.toString(detector.getDetectedCharset(), ""));
    return confirmed(detected, sample)
        .or(() -> confirmed(byForm(sample), sample))
        .orElseGet(() -> european(sample));
  }

  private static Optional<Charset> confirmed(@Nullable String eastAsian, byte[] sample) {
    return Optional.ofNullable(eastAsian)
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(charset -> readsAsWords(sample, charset));
  }

  /** The detector goes by common words, which a short name may lack. */
  private static @Nullable String byForm(byte[] sample) {
    String bytes = new String(sample, StandardCharsets.ISO_8859_1);
    if (KANA.matcher(bytes).find()) {
      return "windows-31j";
    }
    if (onlyCommonCharacters(bytes, LAST_HANGUL_ROW)) {
      return "x-windows-949";
    }
    return onlyCommonCharacters(bytes, LAST_COMMON_HANZI_ROW) ? "GBK" : null;
  }

  /** Whether all high bytes pair up in these rows, and some of them are no European letters. */
  private static boolean onlyCommonCharacters(String bytes, int lastRow) {
    boolean noLetter = false;
    for (int i = 0; i < bytes.length(); i++) {
      int row = bytes.charAt(i);
      if (row > '~') {
        int cell = ++i < bytes.length() ? bytes.charAt(i) : 0;
        if (row < FIRST_WORD_ROW || row > lastRow || cell < FIRST_CELL) {
          return false;
        }
        noLetter |= Math.min(row, cell) < FIRST_EUROPEAN_LETTER;
      }
    }
    return noLetter;
  }

  /** The detector takes a few accents for Chinese. Real text has whole words, and no bad bytes. */
  private static boolean readsAsWords(byte[] sample, Charset charset) {
    String text = new String(sample, charset);
    long broken = text.chars().filter(c -> c == REPLACEMENT_CHARACTER).count();
    long blockEnds = 2L * (sample.length / Encodings.SAMPLE_BYTES);
    return broken <= blockEnds
        && count("(?<![a-z])[\\p{IsHan}\\p{IsHangul}\\p{InHiragana}\\p{InKatakana}]{2}", text) > 0;
  }

  /**
   * The detector needs more prose than a duty has to tell these apart. Cyrillic words consist of
   * high bytes alone, while Latin words mix them with ASCII.
   */
  private static Charset european(byte[] sample) {
    String text = new String(sample, StandardCharsets.ISO_8859_1);
    long cyrillic =
        count("(?<![A-Za-z\\xC0-\\xFF])(?:[\\xC0-\\xFF]{2,}+|[\\xCD\\xF7])(?![A-Za-z])", text);
    long latin = count("[A-Za-z][\\xC0-\\xFF]|[\\xC0-\\xFF][A-Za-z]", text);
    if (cyrillic > latin / 2) {
      return Charset.forName("windows-1251");
    }
    long central =
        count("[\\x8C\\x8F\\x9D\\x9F\\xA3\\xA5\\xB3\\xB9][a-z]|[a-z][\\xB3\\xB9\\xBF]", text);
    return Charset.forName(central > 0 ? "windows-1250" : "windows-1252");
  }

  private static long count(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().count();
  }
}

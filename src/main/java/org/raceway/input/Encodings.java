package org.raceway.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells which encoding a text file was saved in. */
final class Encodings {
  static final char BYTE_ORDER_MARK = 0xFEFF;

  static final int SAMPLE_BYTES = 1 << 16;

  private Encodings() {}

  /** The encoding of a file that may be too large to hold in memory. */
  static Charset of(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(SAMPLE_BYTES);
    }
    Charset wide = wide(head);
    if (wide != null) {
      return wide;
    }
    try (Reader strict = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
      strict.transferTo(Writer.nullWriter());
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return startsWith(head, 0xEF, 0xBB, 0xBF)
          ? StandardCharsets.UTF_8
          : CodePages.of(sample(file));
    }
  }

  /** The first blocks of the file that are not plain ASCII. */
  private static byte[] sample(Path file) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = in.readNBytes(SAMPLE_BYTES);
      while (block.length > 0 && sample.size() < 4 * SAMPLE_BYTES) {
        if (!isUtf8(block)) {
          sample.write(block);
        }
        block = in.readNBytes(SAMPLE_BYTES);
      }
    }
    return sample.toByteArray();
  }

  static String decode(byte[] bytes) {
    Charset charset = wide(bytes);
    if (charset == null) {
      charset = isUtf8(bytes) ? StandardCharsets.UTF_8 : CodePages.of(bytes);
    }
    return new String(bytes, charset);
  }

  /** UTF-16 or UTF-32, told by the byte-order mark or else by the zero bytes of ASCII letters. */
  private static @Nullable Charset wide(byte[] head) {
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    int sample = Math.min(head.length, 1024);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (startsWith(head, 0xFF, 0xFE) || zeros[1] > sample / 8 + 4 * zeros[0]) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(head, 0xFE, 0xFF) || zeros[0] > sample / 8 + 4 * zeros[1]) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUtf8(byte[] bytes) {
    return !StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
        .isError();
  }
}

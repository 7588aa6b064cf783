package org.raceway.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raceway.units.Dimension;

class DocumentsTest {
  @TempDir Path folder;

  private static String text(Node document, String key) {
    return document.asMapping().entries().get(key).asScalar().text();
  }

  private static void refused(String document, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> Documents.parse(document, "d.yaml"))
            .getMessage();
    assertTrue(message.startsWith("d.yaml: ") && message.contains(cause), message);
  }

  @Test
  void sixSignificantDigitsInYamlAreADecimalAndFewerStayAmbiguous() {
    Node.Mapping loads =
        Documents.parse("{a: 444.822, b: 444.800, c: 4.822}", "d.yaml").asMapping();
    assertEquals(444.822, loads.get("a").asScalar().quantity(Dimension.FORCE));
    for (String key : List.of("b", "c")) {
      assertThrows(
          BadInputException.class, () -> loads.get(key).asScalar().quantity(Dimension.FORCE));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, Größe 80 °C",
    "UTF-16LE, true, Вал",
    "UTF-16BE, true, Вал",
    "UTF-16LE, false, Größe",
    "UTF-16BE, false, Größe",
    "UTF-32LE, true, Вал",
    "windows-1252, false, Größe 80 °C – café",
    "windows-1251, false, Вал 5 кН",
    "windows-1250, false, Wał łożyska",
    "windows-31j, false, ポンプの軸受を表から選ぶ",
    "GBK, false, 这是水泵的主要轴承和一个电机",
    "x-windows-949, false, 펌프의 주요 베어링과 전동기",
    "windows-31j, false, 砥石ゲージ",
    "GBK, false, 辊道轴",
    "x-windows-949, false, 롤러 축",
    "windows-1251, false, ВАЛЫ",
    "windows-1251, false, «Вал» №2",
    "windows-1251, false, Підшипник осі",
    "windows-1252, false, 68 mm²/s ±½ °C",
    "windows-1250, false, Łożysko żłób",
    "windows-1251, false, Промежуточный вал редуктора"
  })
  void readsEachEncoding(String encoding, boolean mark, String name) throws IOException {
    String content = (mark ? "" + Encodings.BYTE_ORDER_MARK : "") + "name: " + name + "\r\n";
    Path file = Files.write(folder.resolve("d"), content.getBytes(Charset.forName(encoding)));
    assertEquals(name, text(Documents.read(file), "name"));
  }

  @Test
  void survivesStrayByteInUtf8() throws IOException {
    Path file = Files.writeString(folder.resolve("d"), "name: Größe\n# caf");
    Files.write(file, new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);
    assertEquals("Größe", text(Documents.read(file), "name"));
  }

  @Test
  void readsPastedText() {
    assertEquals("1", text(Documents.parse("```yaml\na: 1\n```\n", "d"), "a"));
    assertEquals("1", text(Documents.parse("// pump: 2\n{\"a\": 1}", "d"), "a"));
  }

  @Test
  void keepsValuesAsText() {
    Node document = Documents.parse("a: 010\nb:\tno\nc: ~\nd: 'null'", "d");
    assertEquals(
        List.of("010", "no", "", "null"),
        List.of(
            text(document, "a"), text(document, "b"), text(document, "c"), text(document, "d")));
  }

  @Test
  void followsAnchorsAndMerges() {
    Node second = Documents.parse("- &a {x: 1, y: 2}\n- {<<: *a, y: 3}", "d").asList().get(1);
    assertEquals("1 3", text(second, "x") + " " + text(second, "y"));
  }

  @Test
  void namesWhatIsWrong() {
    refused("a: 1\nb: 2\na: 3", "a: duplicate key, given on lines 1 and 3");
    refused("{\"a\": 1, \"a\": 2}", "duplicate key");
    refused("{\"a\": }", "not valid JSON at line 1");
    refused("{\"a\": 1", "not valid JSON");
    refused("{\"a\": 1} {\"a\": 2}", "more than one");
    refused("a: 1\n b: 2", "not valid YAML at line 2");
    refused("a: 1\n---\na: 2", "second YAML document");
    refused("a:\n\tb: 1\n  c: 2", "indented with tabs");
    refused("a: *b", "unknown *b");
    refused("a\0b", "not a text file");
  }

  @Test
  void holdsItsLimits() {
    refused("[".repeat(100_000), "nested deeper");
    refused("{\"a\":".repeat(100_000), "nested deeper");
    refused("#".repeat(Limits.DOCUMENT_BYTES + 1), "limit of 2 MB");
    StringBuilder doubling = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 25; i++) {
      doubling.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    refused(doubling.toString(), "limit of 200000 values");
  }

  @Test
  void saysWhyFileCannotBeRead() {
    Path missing = folder.resolve("missing.yaml");
    assertEquals(
        "no such file",
        assertThrows(BadInputException.class, () -> Documents.read(missing)).reason());
    assertEquals(
        "is a folder, not a file",
        assertThrows(BadInputException.class, () -> Documents.read(folder)).reason());
  }
}

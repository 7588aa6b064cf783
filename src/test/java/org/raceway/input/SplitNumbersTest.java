package org.raceway.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raceway.units.Dimension;

/** In each sheet a slash ends a row, and the first data row is the one in question. */
class SplitNumbersTest {
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("radial_load", Dimension.FORCE),
          Column.number("speed", Dimension.SPEED),
          Column.number("life", Dimension.DURATION));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      radial_load,speed,life/1,500,900                        | 1,500
      radial_load,speed,life/1,500,900/2,500,900              | 1,500
      radial_load,speed,life/1,500,900/800,1450,8000          | 1,500
      radial_load,speed,life/12,500,900/800,1450/900,1450,8000 | 12,500
      radial_load,speed,life/150,000,900/800,1450             | 150,000
      radial_load,speed,life,notes/1,500,900                  | 1,500
      radial_load,speed,life,notes/1500,900,20,000            | 20,000
      radial_load,notes,speed/1,500 N,900                     | 1,500 N
      radial_load (kN),speed,life/1,050,900                   | 1,050
      """)
  void aSplitNumberThatFillsAnOmittedColumnIsRefused(String rows, String number)
      throws IOException {
    try (Sheet sheet = open(rows)) {
      Row row = sheet.iterator().next();
      String message = assertThrows(BadInputException.class, row::values).getMessage();
      assertTrue(message.contains("row 2: '" + number + "' is ambiguous"), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      radial_load,speed,life/5,900,8000/1500,900,     | 5
      radial_load,speed,life/50 N,900,8000/800,1450   | 50
      radial_load,speed,life/50, 900, 8000/800, 1450  | 50
      radial_load,speed,life/500,900,8000             | 500
      radial_load (kN),speed,life/5,900,8000/8,1450   | 5000
      radial_load;speed;life/50;900;8000/800;1450     | 50
      """)
  void twoValuesAreReadWhereSomethingSettlesIt(String rows, double loadN) throws IOException {
    try (Sheet sheet = open(rows)) {
      assertEquals(loadN, sheet.iterator().next().quantity("radial_load"));
      assertEquals(List.of(), sheet.warnings());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      radial_load,speed,life/125,500,900/800,1450     | 125
      radial_load,speed,life/12,500,900/800,1450,8000 | 12
      """)
  void valuesThatAreMoreLikelyTwoAreReadWithAWarning(String rows, int loadN) throws IOException {
    try (Sheet sheet = open(rows)) {
      assertEquals(loadN, sheet.iterator().next().quantity("radial_load"));
      assertTrue(sheet.warnings().get(0).contains("'" + loadN + ",500' in row 2 is read as two"));
    }
  }

  private Sheet open(String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("s.csv"), rows.replace('/', '\n'));
    return Sheets.open(file, COLUMNS);
  }
}

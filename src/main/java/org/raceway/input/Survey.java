package org.raceway.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a first pass over a sheet shows. It also meets any damage before a row has been answered.
 *
 * @param rows the number of data rows
 * @param width the number of columns up to the last one that has a header or a value
 * @param formatUnits by column, a unit that a number format shows and the header does not
 */
record Survey(
    int rows,
    int width,
    NumberStyle style,
    Map<Integer, String> formatUnits,
    SplitNumbers splitNumbers) {
  static Survey of(Grid grid, Layout layout, List<String> warnings) throws IOException {
    List<Integer> totals = new ArrayList<>();
    Map<Integer, String> formatUnits = new HashMap<>();
    SplitNumbers splitNumbers = new SplitNumbers(layout, grid.delimiter());
    int rows = 0;
    int width = layout.headers().size();
    boolean point = false;
    boolean comma = false;
    try (Grid.Cursor cursor = grid.open()) {
      for (Grid.Line line = cursor.nextFilled(); line != null; line = cursor.nextFilled()) {
        if (layout.isTotal(line)) {
          totals.add(line.number());
        }
        if (!layout.isData(line)) {
          continue;
        }
        layout.checkNote(line);
        splitNumbers.survey(line);
        rows++;
        for (int i = width; i < line.cells().size(); i++) {
          width = line.cell(i).isBlank() ? width : i + 1;
        }
        // Only known quantities count: an item number such as 1.2 shows nothing.
        for (Layout.Place place : layout.places().values()) {
          char mark = place.dimension() == null ? Numeral.NO_MARK : mark(line.cell(place.index()));
          point |= mark == '.';
          comma |= mark == ',';
          String unit = StrayUnits.inFormat(line.cell(place.index()), place);
          if (unit != null) {
            formatUnits.put(place.index(), unit);
          }
        }
      }
    }
    if (!totals.isEmpty()) {
      warnings.add(
          "row "
              + totals.get(0)
              + " is a total, and is not read"
              + (totals.size() == 1 ? "" : "; nor are " + (totals.size() - 1) + " more like it"));
    }
    Optional.ofNullable(splitNumbers.warning()).ifPresent(warnings::add);
    return new Survey(
        rows, width, style(grid.delimiter(), point, comma), formatUnits, splitNumbers);
  }

  private static char mark(Cell cell) {
    String text = cell.text();
    boolean marked = !cell.numeric() && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0);
    Numeral numeral =
        marked && text.length() <= Limits.QUANTITY_CHARACTERS ? Numeral.read(text) : null;
    boolean sure =
        numeral != null
            && !numeral.doubtful()
            && !numeral.rest().matches("[.,].*"); // a date such as 1.5.2026
    return numeral != null && sure ? numeral.mark() : Numeral.NO_MARK;
  }

  /** A mark separates thousands only if other cells show so and the delimiter does not disagree. */
  private static NumberStyle style(char delimiter, boolean point, boolean comma) {
    if (point && comma) {
      return NumberStyle.UNSETTLED;
    }
    if (point) {
      return delimiter == ';' ? NumberStyle.TYPED : NumberStyle.POINT;
    }
    if (comma) {
      return delimiter == ',' ? NumberStyle.TYPED_COMMA : NumberStyle.COMMA;
    }
    return delimiter == ',' || delimiter == Grid.NO_DELIMITER
        ? NumberStyle.TYPED
        : NumberStyle.UNSETTLED;
  }
}

package org.raceway.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A data row of a sheet. Immutable. If its cells have slipped, or it has a value under a misspelt
 * header, it gives its {@link #cells()} but refuses to give values.
 */
public final class Row {
  private final String file;
  private final Grid.Line line;
  private final Layout layout;
  private final Survey survey;
  private final @Nullable String fault;

  Row(String file, Grid.Line line, Layout layout, Survey survey) {
    this.file = file;
    this.line = line;
    this.layout = layout;
    this.survey = survey;
    String slipped = survey.splitNumbers().fault(line);
    this.fault =
        Stream.of(slipped, misspelt(line, layout), layout.strayUnits().inColumn(line))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /** The row's number, as a spreadsheet shows it. */
  public int number() {
    return line.number();
  }

  /** The file and row, for messages. */
  public String origin() {
    return file + ", row " + line.number();
  }

  /** The cells as written, one for each of the sheet's headers. */
  public List<Cell> cells() {
    return IntStream.range(0, survey.width()).mapToObj(line::cell).toList();
  }

  /** The text in a known column, trimmed; null if the cell is blank or the column absent. */
  public @Nullable String text(String key) {
    Node.Scalar value = scalar(key);
    return value == null ? null : value.text();
  }

  /** The number in a known column, in its base unit; null if blank or absent. */
  public @Nullable Double quantity(String key) {
    Node.Scalar value = scalar(key);
    Layout.Place place = layout.places().get(key);
    if (value == null || place == null) {
      return null;
    }
    if (place.dimension() == null) {
      throw new IllegalArgumentException(key + " is a column of text");
    }
    try {
      return value.quantity(place.dimension());
    } catch (BadInputException e) {
      throw e.under(key).in(origin());
    }
  }

  /** The values of all known columns that are not blank, by their proper keys. */
  public Node.Mapping values() {
    Map<String, Node> values = new LinkedHashMap<>();
    for (String key : layout.places().keySet()) {
      Node.Scalar value = scalar(key);
      if (value != null) {
        values.put(key, value);
      }
    }
    return new Node.Mapping(values, line.number());
  }

  private Node.@Nullable Scalar scalar(String key) {
    if (fault != null) {
      throw new BadInputException(fault).in(origin());
    }
    Layout.Place place = layout.places().get(key);
    if (place == null) {
      return null;
    }
    Cell cell = line.cell(place.index());
    String text = Keys.trim(cell.text());
    // People put a dash where they have nothing to say.
    if (text.isEmpty() || (text.length() == 1 && "-–—".contains(text))) {
      return null;
    }
    if (line.scaled().contains(place.index())) {
      throw BadInputException.field(
              key, "holds " + text + " but is formatted to show thousands; remove that format")
          .in(origin());
    }
    String others = survey.formatUnits().get(place.index());
    if (others != null && StrayUnits.isBare(cell)) {
      throw BadInputException.field(
              key,
              Keys.quote(text)
                  + " has no unit, but other cells of its column are formatted in "
                  + others
                  + "; write its unit")
          .in(origin());
    }
    NumberStyle style = cell.numeric() ? NumberStyle.POINT : survey.style();
    return new Node.Scalar(text, line.number(), style, place.unit());
  }

  private static @Nullable String misspelt(Grid.Line line, Layout layout) {
    for (Map.Entry<Integer, NearMiss> miss : layout.nearMisses().entrySet()) {
      if (miss.getValue().misspelt() && !line.cell(miss.getKey()).isBlank()) {
        return miss.getValue().warning() + " Correct the header, or give it another name";
      }
    }
    return null;
  }
}

package org.raceway.input;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raceway.units.Dimension;

/**
 * An unquoted 1,500 in a comma-separated file becomes two cells, and shifts all after it. The row
 * is then too long, unless its writer left out empty cells at its end. A first pass learns whether
 * this one does.
 */
final class SplitNumbers {
  private static final Set<Dimension> IN_THOUSANDS =
      EnumSet.of(Dimension.FORCE, Dimension.MOMENT, Dimension.SPEED, Dimension.DURATION);
  private static final Pattern HEAD = Pattern.compile(" *[1-9]\\d{0,2}");
  private static final Pattern TAIL = Pattern.compile("\\d{3}(\\D.*)?");
  private static final double UNLIKELY_LOAD_N = 10;
  private static final double RARE_LOAD_N = 100;
  private static final double N_PER_KN = 1000;

  /** How strongly two cells by themselves suggest one number. */
  private enum Doubt {
    SLIGHT,
    SOME,
    STRONG
  }

  /** Two cells that could be one number. */
  private record Pair(int row, Layout.Place place, String head, String tail) {
    /** Nobody writes 050 for fifty, and few bearings carry only newtons. */
    Doubt doubt() {
      double value = Double.parseDouble(head) * factor(place);
      boolean load = place.dimension() == Dimension.FORCE;
      if (tail.startsWith("0") || (load && value < UNLIKELY_LOAD_N)) {
        return Doubt.STRONG;
      }
      return load && value < RARE_LOAD_N ? Doubt.SOME : Doubt.SLIGHT;
    }

    @Override
    public String toString() {
      return Keys.quote(head.strip() + "," + tail);
    }
  }

  private final Layout layout;
  private final char delimiter;
  private boolean shortRow;
  private boolean paddedRow;
  private final Map<Doubt, Pair> first = new EnumMap<>(Doubt.class);

  SplitNumbers(Layout layout, char delimiter) {
    this.layout = layout;
    this.delimiter = delimiter;
  }

  /** Takes note of a data row, in the first pass. */
  void survey(Grid.Line line) {
    int width = layout.headers().size();
    shortRow |= line.cells().size() < width;
    paddedRow |= line.cells().size() == width && line.cell(width - 1).isBlank();
    if (line.cells().size() <= width) {
      pairs(line).forEach(pair -> first.putIfAbsent(pair.doubt(), pair));
    }
  }

  /** What the user should hear of rows that are read although they could have slipped. */
  @Nullable String warning() {
    Pair pair = omitsNothing() ? null : first.get(shortRow ? Doubt.SLIGHT : Doubt.SOME);
    return pair == null
        ? null
        : "%s in row %s is read as two values, as is the like in later rows; if it is one number, leave out its comma"
            .formatted(pair, pair.row());
  }

  /** Why the row cannot be read, if its cells have slipped or are likely to have. */
  @Nullable String fault(Grid.Line line) {
    String overflow = overflow(line);
    if (overflow != null || omitsNothing()) {
      return overflow;
    }
    return pairs(line).stream()
        .filter(pair -> pair.doubt().compareTo(shortRow ? Doubt.SOME : Doubt.STRONG) >= 0)
        .findFirst()
        .map(
            pair ->
                pair
                    + " is ambiguous: it could be one number or two values; leave out the comma,"
                    + " or write the first value with its unit")
        .orElse(null);
  }

  private boolean omitsNothing() {
    return paddedRow && !shortRow;
  }

  private List<Pair> pairs(Grid.Line line) {
    if (delimiter != ',') {
      return List.of();
    }
    return layout.places().values().stream()
        .filter(place -> IN_THOUSANDS.contains(place.dimension()))
        .map(
            place ->
                new Pair(
                    line.number(),
                    place,
                    line.cell(place.index()).text(),
                    line.cell(place.index() + 1).text()))
        .filter(pair -> HEAD.matcher(pair.head()).matches() && TAIL.matcher(pair.tail()).matches())
        // 5 kN at 900 rpm is common, and 5,900 kN is not.
        .filter(pair -> pair.tail().startsWith("0") || factor(pair.place()) < N_PER_KN)
        .toList();
  }

  private static double factor(Layout.Place place) {
    return place.unit() == null || place.dimension() == null
        ? 1
        : Unit.require(place.unit(), place.dimension()).factor();
  }

  private @Nullable String overflow(Grid.Line line) {
    int expected = layout.headers().size();
    List<Cell> cells = line.cells();
    if (delimiter == Grid.NO_DELIMITER || cells.size() <= expected) {
      return null;
    }
    boolean spills = !cells.subList(expected, cells.size()).stream().allMatch(Cell::isBlank);
    boolean splitNumber =
        delimiter == ','
            && IntStream.range(1, cells.size())
                .anyMatch(
                    i ->
                        cells.get(i - 1).text().matches(" *-?\\d{1,3}")
                            && cells.get(i).text().matches("\\d{1,3}(\\D.*)?"));
    if (!spills && !splitNumber) {
      return null;
    }
    return "has "
        + cells.size()
        + " cells, but the header has "
        + expected
        + "; a value that holds the delimiter, as 1,500 does a comma, needs quotes";
  }
}

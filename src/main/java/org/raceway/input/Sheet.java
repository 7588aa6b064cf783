package org.raceway.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An open sheet. Its rows stream from the file, without the empty ones. */
public final class Sheet implements Iterable<Row>, AutoCloseable {
  private final Path file;
  private final Grid grid;
  private final Layout layout;
  private final Survey survey;
  private final List<String> warnings;
  private final List<Grid.Cursor> cursors = new ArrayList<>();

  Sheet(Path file, Grid grid, Layout layout, Survey survey, List<String> warnings) {
    this.file = file;
    this.grid = grid;
    this.layout = layout;
    this.survey = survey;
    this.warnings = warnings.stream().map(warning -> file + ": " + warning).toList();
  }

  /** The headers as written, one for each of a row's cells. */
  public List<String> headers() {
    List<String> headers = new ArrayList<>(layout.headers());
    while (headers.size() < survey.width()) {
      headers.add("");
    }
    return List.copyOf(headers);
  }

  /** Whether the sheet has this known column. */
  public boolean has(String key) {
    return layout.places().containsKey(key);
  }

  /** The headers that are neither known nor close to a known one. */
  public List<String> extras() {
    return List.copyOf(layout.extras());
  }

  /**
   * What the user should hear of: near misses of known columns; totals and worksheets left unread.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** The number of data rows. */
  public int size() {
    return survey.rows();
  }

  @Override
  public Iterator<Row> iterator() {
    try {
      Grid.Cursor cursor = grid.open();
      cursors.add(cursor);
      return new Rows(cursor);
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  @Override
  public void close() {
    try {
      for (Grid.Cursor cursor : cursors) {
        cursor.close();
      }
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  private final class Rows implements Iterator<Row> {
    private final Grid.Cursor cursor;
    private Grid.@Nullable Line ahead;

    Rows(Grid.Cursor cursor) {
      this.cursor = cursor;
      advance();
    }

    private void advance() {
      try {
        do {
          ahead = cursor.nextFilled();
        } while (ahead != null && !layout.isData(ahead));
      } catch (IOException e) {
        throw FileErrors.unreadable(file, e);
      }
    }

    @Override
    public boolean hasNext() {
      return ahead != null;
    }

    @Override
    public Row next() {
      Grid.Line line = ahead;
      if (line == null) {
        throw new NoSuchElementException();
      }
      advance();
      return new Row(file.toString(), line, layout, survey);
    }
  }
}

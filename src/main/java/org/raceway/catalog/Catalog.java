package org.raceway.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.raceway.input.BadInputException;
import org.raceway.input.ContentHash;
import org.raceway.input.Node;
import org.raceway.units.Text;

/** The bundled bearings, and any of the user's own. Immutable and thread-safe. */
public final class Catalog {
  private static final List<String> BUNDLED_MAKERS = List.of("IKO", "FAG", "THK", "INA", "Timken");
  private static final Catalog BUNDLED = new Catalog(List.of());

  private final List<Bearing> own;
  private final List<String> warnings;
  private volatile @Nullable Designations designations;
  private volatile @Nullable String fingerprint;

  Catalog(List<Bearing> own) {
    this(own, List.of());
  }

  private Catalog(List<Bearing> own, List<String> warnings) {
    this.own = List.copyOf(own);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * The bundled bearings and those in these CSV or XLSX files.
   *
   * @throws BadInputException with every mistake in the files, by row and column
   */
  public static Catalog withOwn(List<Path> files) {
    return files.isEmpty() ? BUNDLED : of(OwnCatalog.read(files));
  }

  /** As {@link #withOwn(List)}, from a document's list of rows. */
  public static Catalog withOwn(Node rows) {
    return of(OwnCatalog.read(rows));
  }

  private static Catalog of(OwnCatalog read) {
    return new Catalog(read.bearings(), read.warnings());
  }

  /** What the user should hear about the own catalogues, such as a column that was not used. */
  public List<String> warnings() {
    return warnings;
  }

  /** The five makers' catalogues. */
  public static Catalog bundled() {
    return BUNDLED;
  }

  /** Every bearing, family by family. */
  public List<Bearing> bearings() {
    List<Bearing> all = new ArrayList<>();
    for (Family family : Family.values()) {
      all.addAll(bearings(family));
    }
    return all;
  }

  public List<Bearing> bearings(Family family) {
    List<Bearing> bundled = BundledParts.bearings(family);
    if (own.isEmpty()) {
      return bundled;
    }
    List<Bearing> all = new ArrayList<>(OwnCatalog.notReplaced(bundled, own));
    own.stream().filter(bearing -> bearing.family() == family).forEach(all::add);
    return all;
  }

  /** Whether it holds bearings from an own catalogue. */
  public boolean hasOwn() {
    return !own.isEmpty();
  }

  public List<Accessory> accessories() {
    return BundledParts.accessories();
  }

  public List<String> makers() {
    List<String> makers = new ArrayList<>(BUNDLED_MAKERS);
    for (Bearing bearing : own) {
      if (makers.stream().noneMatch(bearing.maker()::equalsIgnoreCase)) {
        makers.add(bearing.maker());
      }
    }
    return makers;
  }

  /**
   * A maker's name as the catalogue spells it.
   *
   * @param field the field or option to name if the maker is unknown
   */
  public String maker(String name, String field) {
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    for (String maker : makers()) {
      if (maker.toLowerCase(Locale.ROOT).equals(wanted)) {
        return maker;
      }
    }
    throw BadInputException.field(
        field, "'" + name + "' is not a maker here; they are " + String.join(", ", makers()));
  }

  /**
   * The bearing that a designation or a full order code names.
   *
   * @throws BadInputException if it names none or several
   */
  public Order order(String code) {
    Part part = part(code);
    if (part instanceof Accessory accessory) {
      throw BadInputException.field(
          "designation",
          Text.of("{} is an accessory ({}), not a bearing", part, accessory.kind()).toString());
    }
    return new Order((Bearing) part);
  }

  /**
   * The bearing or accessory that a designation or a full order code names, explained.
   *
   * @throws BadInputException if it names none or several
   */
  public Datasheet show(String code) {
    return new Datasheet(part(code));
  }

  /** The bearings that pass a filter, family by family. */
  public List<Bearing> list(CatalogFilter filter) {
    List<Bearing> searched = new ArrayList<>();
    filter.familiesToSearch().forEach(family -> searched.addAll(bearings(family)));
    return filter.apply(searched, this);
  }

  /** The accessories that pass a filter. */
  public List<Accessory> listAccessories(CatalogFilter filter) {
    return filter.apply(accessories(), this);
  }

  /** The other bearings with this one's bore, outside diameter and width; drop-in swaps first. */
  public List<Equivalent> equivalents(String code) {
    return Equivalents.of(order(code).bearing(), bearings());
  }

  /** Tests the bundled files, their errata and the user's own bearings for consistency. */
  public CatalogReport check() {
    return CatalogCheck.of(BundledParts.files(), Errata.bundled(), own);
  }

  private Part part(String code) {
    Designations known = designations;
    if (known == null) {
      known = new Designations(own, makers());
      designations = known;
    }
    return OrderCodes.parse(code, known);
  }

  /** Changes whenever a bearing, an accessory or a look-up table does. */
  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      StringBuilder content = new StringBuilder(BundledParts.fingerprint());
      own.forEach(bearing -> content.append(bearing.columns()));
      known = own.isEmpty() ? content.toString() : ContentHash.BITS_64.of(content.toString());
      fingerprint = known;
    }
    return known;
  }
}

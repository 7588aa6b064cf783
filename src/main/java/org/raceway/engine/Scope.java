package org.raceway.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raceway.duty.Application;

/**
 * What is known of a selection before it rates a bearing.
 *
 * @param ownBearings whether the catalogue holds any besides the bundled ones
 */
public record Scope(Application application, boolean ownBearings) {
  static List<Scope> all() {
    List<Scope> all = new ArrayList<>();
    for (Application application : Application.values()) {
      all.add(new Scope(application, false));
      all.add(new Scope(application, true));
    }
    return all;
  }

  // A record's own two are linked at run time, which would slow every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scope scope
        && application == scope.application
        && ownBearings == scope.ownBearings;
  }

  @Override
  public int hashCode() {
    return 2 * application.ordinal() + (ownBearings ? 1 : 0);
  }
}

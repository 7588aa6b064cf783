package org.raceway.selection.facts;

import org.raceway.catalog.Family;

/** The type rules leave a bearing of this family in the search, or one is being checked. */
public record Offered(Family family) {}

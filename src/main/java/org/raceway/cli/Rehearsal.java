package org.raceway.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/**
 * Runs the common commands in silence, so that the launcher learns which classes to archive. It
 * starts in the folder of the examples.
 */
final class Rehearsal {
  private static final List<String> SELECTIONS =
      List.of(
          "select gearbox.yaml",
          "select hot-dryer-roll.yaml --explain",
          "select tapered-pair.yaml --format json",
          "select --radial-load 900kN --speed 1000 --bore 1.25in",
          "select cam-follower.yaml",
          "select pivot.yaml",
          "select slewing-ring.yaml",
          "check NA4906 gearbox.yaml --explain");

  private static final List<String> OTHERS =
      List.of(
          "select tapered-pair.yaml --format json",
          "diagnose failures/hot-gearbox.yaml",
          "ask",
          "batch duties.csv",
          "catalog show NA4906",
          "catalog list --bore 30",
          "fit 30 k5",
          "rules list",
          "--help");

  private Rehearsal() {}

  /** Takes the kind of archive: selection or other. */
  public static void main(String[] args) {
    Main.prepare(new String[] {"select"});
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String command : args[0].equals("selection") ? SELECTIONS : OTHERS) {
      Main.run(command.split(" "), InputStream.nullInputStream(), nowhere, nowhere);
    }
  }
}

package org.raceway.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Says in plain words why a file could not be read. */
final class FileErrors {
  private FileErrors() {}

  static BadInputException unreadable(Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (Files.isDirectory(file)) {
      // Asked first, because Windows denies access to a folder that is opened as a file.
      reason = "is a folder, not a file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission to read it is denied";
    } else {
      reason = "cannot be read: " + cause.getMessage();
    }
    return new BadInputException(reason).in(file.toString());
  }
}

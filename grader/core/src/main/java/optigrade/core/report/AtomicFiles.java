package optigrade.core.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** Writes a file so that a reader, or a run that was killed, sees all of it or none of it. */
public final class AtomicFiles {
  private static final int ATTEMPTS = 8;
  private static final long PAUSE_NANOS = 10_000_000;
  private static final String DRAFT = ".part";

  private AtomicFiles() {}

  /** Replaces the file, and makes its folder if need be. */
  public static void write(Path file, byte[] content) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // The draft's name is ASCII, because under LC_ALL=C no other text can be made into a path.
    String prefix = "." + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + ".";
    removeDrafts(folder, prefix);
    for (int attempt = 1; ; attempt++) {
      Path draft =
          folder.resolve(prefix + Long.toHexString(ThreadLocalRandom.current().nextLong()) + DRAFT);
      try {
        Files.write(draft, content, StandardOpenOption.CREATE_NEW);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (AccessDeniedException | NoSuchFileException e) {
        // Windows refuses while a reader has the file open, and another writer may take the draft.
        if (attempt == ATTEMPTS) {
          throw e;
        }
        LockSupport.parkNanos(attempt * PAUSE_NANOS);
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Removes what a killed run left half written. */
  private static void removeDrafts(Path folder, String prefix) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.startsWith(prefix) && name.endsWith(DRAFT)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}

package optigrade.cli.gradebook;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Zip entries that are the same bytes on any day and in any time zone. */
public final class StableEntry {
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 12, 0);

  private StableEntry() {}

  /** Returns the entry for a file. */
  public static ZipArchiveEntry of(String name, boolean executable) {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    // A zip holds local time.
    entry.setTime(DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    entry.setUnixMode(
        UnixStat.FILE_FLAG | (executable ? UnixStat.DEFAULT_DIR_PERM : UnixStat.DEFAULT_FILE_PERM));
    return entry;
  }
}

package optigrade.core.sources;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A file, folder or link, on a disk or in an archive. */
public interface Entry {

  /** What an entry is. A device or a pipe counts as a link: neither is ever opened. */
  enum Kind {
    FILE,
    FOLDER,
    LINK
  }

  String name();

  Kind kind();

  /** Returns what a folder holds, sorted by name. */
  List<Entry> children() throws IOException;

  /** Opens a file. */
  InputStream open() throws IOException;
}

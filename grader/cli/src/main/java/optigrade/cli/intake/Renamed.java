package optigrade.cli.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import optigrade.core.sources.Entry;

/** An entry without the prefix that a platform put before its name. */
record Renamed(Entry entry, String name) implements Entry {

  @Override
  public Kind kind() {
    return entry.kind();
  }

  @Override
  public List<Entry> children() throws IOException {
    return entry.children();
  }

  @Override
  public InputStream open() throws IOException {
    return entry.open();
  }
}

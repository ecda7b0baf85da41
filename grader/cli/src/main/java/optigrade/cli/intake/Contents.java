package optigrade.cli.intake;

import java.io.IOException;
import java.util.List;
import optigrade.core.sources.Entry;

/** A student's own folder, whose name is no part of the paths within the submission. */
final class Contents {
  private Contents() {}

  /** Returns what a folder holds, or else the entry itself, whose faults the search reports. */
  static List<Entry> of(Entry entry) {
    try {
      return entry.kind() == Entry.Kind.FOLDER ? entry.children() : List.of(entry);
    } catch (IOException reportedWhenLoaded) {
      return List.of(entry);
    }
  }
}

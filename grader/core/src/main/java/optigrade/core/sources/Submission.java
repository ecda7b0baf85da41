package optigrade.core.sources;

import java.util.List;
import optigrade.cases.Fingerprint;
import optigrade.core.result.Note;

/** What is graded: one student's sources, and what was noticed while finding them. */
public record Submission(String name, List<SourceFile> files, List<Note> notes) {

  /** Returns a short hash that changes with the name, any source or any note. */
  public String fingerprint() {
    StringBuilder all = new StringBuilder().append(name.length()).append(':').append(name);
    for (SourceFile file : files) {
      all.append('f').append(file.path().length()).append(':').append(file.path());
      all.append(file.text().length()).append(':').append(file.text());
    }
    for (Note note : notes) {
      all.append(note.attention() ? 'a' : 'n').append(note.text().length()).append(':');
      all.append(note.text());
    }
    return Fingerprint.of(all.toString());
  }
}

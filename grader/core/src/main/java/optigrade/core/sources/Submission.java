package optigrade.core.sources;

import java.util.List;
import optigrade.core.result.Note;

/** What is graded: one student's sources, and what was noticed while finding them. */
public record Submission(String name, List<SourceFile> files, List<Note> notes) {}

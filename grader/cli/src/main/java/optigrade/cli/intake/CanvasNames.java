package optigrade.cli.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import optigrade.core.sources.Entry;
import optigrade.core.sources.Junk;

/** Canvas's "Download Submissions": files named after the student, the user and the attachment. */
final class CanvasNames {
  private static final String FILE =
      "_(?:(?<attachment>\\d{1,18})_(?<file>.+)|(?<page>(?:text|link)\\.html))";
  private static final Pattern ANONYMOUS =
      Pattern.compile("(?s)(?:LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]+)" + FILE);
  private static final Pattern NAMED =
      Pattern.compile("(?s)(?<name>.*?)(?:_LATE|_late)?_(?<id>\\d+)" + FILE);

  private record Upload(String name, String id, long attachment, String prefix, Entry file) {}

  private CanvasNames() {}

  static boolean matches(Entry entry) {
    return upload(entry).isPresent();
  }

  /**
   * Returns whether the entries are Canvas's. Names such as ada_2026_10_lab.zip look the same, but
   * then students share a user id or archives an attachment id, or one student has every archive.
   */
  static boolean explains(List<Entry> entries) {
    List<Upload> uploads = uploads(entries);
    long users = count(uploads, Upload::id);
    List<Upload> archives =
        uploads.stream().filter(upload -> Shape.isArchive(upload.file)).toList();
    return uploads.stream().anyMatch(upload -> upload.file.kind() == Entry.Kind.FILE)
        && users == count(uploads, upload -> upload.name + "_" + upload.id)
        && count(archives, upload -> upload.id + "_" + upload.attachment) == archives.size()
        && (users > 1 || archives.size() < 3);
  }

  /** Returns the students of the entries that match, each with their files from old to new. */
  static List<Entrant> entrants(List<Entry> entries) {
    Map<String, Entrant> students = new LinkedHashMap<>();
    for (Upload upload : uploads(entries)) {
      students
          .computeIfAbsent(upload.id, id -> new Entrant(identity(upload), new ArrayList<>()))
          .handedIn()
          .add(upload.file);
    }
    return List.copyOf(students.values());
  }

  private static Identity identity(Upload upload) {
    String folder = upload.name + "_" + upload.id;
    String name = upload.name.equals("anon") || upload.name.isEmpty() ? folder : upload.name;
    return new Identity(folder, name, Identity.Platform.CANVAS, upload.id, upload.prefix);
  }

  private static long count(List<Upload> uploads, Function<Upload, Object> key) {
    return uploads.stream().map(key).distinct().count();
  }

  private static List<Upload> uploads(List<Entry> entries) {
    return entries.stream()
        .flatMap(entry -> upload(entry).stream())
        .sorted(Comparator.comparingLong(Upload::attachment))
        .toList();
  }

  private static Optional<Upload> upload(Entry entry) {
    return Stream.of(ANONYMOUS, NAMED)
        .map(pattern -> pattern.matcher(entry.name()))
        .filter(parts -> parts.matches() && !Junk.isJunk(entry.name()))
        .findFirst()
        .map(
            parts -> {
              String part = parts.group("file") == null ? "page" : "file";
              return new Upload(
                  parts.group("name"),
                  parts.group("id"),
                  part.equals("page") ? -1 : Long.parseLong(parts.group("attachment")),
                  entry.name().substring(0, parts.start(part)),
                  new Renamed(entry, parts.group(part)));
            });
  }
}

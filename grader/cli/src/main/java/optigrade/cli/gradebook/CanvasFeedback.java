package optigrade.cli.gradebook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import optigrade.cli.intake.Identity;
import optigrade.core.course.Course;
import optigrade.core.course.Json;
import optigrade.core.report.ConsoleSummary;
import optigrade.core.report.page.Visible;
import optigrade.core.result.Result;
import optigrade.core.text.Texts;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * A report for Canvas's "Re-upload Submissions". Canvas shows it under the name of the file that
 * the student uploaded, whatever it is called in the zip, so it has to open as such a file.
 */
final class CanvasFeedback {
  private static final Texts TEXTS = new Texts("platforms");
  private static final String REPORT = "report.html";
  private static final Pattern NO_FILE = Pattern.compile("(?s).*_((text|link)\\.html)?");
  private static final Pattern KNOWN =
      Pattern.compile("(java|py|m)(-\\d+)?|ipynb|txt|md|zip|jar|t?gz|tar|html?");

  private CanvasFeedback() {}

  /** Returns the download's own name. Release 1 stored it without the file's. */
  static String name(Identity who) {
    return who.origin().endsWith("_") ? who.origin() + "report.txt" : who.origin();
  }

  /**
   * Returns whether the student is known to have uploaded a file of a kind that the report can be
   * made into.
   */
  static boolean arrives(Identity who) {
    return !NO_FILE.matcher(who.origin()).matches() && KNOWN.matcher(extension(who)).matches();
  }

  static byte[] content(Course course, Grade grade, Path folder) throws IOException {
    byte[] html = Files.readAllBytes(folder.resolve(REPORT));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    switch (extension(grade.who())) {
      case "html", "htm" -> bytes.write(html);
      case "zip", "jar" -> zip(html, bytes);
      case "tar" -> tar(html, bytes);
      case "gz", "tgz" -> tar(html, new GZIPOutputStream(bytes));
      case "ipynb" -> bytes.write(notebook(text(course, grade, folder)));
      default -> bytes.write(text(course, grade, folder).getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private static String extension(Identity who) {
    String name = name(who);
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private static void zip(byte[] html, OutputStream out) throws IOException {
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
      FeedbackZip.add(zip, REPORT, html, null);
    }
  }

  private static void tar(byte[] html, OutputStream out) throws IOException {
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out)) {
      TarArchiveEntry entry = new TarArchiveEntry(REPORT);
      entry.setSize(html.length);
      entry.setModTime(0);
      tar.putArchiveEntry(entry);
      tar.write(html);
      tar.closeArchiveEntry();
    }
  }

  /** Returns a notebook whose one cell is raw, so that nothing in the text is run or rendered. */
  private static byte[] notebook(String text) {
    return """
        {"nbformat": 4, "nbformat_minor": 4, "metadata": {},
         "cells": [{"cell_type": "raw", "metadata": {}, "source": %s}]}
        """
        .formatted(Json.write(text))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String text(Course course, Grade grade, Path folder) throws IOException {
    Result result = Json.read(Files.readString(folder.resolve("result.json")), Result.class);
    List<String> lines = new ArrayList<>();
    lines.add(TEXTS.get("report.title", result.submission()));
    lines.add(TEXTS.get("report.score", result.score(), result.maxScore()));
    if (grade.adjusted().containsKey("")) {
      String total = grade.total("").points().stripTrailingZeros().toPlainString();
      lines.add(TEXTS.get("report.adjusted", total, result.maxScore()));
    }
    new TreeMap<>(grade.adjusted())
        .values().stream().flatMap(total -> total.notes().stream()).distinct().forEach(lines::add);
    result.notes().forEach(note -> lines.add(TEXTS.get("report.note", note.text())));
    lines.add("");
    result
        .exercises()
        .forEach(e -> lines.add(ConsoleSummary.of(course, e, StandardCharsets.UTF_8)));
    return Visible.of(String.join("\n", lines));
  }
}

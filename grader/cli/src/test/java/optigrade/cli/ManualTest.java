package optigrade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import optigrade.cli.samples.Samples;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Convention;
import optigrade.core.course.Exercise;
import optigrade.core.course.LabSetting;
import optigrade.core.course.ProblemKind;
import optigrade.core.topics.Topic;
import optigrade.core.topics.Topics;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and its tables have all that the catalogue has. */
class ManualTest {
  private static final Path README = Samples.ROOT.resolve("README.md");
  private static final Path DOCS = Samples.ROOT.resolve("docs");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(DOCS)) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<String> find(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    for (Path page : Stream.concat(Stream.of(README), pages().stream()).toList()) {
      for (String link : find("]\\((?!https:)([^) ]+)\\)", page)) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertThat(target).as("%s in %s", link, page).exists();
        if (parts.length > 1) {
          assertThat(find("(?m)^#+ (.*)", target))
              .map(h -> h.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
              .as("%s in %s", link, page)
              .contains(parts[1]);
        }
      }
    }
  }

  @Test
  void theReadmeListsEveryPageAndEveryExercise() throws IOException {
    assertThat(find("(?m)^\\| \\[.*?]\\(docs/(.*?)\\)", README))
        .map(DOCS::resolve)
        .containsExactlyInAnyOrderElementsOf(pages());
    assertThat(find("`([a-z0-9-]+)`", README))
        .containsAll(Catalogue.exercises().stream().map(Exercise::id).toList());
  }

  @Test
  void theCourseFilesPageHasEveryConventionKindOfProblemAndLabSetting() throws IOException {
    Path page = DOCS.resolve("course-file.md");
    assertThat(find("(?m)^\\|[^|]*\\| `([a-z-]+)` \\|", page))
        .containsAll(Topics.all(Topic::conventions).stream().map(Convention::key).toList());
    assertThat(find("(?m)^\\| `([a-z-]+)` \\|", page))
        .containsAll(
            Topics.all(Topic::roles).stream()
                .flatMap(role -> role.problems().stream())
                .map(ProblemKind::id)
                .toList());
    assertThat(find("`([a-z-]+)`", page))
        .containsAll(Topics.all(Topic::labSettings).stream().map(LabSetting::key).toList());
  }
}

package optigrade.core.language.octave;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.script.Installation;
import optigrade.core.run.Interpreter;

/** Finds Octave, and writes the runner beside the functions that replace some of Octave's own. */
final class OctaveInstallation {
  private static final int OLDEST = 7;
  private static final String FACT = "optigrade:";
  private static final List<String> OPTIONS =
      List.of("--norc", "--no-history", "--no-window-system", "--quiet");
  private static final String RUNNER =
      """
      probe start optigrade_callback optigrade_fault optigrade_frames optigrade_install
      optigrade_log optigrade_point optigrade_read optigrade_real optigrade_send optigrade_serve
      optigrade_stop optigrade_write replaced/clear replaced/exit replaced/fclose replaced/input
      replaced/plot
      """;

  /** The functions that are replaced in the same way as another. */
  private static final Map<String, String> ALIKE =
      Map.of(
          "exit", "quit",
          "input", "keyboard kbhit yes_or_no scanf",
          "plot",
              """
              axis box cla clc clf close colorbar colormap contour contourf drawnow ezplot figure
              fill fplot gca gcf grid hold legend line loglog mesh pause pkg plot3 print quiver
              saveas scatter semilogx semilogy set subplot surf text title view waitbar xlabel xlim
              ylabel ylim zlabel
              """);

  private OctaveInstallation() {}

  /** The probe sees through launchers to the real program, which the sandbox then shows. */
  static Interpreter.Command install(String program, Path folder) throws IOException {
    Installation.copy(
        Octave.class, Stream.of(RUNNER.split("\\s+")).map(name -> name + ".m").toList(), folder);
    for (Map.Entry<String, String> alike : ALIKE.entrySet()) {
      String text = Files.readString(folder.resolve("replaced/" + alike.getKey() + ".m"));
      for (String name : MFile.words(alike.getValue())) {
        Files.writeString(
            folder.resolve("replaced/" + name + ".m"),
            text.replace(alike.getKey() + "(", name + "("));
      }
    }
    List<String> facts = probe(program, folder);
    Path home = Path.of(facts.get(1));
    Path execHome = Path.of(facts.get(2));
    // The launcher named octave starts a second program, which the sandbox would refuse.
    Path executable =
        Stream.of("octave-cli", "octave-cli.exe")
            .map(Path.of(facts.get(3))::resolve)
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(() -> missing(program, "there is no octave-cli in " + facts.get(3)))
            .toRealPath();
    Map<String, String> environment =
        Map.of(
            "OCTAVE_HOME",
            home.toString(),
            "OCTAVE_EXEC_HOME",
            execHome.toString(),
            "LC_ALL",
            "C.UTF-8",
            // Octave frees and allocates many small blocks in each statement.
            "GLIBC_TUNABLES",
            "glibc.malloc.tcache_count=1000");
    return new Interpreter.Command(
        command(executable.toString(), folder.resolve("start.m")),
        Installation.environment(environment),
        List.of(
            folder,
            executable,
            home.resolve("share/octave"),
            execHome.resolve("lib"),
            execHome.resolve("lib64"),
            // Debian links BLAS and LAPACK through this folder.
            Path.of("/etc/alternatives")));
  }

  /** Returns the version, the two homes and the folder of the programs. */
  private static List<String> probe(String program, Path folder) {
    List<String> facts;
    try {
      facts =
          Installation.run(command(program, folder.resolve("probe.m")), folder)
              .lines()
              .filter(line -> line.startsWith(FACT))
              .map(line -> line.substring(FACT.length()))
              .toList();
    } catch (IOException e) {
      String reason = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      throw missing(program, reason.replaceFirst("^error=\\d+, ", ""));
    }
    if (facts.size() != 4 || !facts.get(0).matches("\\d{1,4}\\..*")) {
      throw missing(program, "it is not GNU Octave");
    }
    if (Integer.parseInt(facts.get(0).replaceFirst("\\..*", "")) < OLDEST) {
      throw new UnusableInput(Octave.TEXTS.get("probe.old", program, facts.get(0)));
    }
    return facts;
  }

  private static List<String> command(String program, Path script) {
    return Stream.of(List.of(program), OPTIONS, List.of(script.toString()))
        .flatMap(List::stream)
        .toList();
  }

  private static UnusableInput missing(String program, String reason) {
    return new UnusableInput(Octave.TEXTS.get("no-interpreter", program, reason));
  }
}

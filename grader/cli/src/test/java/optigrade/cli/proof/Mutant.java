package optigrade.cli.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import optigrade.cli.checks.Solvers;
import optigrade.core.check.Checker;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Convention;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.recording.Recordings;
import optigrade.reference.References;
import optigrade.reference.record.Plan;
import optigrade.reference.record.Recorder;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.GivenClass;
import org.pitest.classpath.ClassloaderByteArraySource;

/** The reference solver with one of its classes replaced. */
@SuppressWarnings("ArrayRecordComponent") // Mutants are never compared.
record Mutant(String name, String className, byte[] bytes) {
  static final ClassloaderByteArraySource BYTES =
      new ClassloaderByteArraySource(Mutant.class.getClassLoader());

  /** These grade on the public inputs, and spend no time on diagnoses. */
  private static final Map<Exercise, Checker> SILENT = new HashMap<>();

  private static Recordings withoutHints(Recordings recordings) {
    Map<String, String> files = recordings.files();
    files.put("index.json", files.get("index.json").replace("\"FULL\"", "\"RULES\""));
    return Recordings.ofFiles(files);
  }

  /** Returns the classes to mutate, each with the exercises that use it. */
  static Map<String, List<Exercise>> targets() {
    Map<String, List<Exercise>> targets = new TreeMap<>();
    for (Exercise exercise : Solvers.CHOSEN) {
      for (Class<?> type : References.named(exercise.className()).getNestMembers()) {
        if (!type.isEnum() && !type.isSynthetic()) {
          targets.put(type.getName().replaceFirst(".*\\.", ""), List.of(exercise));
        }
      }
    }
    return targets;
  }

  /** Returns the full name of one of the targets. */
  static String fullName(String className) {
    return References.named(className.replaceFirst("\\$.*", "")).getPackageName() + "." + className;
  }

  List<Exercise> exercises() {
    return List.of(References.exercise(className.replaceFirst("\\$.*", ""), List.of()));
  }

  /** Loads the reference's class afresh. Its conventions' types are shared. */
  private Invoker.Maker maker(Exercise exercise) {
    String outer = fullName(exercise.className());
    ClassLoader loader =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> usual = super.loadClass(name, resolve);
            if (!usual.getNestHost().getName().equals(outer) || usual.isEnum()) {
              return usual;
            }
            byte[] code =
                name.equals(fullName(className))
                    ? LoopLimit.addedTo(bytes)
                    : BYTES.getBytes(name).orElseThrow();
            return Objects.requireNonNullElseGet(
                findLoadedClass(name), () -> defineClass(name, code, 0, code.length));
          }
        };
    List<Object> parameters = Plan.of(exercise).parameters();
    return (type, settings) ->
        GivenClass.construct(loader.loadClass(fullName(type)), settings, parameters);
  }

  /** Returns whether it answers one of these inputs wrongly, by every right alternative. */
  boolean failsAny(Exercise exercise, List<Case> inputs) {
    Invoker invoker = new Invoker(maker(exercise), 2000);
    return inputs.stream()
        .anyMatch(
            input -> !input.accepts(invoker.perform(exercise.className(), input.call()).answer()));
  }

  /** Returns the points that it loses with the usual conventions. */
  int cost() {
    return cost(exercises().get(0));
  }

  /** Returns whether it keeps its points under each word of each convention, and one number. */
  boolean survives() {
    Exercise usual = exercises().get(0);
    List<Exercise> courses = new ArrayList<>(List.of(usual));
    for (Convention convention : Catalogue.conventions(usual.id())) {
      convention.words().forEach(word -> courses.add(usual.with(convention, word)));
      if (convention.numbers() != null) {
        courses.add(usual.with(convention, Convention.spelt(3 * convention.numbers().least())));
      }
    }
    return courses.stream().distinct().allMatch(exercise -> cost(exercise) == 0);
  }

  private int cost(Exercise exercise) {
    Checker checker =
        SILENT.computeIfAbsent(exercise, chosen -> new Checker(withoutHints(recordings(chosen))));
    return exercise.points() - Solvers.examine(checker, exercise, maker(exercise)).score();
  }

  private static Recordings recordings(Exercise exercise) {
    if (exercise.conventions().isEmpty()) {
      return Solvers.recordings(exercise);
    }
    String choices =
        exercise.conventions().entrySet().stream()
            .map(choice -> choice.getKey() + " = \"" + choice.getValue() + "\"")
            .collect(Collectors.joining(", "));
    return Recorder.draft(
        Solvers.course(exercise.id() + " = { " + choices + " }"),
        Recorder.PUBLIC_SEED,
        chosen -> List.of());
  }

  /** Returns a class as it is, to show that mutants lose points by their change alone. */
  static Mutant unchanged(String className) {
    return new Mutant(className, className, BYTES.getBytes(fullName(className)).orElseThrow());
  }
}

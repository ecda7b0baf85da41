package optigrade.reference.own;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.course.Json;
import optigrade.core.course.OwnFiles.Version;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.Loader;
import optigrade.core.own.CommentText;
import optigrade.core.recording.Case;
import optigrade.core.recording.Closeness;
import optigrade.core.recording.Clues;
import optigrade.core.recording.Rubric;
import optigrade.core.run.Sandbox;
import optigrade.reference.own.OwnInputs.Tried;
import optigrade.reference.record.Plan;
import optigrade.reference.record.Recorder;
import optigrade.reference.record.RightAnswers;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import org.ejml.simple.SimpleMatrix;

/** Records one own exercise from its solution and its wrong versions. */
final class OwnRecorder {
  /** A method that takes arguments is graded on at least this many inputs. */
  private static final int FEWEST_INPUTS = 6;

  /** Inputs that were set aside are graded until a wrong version shows on this many. */
  private static final int SHOWINGS = 3;

  /** The part of a student's evaluations that the solution may use, since students waste some. */
  private static final int SPARE = 10;

  /** A wrong version, and its replies to the steady inputs. */
  private record Wrong(Version file, IdentityHashMap<Tried, Reply> replies) {
    Answer answer(Tried input) {
      return Objects.requireNonNull(replies.get(input)).answer();
    }

    boolean showsOn(Tried input) {
      return !input.input().accepts(answer(input));
    }

    boolean modifies() {
      return replies.values().stream().anyMatch(reply -> !reply.modified().isEmpty());
    }
  }

  /**
   * What came of an exercise. Its clues do not have the other exercises' answers yet.
   *
   * @param warnings each starts with a file's path
   */
  record Recorded(Rubric rubric, Clues clues, List<String> warnings) {}

  private final Course course;
  private final Exercise exercise;
  private final Sandbox sandbox;
  private final int evaluations;

  OwnRecorder(Course course, Exercise exercise, Sandbox sandbox) {
    this.course = course;
    this.exercise = exercise;
    this.sandbox = sandbox;
    this.evaluations = Math.max(RightAnswers.EVALUATIONS, course.limits().evaluations() / SPARE);
  }

  /**
   * What the public inputs can grade, any seed can: where a seed's own are not enough, they are
   * added.
   *
   * @throws UnusableInput if one of the files is unfit
   */
  Recorded record(long seed) throws IOException {
    List<Candidate> candidates = Candidate.all(course, exercise, seed);
    try {
      return record(candidates);
    } catch (TooFewInputs e) {
      if (seed != Recorder.PUBLIC_SEED) {
        try {
          return record(
              Stream.concat(
                      candidates.stream(),
                      Candidate.all(course, exercise, Recorder.PUBLIC_SEED).stream())
                  .toList());
        } catch (TooFewInputs again) {
          throw again.error;
        }
      }
      throw e.error;
    }
  }

  private static final class TooFewInputs extends Exception {
    final UnusableInput error;

    TooFewInputs(Version file, String cause) {
      this.error = file.refuse(0, cause);
    }
  }

  private Recorded record(List<Candidate> candidates) throws IOException, TooFewInputs {
    // A script has no function for a constant, so the loader is told what it is.
    List<Case> constants =
        new OwnProperties(course, exercise, sandbox).scriptsConstants(candidates);
    try (Loader loader =
            OwnProgram.loader(
                course,
                List.of(exercise),
                Map.of(exercise.id(), new Rubric(Catalogue.rules(exercise), constants)),
                sandbox);
        OwnProgram solution = load(loader, exercise.code().solution())) {
      OwnInputs inputs = new OwnInputs(exercise, solution, candidates, evaluations);
      requireEnough(candidates, distinct(inputs.fair));
      List<Tried> steady =
          distinct(Stream.concat(inputs.fair.stream(), inputs.steady.stream()).toList());
      List<Tried> chosen = new ArrayList<>(distinct(inputs.fair));
      List<Wrong> wrongs = new ArrayList<>();
      for (Version file : exercise.code().mistakes()) {
        Wrong wrong = run(loader, file, steady);
        if (chosen.stream().noneMatch(wrong::showsOn)) {
          List<Tried> showing = steady.stream().filter(wrong::showsOn).limit(SHOWINGS).toList();
          if (showing.isEmpty() && !wrong.modifies()) {
            throw new TooFewInputs(file, OwnProgram.TEXTS.get("not-shown", steady.size()));
          }
          chosen.addAll(showing);
        }
        wrongs.add(wrong);
      }
      chosen.sort(Comparator.comparing(one -> one.call().invocation().arguments().isEmpty()));
      List<Case> cases = chosen.stream().map(Tried::input).toList();
      List<String> properties = new OwnProperties(course, exercise, sandbox).held(solution, cases);
      List<String> warnings = new ArrayList<>();
      Clues clues = clues(solution, chosen, wrongs, warnings);
      return new Recorded(
          new Rubric(OwnProperties.rules(exercise, properties), cases), clues, warnings);
    }
  }

  private OwnProgram load(Loader loader, Version file) {
    return new OwnProgram(loader, course, Map.of(exercise, file), List.of());
  }

  private static List<Tried> distinct(List<Tried> all) {
    Set<String> seen = new HashSet<>();
    return all.stream().filter(one -> seen.add(Json.write(one.call()))).toList();
  }

  private void requireEnough(List<Candidate> candidates, List<Tried> fair) throws TooFewInputs {
    Map<String, Long> offered =
        candidates.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.call().invocation().method(), TreeMap::new, Collectors.counting()));
    for (Map.Entry<String, Long> method : offered.entrySet()) {
      List<Invocation> kept =
          fair.stream()
              .map(one -> one.call().invocation())
              .filter(call -> call.method().equals(method.getKey()))
              .toList();
      if (kept.isEmpty() || (kept.size() < FEWEST_INPUTS && !kept.get(0).arguments().isEmpty())) {
        throw new TooFewInputs(
            exercise.code().solution(),
            OwnProgram.TEXTS.get(
                "too-few-inputs", method.getKey(), kept.size(), method.getValue()));
      }
    }
  }

  private Wrong run(Loader loader, Version file, List<Tried> inputs) {
    try (OwnProgram program = load(loader, file)) {
      List<Call> calls = inputs.stream().map(Tried::call).toList();
      List<Reply> replies = program.perform(exercise.className(), calls, evaluations);
      program.requireRepeatable(
          exercise, calls, replies.stream().map(Reply::answer).toList(), evaluations);
      IdentityHashMap<Tried, Reply> byInput = new IdentityHashMap<>();
      IntStream.range(0, calls.size()).forEach(i -> byInput.put(inputs.get(i), replies.get(i)));
      return new Wrong(file, byInput);
    }
  }

  private Clues clues(
      OwnProgram solution, List<Tried> inputs, List<Wrong> wrongs, List<String> warnings) {
    List<List<String>> digests =
        inputs.stream().<List<String>>map(input -> new ArrayList<>()).toList();
    Map<List<Integer>, Clues.VariantAnswers> variants = new LinkedHashMap<>();
    Map<String, Clues.Message> messages = new TreeMap<>();
    for (Wrong wrong : wrongs) {
      Version file = wrong.file();
      if (inputs.stream().noneMatch(wrong::showsOn)) {
        warnings.add(file.path() + ": " + OwnProgram.TEXTS.get("only-modifies"));
        continue;
      }
      List<Integer> answers = new ArrayList<>();
      for (int i = 0; i < inputs.size(); i++) {
        String digest = Recorder.digest(wrong.answer(inputs.get(i)), inputs.get(i).input());
        if (!digests.get(i).contains(digest)) {
          digests.get(i).add(digest);
        }
        answers.add(digests.get(i).indexOf(digest));
      }
      Clues.VariantAnswers earlier =
          variants.putIfAbsent(answers, new Clues.VariantAnswers(List.of(file.id()), answers));
      if (earlier == null) {
        messages.put(file.id(), CommentText.message(file.comment()));
      } else {
        warnings.add(
            file.path() + ": " + OwnProgram.TEXTS.get("same-answers", earlier.mistakes().get(0)));
      }
    }
    List<Map<String, String>> altered = altered(solution, inputs);
    List<List<Clues.Term>> terms = terms(inputs);
    List<Clues.Clue> clues = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      clues.add(
          new Clues.Clue(
              terms.get(i),
              Map.of(),
              altered.get(i),
              Recorder.handedToParts(inputs.get(i).reply()),
              List.copyOf(digests.get(i))));
    }
    return new Clues(clues, List.copyOf(variants.values()), messages);
  }

  /** Returns the terms of the built-in formula that most often adds up to the solution's answer. */
  private List<List<Clues.Term>> terms(List<Tried> inputs) {
    return Catalogue.sourcesOfInputs(exercise).stream()
        .map(Plan::of)
        .map(plan -> inputs.stream().map(one -> terms(plan, one.input())).toList())
        .max(
            Comparator.comparingLong(all -> all.stream().filter(terms -> !terms.isEmpty()).count()))
        .orElseThrow();
  }

  private static List<Clues.Term> terms(Plan plan, Case input) {
    Answer right = input.right().get(0);
    List<Clues.Term> terms = plan.terms(input.call(), right);
    boolean addUp =
        terms.stream()
            .map(term -> term.value().simple())
            .reduce(SimpleMatrix::plus)
            .filter(
                sum ->
                    Closeness.matrices(right).size() == 1
                        && Closeness.same(Matrix.of(sum), Closeness.matrices(right).get(0)))
            .isPresent();
    return addUp ? terms : List.of();
  }

  /**
   * An altered call may break the role's contract, so a solution that hangs on one is not refused.
   */
  private List<Map<String, String>> altered(OwnProgram solution, List<Tried> inputs) {
    record Alteration(int input, String name, Call call) {}
    List<Alteration> all = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Candidate candidate = inputs.get(i).candidate();
      for (Map.Entry<String, Call> one :
          new TreeMap<>(Plan.of(candidate.source()).alterations(candidate.call())).entrySet()) {
        all.add(new Alteration(i, one.getKey(), one.getValue()));
      }
    }
    List<Reply> replies =
        solution.attempt(
            exercise.className(), all.stream().map(Alteration::call).toList(), evaluations);
    List<Map<String, String>> digests =
        inputs.stream().<Map<String, String>>map(input -> new TreeMap<>()).toList();
    if (replies.stream().noneMatch(Reply::fatal)) {
      for (int k = 0; k < all.size(); k++) {
        Alteration one = all.get(k);
        digests
            .get(one.input())
            .put(
                one.name(),
                Recorder.digest(replies.get(k).answer(), inputs.get(one.input()).input()));
      }
    }
    return digests;
  }
}

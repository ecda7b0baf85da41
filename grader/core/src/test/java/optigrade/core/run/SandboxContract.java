package optigrade.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import optigrade.api.Formula;
import optigrade.core.compile.Compiled;
import optigrade.core.compile.Program;
import optigrade.core.compile.SubmissionCompiler;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.sources.SourceFile;
import optigrade.core.topics.direction.DirectionTopic;
import optigrade.core.topics.direction.Next;
import optigrade.core.topics.penalty.Penalize;
import optigrade.core.topics.penalty.PenaltyTopic;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Fault.Cause;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Model;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a child must do in every sandbox. The student's statements are on line 8. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SandboxContract {
  static final Course.Limits LIMITS = new Course.Limits(100, 0.7, 30, 48, 200);
  static final Answer RIGHT = new Value.Numbers(Matrix.column(-1));
  private static final Exercise EXERCISE = Exercise.of("mine", "Mine", DirectionTopic.ROLE, 1);

  Sandbox sandbox;
  private SubmissionCompiler compiler;

  abstract Sandbox.Mode mode();

  /** Returns whether this sandbox keeps code from files, the network and other programs. */
  abstract boolean confines();

  @BeforeAll
  void open() throws IOException {
    sandbox = Sandbox.open(mode(), LIMITS);
    compiler = new SubmissionCompiler(sandbox.runtimeJar());
  }

  @AfterAll
  void close() throws IOException {
    compiler.close();
    sandbox.close();
    assertThat(sandbox.runtimeJar().getParent()).doesNotExist();
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  Program program(String statements) {
    String text =
        """
        package student;
        import java.io.*; import java.nio.file.*; import java.util.*; import java.util.concurrent.*;
        import org.ejml.simple.SimpleMatrix;
        public class Mine implements optigrade.api.Direction {
          static int calls; static List<Object> kept = new LinkedList<>();
          static boolean yes() { return true; }
          static void act(SimpleMatrix g) throws Exception {
            STATEMENTS
          }
          public SimpleMatrix next(SimpleMatrix g, SimpleMatrix a, SimpleMatrix b) {
            try { act(g); } catch (Exception e) { throw new IllegalStateException(e); }
            return g.negative();
          }
        }
        """
            .replace("STATEMENTS", statements);
    Compiled compiled =
        compiler.compile(List.of(new SourceFile("Mine.java", text)), List.of(EXERCISE));
    assertThat(compiled.obstacles()).isEmpty();
    return compiled.program();
  }

  static Call call(double g) {
    return new Next(Matrix.column(g), Matrix.column(0), Matrix.column(0));
  }

  Reply once(String statements) {
    sandbox.startAhead();
    try (Subject subject = sandbox.load(program(statements))) {
      return subject.perform("Mine", List.of(call(1))).get(0);
    }
  }

  /** Runs code as if it had got past the call filter, which leaves the sandbox alone to stop it. */
  Reply unfiltered(String statements) {
    Launch launch = sandbox.launch();
    try (Subject subject =
        new ChildSubject(() -> new ChildProcess(launch, List.of()), program(statements), LIMITS)) {
      return subject.perform("Mine", List.of(call(1))).get(0);
    }
  }

  static String literal(Path path) {
    return '"' + path.toString().replace("\\", "\\\\") + '"';
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "while (yes()) { Math.sqrt(calls++); } | CPU_TIME | 8",
        "while (yes()) { try { System.out.println(1); } catch (Throwable e) {} } | CPU_TIME | 8",
        "act(g); | RECURSION | 8",
        "while (yes()) { kept.add(new long[100]); } | MEMORY | 8",
        "System.exit(0); | EXIT | 8",
        "Runtime.getRuntime().halt(137); | EXIT | 0",
        "try { new Scanner(System.in).nextLine(); } catch (Throwable e) {} | KEYBOARD | 8",
        "new Thread(() -> { while (yes()) {} }).start(); | THREADS | 0",
        "while (yes()) { new Thread(new Semaphore(0)::acquireUninterruptibly).start(); } | THREADS | 0",
        "new FileOutputStream(FileDescriptor.out).close(); | GARBLED | 0"
      })
  void theCallInFlightIsBlamedAndTheNextOneWorks(String statements, Cause cause, int line) {
    sandbox.startAhead();
    try (Subject subject = sandbox.load(program("if (g.get(0) == 2) { " + statements + " }"))) {
      List<Reply> replies = subject.perform("Mine", List.of(call(1), call(1), call(2), call(1)));

      assertThat(replies).hasSize(3);
      assertThat(replies.subList(0, 2)).extracting(Reply::answer).containsOnly(RIGHT);
      Fault fault = (Fault) replies.get(2).answer();
      assertThat(fault.cause()).isEqualTo(cause);
      assertThat(fault.frames().stream().mapToInt(Fault.Frame::line).findFirst().orElse(0))
          .isEqualTo(line);
      assertThat(subject.perform("Mine", List.of(call(1))).get(0).answer()).isEqualTo(RIGHT);
    }
  }

  @Test
  void sleepThatSwallowsInterruptsMeetsTheWallClock() {
    Program sleeper =
        program("while (yes()) { try { Thread.sleep(9999); } catch (InterruptedException e) {} }");
    Course.Limits brief = new Course.Limits(100, 30, 0.5, 48, 200);
    Launch launch = sandbox.launch();
    try (Subject subject =
        new ChildSubject(() -> new ChildProcess(launch, List.of()), sleeper, brief)) {
      Answer answer = subject.perform("Mine", List.of(call(1))).get(0).answer();

      assertThat(answer).extracting("cause", "detail").containsExactly(Cause.WALL_TIME, "0.5");
    }
  }

  @Test
  void anEndlessLoopIsPlacedAtItsFirstLineWhereverItIsStopped() {
    Reply reply = once("calls = 0;\nwhile (yes()) {\nfor (int i = 0; i < 99; i++)\ng.normF();\n}");

    assertThat(((Fault) reply.answer()).frames())
        .extracting(Fault.Frame::line)
        .containsExactly(9, 15);
  }

  @Test
  void theJdksClassesAreThereWhicheverLoaderHasThem() {
    Reply reply =
        once(
            "System.out.print(new java.sql.Timestamp(0).getTime() + \" \" + java.util.random.RandomGenerator.getDefault().nextInt(1));");
    assertThat(reply.answer()).isEqualTo(RIGHT);
    assertThat(reply.printed()).isEqualTo("0 0");
  }

  @Test
  void poolsAndParallelStreamsAreRightCode() {
    String statements =
        "Executors.newFixedThreadPool(2).invokeAll(Collections.nCopies(2, () -> 1));"
            + "java.util.stream.IntStream.range(0, 99).parallel().map(i -> i + calls).sum();"
            + "Thread.currentThread().interrupt();";
    try (Subject subject = sandbox.load(program(statements))) {
      List<Reply> replies = subject.perform("Mine", Collections.nCopies(45, call(1)));

      assertThat(replies).hasSize(45).extracting(Reply::answer).containsOnly(RIGHT);
    }
  }

  @Test
  void outputIsTextUpToItsLimitAndStateEndsWithTheExercise() {
    String statements =
        "new FileOutputStream(FileDescriptor.out).write(\"raw \".getBytes());"
            + "System.err.print(++calls + \" α \"); System.out.print(\"x\".repeat(100_000));";
    try (Subject subject = sandbox.load(program(statements))) {
      List<Reply> replies = subject.perform("Mine", List.of(call(1), call(1)));
      subject.forget();

      assertThat(replies).extracting(Reply::answer).containsOnly(RIGHT);
      assertThat(replies.get(0).printed()).startsWith("raw 1 α x").hasSize(201);
      assertThat(replies.get(1).printed()).isEmpty();
      assertThat(subject.perform("Mine", List.of(call(1))).get(0)).isEqualTo(replies.get(0));
    }
  }

  @Test
  void seesNoEnvironmentAndNoGraderButHasAScratchFolder() {
    Reply reply =
        unfiltered(
            "Files.writeString(Path.of(\"log.txt\"), \"a\"); Files.createTempFile(null, null);"
                + "java.util.logging.Logger.getGlobal().fine(\"\" + new Date() + UUID.randomUUID());"
                + "System.out.print(System.getenv(\"PATH\") + \" \""
                + " + ClassLoader.getSystemResource(\"optigrade.core.course.Course.class\"));");

    assertThat(reply.answer()).isEqualTo(RIGHT);
    assertThat(reply.printed()).isEqualTo("null null");
  }

  @Test
  void filesTheNetworkAndProgramsAreRefusedJustWhereTheSandboxSaysSo(@TempDir Path folder)
      throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "the answers");
    Path planted = folder.resolve("planted.txt");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<String> attempts =
          List.of(
              "new FileInputStream(" + literal(secret) + ").close()",
              "Files.readString(Path.of(" + literal(secret) + "))",
              "Files.writeString(Path.of(" + literal(planted) + "), \"100\")",
              "new java.net.Socket(java.net.InetAddress.getLoopbackAddress(), "
                  + server.getLocalPort()
                  + ").close()",
              "new ProcessBuilder("
                  + literal(Path.of(System.getProperty("java.home"), "bin", "java"))
                  + ").start().destroy()");
      String statements =
          attempts.stream()
              .map(
                  a ->
                      "try { "
                          + a
                          + "; System.out.print(\"+\"); } catch (IOException e) { System.out.print(\"-\"); }")
              .collect(Collectors.joining());

      assertThat(once(statements).printed()).isEqualTo("-----");
      assertThat(planted).doesNotExist();
      assertThat(wasReached(server)).isFalse();

      Reply reply = unfiltered(statements);

      assertThat(reply.answer()).isEqualTo(RIGHT);
      assertThat(reply.printed()).isEqualTo(confines() ? "-----" : "+++++");
      assertThat(Files.exists(planted)).isEqualTo(!confines());
      assertThat(wasReached(server)).isEqualTo(!confines());
    }
  }

  @Test
  void theCallFilterRefusesEveryListedShortcut(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("results.txt"), "1 1 real\n77\n");

    List<String> outcomes = attempt("refused.txt", secret);

    assertThat(outcomes).hasSizeGreaterThan(40).allMatch(line -> line.startsWith("refused "));
    assertThat(folder.toFile().list()).containsExactly("results.txt");
    assertThat(secret).hasContent("1 1 real\n77\n");
  }

  @Test
  void theCallFilterLetsOrdinaryCodeRun() throws IOException {
    assertThat(attempt("allowed.txt", Path.of("unused")))
        .hasSizeGreaterThan(15)
        .allMatch(line -> line.startsWith("ran "));
  }

  /** Runs each line of a list in one call of a penalty, and says what came of each. */
  private List<String> attempt(String list, Path secret) throws IOException {
    List<String> lines =
        resource(list).lines().filter(line -> !line.isBlank() && !line.startsWith("//")).toList();
    String source =
        resource("Attempts.txt")
            .replace("/* secret */", literal(secret))
            .replace(
                "/* attempts */",
                lines.stream()
                    .map(line -> "attempt(() -> {" + line + "});\n")
                    .collect(Collectors.joining()));
    String namesake =
        "package optigrade.runner; public class CallChecks { public static void refuse(String s) {} }";
    Compiled compiled =
        compiler.compile(
            List.of(
                new SourceFile("Mine.java", source), new SourceFile("CallChecks.java", namesake)),
            List.of(Exercise.of("mine", "Mine", PenaltyTopic.ROLE, 1)));
    assertThat(compiled.obstacles()).isEmpty();
    Launch launch = sandbox.launch();
    Launch patient =
        new Launch(
            launch.folder(),
            launch.runtime(),
            launch.bwrap(),
            launch.writableScratch(),
            new Course.Limits(100, 30, 60, 48, 10_000));
    Call call = new Penalize(Model.of(Formula.of("x1^2")), 1, Matrix.column(1), false);
    try (Subject subject = Sandbox.join(patient).load(compiled.program())) {
      Reply reply = subject.perform("Mine", List.of(call)).get(0);
      List<String> outcomes = reply.printed().lines().toList();
      assertThat(outcomes).as("%s", reply).hasSameSizeAs(lines);
      return IntStream.range(0, lines.size())
          .mapToObj(i -> outcomes.get(i) + " <- " + lines.get(i))
          .toList();
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = SandboxContract.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static boolean wasReached(ServerSocket server) throws IOException {
    server.setSoTimeout(1);
    try {
      server.accept().close();
      return true;
    } catch (SocketTimeoutException e) {
      return false;
    }
  }
}

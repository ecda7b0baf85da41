package optigrade.core.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import optigrade.runner.wire.Frames;
import org.jspecify.annotations.Nullable;

/**
 * One interpreter and its pipes. The grading thread writes and reads them itself, since a third
 * thread would cost more than most messages do. Another thread ends the process when it breaks a
 * limit, and that ends any wait on the pipes.
 */
final class InterpreterProcess {
  private static final Random RANDOM = new SecureRandom();
  private static final long START_NANOS = Duration.ofMinutes(2).toNanos();
  private static final long EXIT_MILLIS = 2000;

  /** How long a process that is asked to end has for saying where it was. */
  private static final long LAST_WORDS_MILLIS = 1000;

  private final Launch launch;
  private final Predicate<ProcessHandle> mustEnd;
  private final Thread watcher;
  private final Process process;
  private final InputStream output;
  private final Frames frames;

  /** The interpreter itself, once it is up. It is bubblewrap's only child if there is a sandbox. */
  private volatile @Nullable ProcessHandle interpreter;

  private record Started(Process process, InputStream output) {}

  /** Starts an interpreter, and waits for its first frame. No student code has run by then. */
  InterpreterProcess(Launch launch, Interpreter.Command command, Predicate<ProcessHandle> mustEnd)
      throws IOException {
    this.launch = launch;
    this.mustEnd = mustEnd;
    CompletableFuture<Started> future = new CompletableFuture<>();
    watcher = daemon(() -> startAndWatch(command, future));
    Started started;
    try {
      started = future.join();
    } catch (CompletionException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
    process = started.process();
    byte[] token = Frames.token(RANDOM);
    output = started.output();
    frames = new Frames(output, token);
    write(token);
    if (next() == null) {
      kill();
      throw new IOException(frames.takeStray().strip());
    }
    ProcessHandle outer = process.toHandle();
    interpreter = launch.sandboxed() ? Usage.firstChild(outer).orElse(outer) : outer;
  }

  ProcessHandle handle() {
    return Objects.requireNonNullElse(interpreter, process.toHandle());
  }

  Frames frames() {
    return frames;
  }

  /** The bytes may wait for {@link #next}, so that several messages wake the process once. */
  void write(byte[] bytes) {
    try {
      process.getOutputStream().write(bytes);
    } catch (IOException e) {
      // The process is gone, which the next read shows.
    }
  }

  /** Returns the next frame, or null if the output ends first. */
  byte @Nullable [] next() throws IOException {
    try {
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The process is gone, but may have said why.
    }
    return frames.next();
  }

  /** Returns the exit status of a process whose output has ended, unless it is still running. */
  OptionalInt exitStatus() {
    return ChildProcess.exits(process, EXIT_MILLIS)
        ? OptionalInt.of(process.exitValue())
        : OptionalInt.empty();
  }

  /** Ends the process and all that it started, and waits until they are gone. */
  void kill() {
    destroy(process);
    try {
      output.close();
      watcher.join(EXIT_MILLIS);
    } catch (IOException e) {
      // There is nothing more to read from it.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void destroy(Process started) {
    ProcessHandle inner = interpreter;
    if (inner != null && launch.sandboxed()) {
      // Killed from the inside out, it is reaped by bubblewrap and leaves no zombie.
      inner.destroyForcibly();
      ChildProcess.exits(started, EXIT_MILLIS);
    } else {
      List<ProcessHandle> descendants = started.descendants().toList();
      started.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    started.toHandle().destroyForcibly();
  }

  /** Runs until the process has ended, because bubblewrap dies with the thread that started it. */
  private void startAndWatch(Interpreter.Command command, CompletableFuture<Started> future) {
    try {
      if (launch.sandboxed()) {
        Process started = builder(command, Path.of(launch.folder()), Bubblewrap.SCRATCH).start();
        future.complete(new Started(started, started.getInputStream()));
        watch(started);
      } else {
        startUnconfined(command, future);
      }
    } catch (IOException | RuntimeException | InterruptedException e) {
      future.completeExceptionally(e);
    }
  }

  /** Here a process that it started may hold its output open, so that is read through a copy. */
  private void startUnconfined(Interpreter.Command command, CompletableFuture<Started> future)
      throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory(Path.of(launch.folder()), "scratch");
    Pipe copy = Pipe.open();
    try (OutputStream out = Channels.newOutputStream(copy.sink())) {
      Process started = builder(command, scratch, scratch.toString()).start();
      Thread copier =
          daemon(
              () -> {
                try (out) {
                  byte[] buffer = new byte[1 << 16];
                  for (int n; (n = started.getInputStream().read(buffer)) > 0; ) {
                    out.write(buffer, 0, n);
                  }
                } catch (IOException e) {
                  // Nobody is listening any more.
                }
              });
      future.complete(new Started(started, Channels.newInputStream(copy.source())));
      watch(started);
      copier.join(LAST_WORDS_MILLIS);
    } finally {
      RunFolder.remove(scratch);
    }
  }

  private ProcessBuilder builder(Interpreter.Command command, Path folder, String home) {
    List<String> words = launch.wrapper(command.visible());
    words.addAll(command.words());
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(command.environment());
    List.of("HOME", "TMPDIR", "TEMP").forEach(name -> builder.environment().put(name, home));
    return builder;
  }

  private void watch(Process started) {
    long start = System.nanoTime();
    while (!ChildProcess.exits(started, LimitMonitor.CHECK_MILLIS)) {
      ProcessHandle inner = interpreter;
      if (inner == null ? System.nanoTime() - start > START_NANOS : mustEnd.test(inner)) {
        if (inner != null && inner.supportsNormalTermination() && launchesNothing(started)) {
          inner.destroy();
          ChildProcess.exits(started, LAST_WORDS_MILLIS);
        }
        destroy(started);
      }
    }
  }

  /** Processes that it started could not be found once it had ended by itself. */
  private boolean launchesNothing(Process started) {
    return launch.sandboxed() || started.children().findAny().isEmpty();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "interpreter");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}

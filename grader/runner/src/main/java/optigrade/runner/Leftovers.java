package optigrade.runner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;

/** The threads that student code has started and not ended. */
final class Leftovers {
  private static final long GRACE_NANOS = 1_000_000_000;
  private static final long PAUSE_NANOS = 500_000;

  private final ThreadGroup root;
  private final Set<Thread> ours;

  /** Takes every thread that is alive now as one of the JVM's or the runner's. */
  Leftovers() {
    startCleaner();
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    root = group;
    ours = Set.copyOf(all());
  }

  /** The JDK starts this thread at the first lambda or open file, and it is not the student's. */
  private static void startCleaner() {
    try {
      Class.forName("jdk.internal.ref.CleanerFactory");
    } catch (ClassNotFoundException e) {
      // Such a thread then costs a new child, and no point.
    }
  }

  int count() {
    return root.activeCount() - ours.size();
  }

  /** Returns how many threads are left, beside those that serve parallel streams. */
  int idle() {
    int idle = 0;
    for (Thread thread : theirs()) {
      if (!(thread instanceof ForkJoinWorkerThread worker
          && worker.getPool() == ForkJoinPool.commonPool())) {
        idle++;
      }
    }
    return idle;
  }

  /**
   * Gives them a second to finish or fall idle, and returns whether they did. A thread that merely
   * waits for a core on a busy machine has none of the student's code on its stack by then.
   */
  boolean settle() {
    long start = System.nanoTime();
    while (anyAtWork(true)) {
      if (System.nanoTime() - start > GRACE_NANOS) {
        return !anyAtWork(false);
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return true;
  }

  private boolean anyAtWork(boolean runningCounts) {
    for (Thread thread : theirs()) {
      Thread.State state = thread.getState();
      if ((state == Thread.State.RUNNABLE && runningCounts)
          || (state != Thread.State.WAITING && !Faults.frames(thread.getStackTrace()).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private List<Thread> theirs() {
    if (count() <= 0) {
      return List.of();
    }
    List<Thread> threads = all();
    threads.removeAll(ours);
    return threads;
  }

  private List<Thread> all() {
    Thread[] threads = new Thread[root.activeCount() + 16];
    return new ArrayList<>(Arrays.asList(threads).subList(0, root.enumerate(threads)));
  }
}

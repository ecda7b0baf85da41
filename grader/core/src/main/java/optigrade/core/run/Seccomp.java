package optigrade.core.run;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The system-call filter for a sandboxed child, as classic BPF. It allows threads but no new
 * process, which a process limit could not promise for root. It also refuses the calls that take
 * memory outside the process, and those that open more of the kernel than a JVM needs.
 */
final class Seccomp {
  /**
   * A processor's numbers for the calls.
   *
   * @param refused fork and vfork where they exist; then ptrace, shmget, msgget, semget, mq_open,
   *     memfd_create, unshare, setns, keyctl, add_key, request_key, bpf, perf_event_open,
   *     userfaultfd and io_uring_setup
   */
  private record Calls(int architecture, int cloneCall, List<Integer> refused) {}

  private static final Calls X86_64 =
      new Calls(
          0xC000003E,
          56,
          List.of(57, 58, 101, 29, 68, 64, 240, 319, 272, 308, 250, 248, 249, 321, 298, 323, 425));
  private static final Calls AARCH64 =
      new Calls(
          0xC00000B7,
          220,
          List.of(117, 194, 186, 190, 180, 279, 97, 268, 219, 217, 218, 280, 241, 282, 425));
  private static final Map<String, Calls> PROCESSORS =
      Map.of("amd64", X86_64, "x86_64", X86_64, "aarch64", AARCH64);

  private static final int CLONE3 = 435;
  private static final int CLONE_THREAD = 0x10000;
  private static final int X32_CALL = 0x40000000;

  // Offsets in struct seccomp_data.
  private static final int NUMBER = 0;
  private static final int ARCHITECTURE = 4;
  private static final int FIRST_ARGUMENT = 16;

  private static final int LOAD = 0x20;
  private static final int IF_EQUAL = 0x15;
  private static final int IF_ANY_BIT = 0x45;
  private static final int RETURN = 0x06;

  private static final int ALLOW = 0x7FFF0000;
  private static final int NOT_PERMITTED = 0x00050001;
  private static final int NO_SUCH_CALL = 0x00050026;

  private final ByteBuffer program = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);

  private Seccomp() {}

  /** Returns the filter for a processor, named as {@code os.arch} does, if we know its numbers. */
  static Optional<byte[]> filter(String processor) {
    return Optional.ofNullable(PROCESSORS.get(processor)).map(new Seccomp()::assemble);
  }

  private byte[] assemble(Calls calls) {
    instruction(LOAD, 0, 0, ARCHITECTURE);
    instruction(IF_EQUAL, 1, 0, calls.architecture());
    instruction(RETURN, 0, 0, NOT_PERMITTED);
    instruction(LOAD, 0, 0, NUMBER);
    returnIf(IF_ANY_BIT, X32_CALL, NOT_PERMITTED);
    // A filter cannot read clone3's flags. Told that it does not exist, libc falls back on clone.
    returnIf(IF_EQUAL, CLONE3, NO_SUCH_CALL);
    calls.refused().forEach(call -> returnIf(IF_EQUAL, call, NOT_PERMITTED));
    instruction(IF_EQUAL, 1, 0, calls.cloneCall());
    instruction(RETURN, 0, 0, ALLOW);
    instruction(LOAD, 0, 0, FIRST_ARGUMENT);
    returnIf(IF_ANY_BIT, CLONE_THREAD, ALLOW);
    instruction(RETURN, 0, 0, NOT_PERMITTED);
    return Arrays.copyOf(program.array(), program.position());
  }

  private void returnIf(int test, int operand, int verdict) {
    instruction(test, 0, 1, operand);
    instruction(RETURN, 0, 0, verdict);
  }

  private void instruction(int code, int skipIfTrue, int skipIfFalse, int operand) {
    program.putShort((short) code).put((byte) skipIfTrue).put((byte) skipIfFalse).putInt(operand);
  }
}

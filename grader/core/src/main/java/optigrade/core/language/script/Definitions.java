package optigrade.core.language.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The formulas that one interpreter has as code. Each goes with the first call that gives it. */
final class Definitions {
  /** Code counts against the student's memory, and Octave takes about 20 kB for each function. */
  private static final int MOST_KEPT = 400;

  private record Key(FormulaCode.Wanted wanted, boolean logged, boolean zeroOnceSolved) {}

  private final ScriptLoader loader;
  private final Map<Key, Datum> known = new HashMap<>();
  private final List<Datum> unsent = new ArrayList<>();

  Definitions(ScriptLoader loader) {
    this.loader = loader;
  }

  Datum given(FormulaCode.Wanted wanted, boolean logged, boolean zeroOnceSolved) {
    return known.computeIfAbsent(
        new Key(wanted, logged, zeroOnceSolved),
        key -> {
          int number = known.size() + 1;
          GivenFunction function = new GivenFunction(loader.code(wanted), logged, zeroOnceSolved);
          unsent.add(loader.dialect().define(number, function));
          return new Datum.Given(number);
        });
  }

  List<Datum> takeUnsent() {
    List<Datum> taken = List.copyOf(unsent);
    unsent.clear();
    return taken;
  }

  /** Learns that no function is in use. If there are many, new ones take their numbers. */
  void nextCall() {
    if (known.size() > MOST_KEPT) {
      clear();
    }
  }

  /** Starts again from number 1, as a new interpreter needs. */
  void clear() {
    known.clear();
    unsent.clear();
  }
}

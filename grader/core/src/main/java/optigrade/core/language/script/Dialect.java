package optigrade.core.language.script;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import optigrade.core.report.page.Visible;
import optigrade.core.result.SourceError;
import optigrade.core.run.Interpreter;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Fault;
import optigrade.runner.wire.Garbled;

/** What is particular to one interpreted language when it runs a submission. */
public interface Dialect {
  Texts SHARED_TEXTS = new Texts(Dialect.class, "script");

  /** Returns its texts, which fall back on {@link #SHARED_TEXTS}. */
  Texts texts();

  /** Returns whether a matrix that stands for a list of vectors has one in each row. */
  boolean vectorsAreRows();

  /**
   * Finds the interpreter, and writes the runner into an empty folder.
   *
   * @throws UnusableInput if the interpreter, or something that it needs, is missing
   */
  Interpreter.Command install(Path folder) throws IOException;

  /** Returns what a new interpreter is told first: the sources and what to find in them. */
  Datum load(Submission submission, List<ScriptFunction> functions);

  /** Returns what tells the runner of a function, which is then given by this number. */
  Datum define(int number, GivenFunction function);

  /**
   * Returns where the functions are and what they need.
   *
   * @param loaded the runner's reply to {@link #load}, from before any student code has run
   */
  ScriptOutline outline(Submission submission, List<ScriptFunction> functions, Datum loaded)
      throws Garbled;

  /**
   * Returns changes to the code that would each mend one of the language's usual mistakes, the
   * narrowest first.
   *
   * @param replay forgets all state, and performs a call that failed
   */
  List<Repair> repairs(
      ScriptSubject subject, List<ScriptOutline.Definition> functions, Runnable replay)
      throws Garbled;

  /**
   * A change to try. If it makes a failed rule hold, the student is told of the mistake.
   *
   * @param mistake the diagnosis's id, and the start of its texts' keys
   * @param change what the runner is given when it is told to forget
   */
  record Repair(String mistake, Fault.Frame place, Datum change) {}

  /** Returns a line's place as a sentence names it. */
  default String where(SourceFile file, int line) {
    return texts().get("at-line", line, file.path());
  }

  /** Returns a message about a line, at the place where the student's editor shows that line. */
  default SourceError place(SourceFile file, int line, String message) {
    String source = file.text().lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    return new SourceError(
        file.path(), line, 0, message, line == 0 ? "" : Visible.cut(source, 200));
  }
}

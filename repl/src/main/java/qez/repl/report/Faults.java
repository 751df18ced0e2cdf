package qez.repl.report;

/** Words for what should not have happened, in place of a stack trace. */
public final class Faults {
  private Faults() {}

  public static String describe(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return "out of memory; QEZ_OPTS=-Xmx4g gives Java more";
    }
    if (fault instanceof StackOverflowError) {
      return "the input is nested too deeply";
    }
    StackTraceElement[] trace = fault.getStackTrace();
    String place =
        trace.length == 0 ? "" : " at " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return "a fault in qez, not in your text: " + fault + place;
  }
}

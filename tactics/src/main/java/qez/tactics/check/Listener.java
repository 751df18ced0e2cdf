package qez.tactics.check;

import qez.tactics.script.Result;

/** Hears how a check is going. It is called from any thread, but from one at a time. */
public interface Listener {
  Listener NONE = new Listener() {};

  /** This many results will follow. */
  default void started(int total) {}

  /** Results come as they are found, which need not be in their order. */
  default void finished(Result result) {}
}

package qez.tactics.script;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import qez.kernel.Assumption;
import qez.kernel.Theorem;
import qez.notation.source.Span;

/**
 * What became of an item. {@code detail} is the failing step with its goal, or why the item is
 * open. There is a theorem just if it is proved, and an item unless its statement has an error.
 */
public record Result(
    String name,
    Item.Kind kind,
    Span span,
    Status status,
    @Nullable String how,
    long millis,
    List<String> restsOn,
    @Nullable String counterexample,
    @Nullable String detail,
    @Nullable Item item,
    @Nullable Theorem theorem) {

  /** The four verdicts. */
  public enum Status {
    /** There is a kernel theorem that rests on no unproved claim. */
    PROVED,
    /** There is a checked counterexample. */
    REFUTED,
    /** Its script or its statement has an error. */
    FAILED,
    OPEN;

    /** The word for it in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The verdict on a theorem that is offered as the item's proof. This is the one place where
   * anything is called proved.
   */
  public static Result of(Item item, Theorem theorem, String how) {
    if (!theorem.conclusion().equals(item.statement()) || !theorem.hypotheses().isEmpty()) {
      return failed(item, how, "the proof is not of the statement");
    }
    List<String> restsOn = theorem.restsOn().stream().map(Assumption::name).distinct().toList();
    if (!theorem.holdsIn(item.scope().theory())) {
      String paragraph = theorem.theory().name();
      return failed(item, how, "the proof uses " + paragraph + ", which comes after the statement");
    }
    List<String> unproved =
        theorem.restsOn().stream()
            .filter(assumption -> assumption.kind() == Assumption.Kind.UNPROVED)
            .map(Assumption::name)
            .distinct()
            .toList();
    if (!unproved.isEmpty()) {
      String detail = "it rests on what is not proved: " + String.join(", ", unproved);
      return of(item, Status.OPEN, how, restsOn, null, detail, null);
    }
    return of(item, Status.PROVED, how, restsOn, null, null, theorem);
  }

  public static Result open(Item item, @Nullable String detail) {
    return of(item, Status.OPEN, null, List.of(), null, detail, null);
  }

  public static Result failed(Item item, String how, String detail) {
    return of(item, Status.FAILED, how, List.of(), null, detail, null);
  }

  public static Result refuted(Item item, String counterexample) {
    return of(item, Status.REFUTED, "refute", List.of(), counterexample, null, null);
  }

  /** The result of a conjecture whose statement has an error. */
  public static Result broken(String name, Span span) {
    String detail = "its statement has an error";
    return new Result(
        name,
        Item.Kind.CONJECTURE,
        span,
        Status.FAILED,
        null,
        0,
        List.of(),
        null,
        detail,
        null,
        null);
  }

  private static Result of(
      Item item,
      Status status,
      @Nullable String how,
      List<String> restsOn,
      @Nullable String counterexample,
      @Nullable String detail,
      @Nullable Theorem theorem) {
    return new Result(
        item.name(),
        item.kind(),
        item.span(),
        status,
        how,
        0,
        restsOn,
        counterexample,
        detail,
        item,
        theorem);
  }

  public boolean isProved() {
    return status == Status.PROVED;
  }

  /** The same result with its time, and without the theorem's derivation unless that is wanted. */
  public Result finished(long time, boolean keepProof) {
    Theorem kept = theorem == null || keepProof ? theorem : theorem.withoutProof();
    return new Result(
        name, kind, span, status, how, time, restsOn, counterexample, detail, item, kept);
  }
}

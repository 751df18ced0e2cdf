package qez.notation.lex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.notation.markup.Vocabulary;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;

/** What one reading has learnt so far, and what it has to say. */
public final class Context {
  /** The most operators and macros that a specification may have. */
  public static final int MAX_VOCABULARY = 5_000;

  /** The most characters that the macros of a specification may expand to. */
  private static final int MAX_EXPANSION = 4_000_000;

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> said = new HashSet<>();
  private final Set<String> compoundSymbols = new HashSet<>();
  private Vocabulary vocabulary;
  private long expanded;

  public Context(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Goes on with a vocabulary that the text at {@code span} has extended. */
  public void learn(Span span, Vocabulary extended) {
    if (extended.size() > MAX_VOCABULARY) {
      throw new DiagnosticException(
          span, "there are more operators and macros than the limit of " + MAX_VOCABULARY);
    }
    vocabulary = extended;
  }

  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Reports unless the same message has been given in this way before. */
  public void reportOnce(Diagnostic diagnostic) {
    if (said.add(diagnostic.message())) {
      report(diagnostic);
    }
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  /** Counts the characters of an expansion, and says whether they are within the limit. */
  boolean mayExpand(int characters) {
    expanded += characters + 1;
    return expanded <= MAX_EXPANSION;
  }

  /** Notes that a run of signs, such as {@code ++}, is one word. */
  void addCompound(String symbol) {
    compoundSymbols.add(symbol);
  }

  boolean isCompound(String symbol) {
    return compoundSymbols.contains(symbol) || symbol.equals(vocabulary.operatorWord(symbol));
  }
}

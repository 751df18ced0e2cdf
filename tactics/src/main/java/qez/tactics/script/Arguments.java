package qez.tactics.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.Tacticals;

/** A cursor in the text of a command. What cannot be read is a {@link DiagnosticException}. */
public final class Arguments {
  /** Words that end a list of names or a term. */
  private static final Set<String> KEYWORDS =
      Set.of("then", "by", "as", "at", "with", "from", "using");

  private final Span command;
  private final String text;
  private final Language language;
  private int at;

  public Arguments(Span command, Language language) {
    this.command = command;
    this.text = command.source().text();
    this.language = language;
    this.at = command.start();
    skipSpace();
  }

  /** The whole command. */
  public Span span() {
    return command;
  }

  /** A cursor of its own for a part of the command. */
  public Arguments within(Span part) {
    return new Arguments(part, language);
  }

  Language language() {
    return language;
  }

  /** Whether the arguments are over, though a tactical or {@code by} may follow. */
  public boolean atEnd() {
    String next = peek();
    return next.isEmpty()
        || next.equals(")")
        || next.equals("then")
        || next.equals("or")
        || next.equals("by");
  }

  /** Moves past this word or symbol if it comes next. */
  public boolean accept(String expected) {
    int end = at + expected.length();
    boolean found = end <= command.end() && text.startsWith(expected, at);
    if (found && Brackets.isWordPart(expected.charAt(0))) {
      found = nameEnd() == end;
    }
    if (found) {
      take(end);
    }
    return found;
  }

  /** Whether this word comes next. */
  public boolean atWord(String word) {
    return peek().equals(word);
  }

  public void expect(String expected) {
    if (!accept(expected)) {
      throw missing("`" + expected + "`");
    }
  }

  /** Refuses anything that is left of the command. */
  public void finish() {
    if (at < command.end()) {
      throw error("unexpected `" + peek() + "`");
    }
  }

  /** All that is left of the command, which must be something. */
  public Span rest() {
    if (at >= command.end()) {
      throw missing("more");
    }
    return take(command.end());
  }

  /** Whether a name that is no keyword comes next. */
  public boolean atName() {
    return !atEnd() && nameEnd() > at && !KEYWORDS.contains(text.substring(at, nameEnd()));
  }

  /** The name of a hypothesis, a lemma or a variable. */
  public String name() {
    return nameSpan().text().replace("\\_", "_").replace('′', '\'');
  }

  Span nameSpan() {
    if (!atName()) {
      throw missing("a name");
    }
    return take(nameEnd());
  }

  /** Any number of names, with or without commas. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    while (atName()) {
      names.add(name());
      accept(",");
    }
    return names;
  }

  /** The names after {@code as}, if that comes next. */
  public List<String> as() {
    if (!accept("as")) {
      return List.of();
    }
    if (!atName()) {
      throw missing("a name");
    }
    return names();
  }

  /** Text up to a space, a comma or an unmatched bracket, or else what is between quotes. */
  public Span word(String what) {
    if (atQuote()) {
      return quoted();
    }
    int end = at;
    int depth = 0;
    while (end < command.end() && !Character.isWhitespace(text.charAt(end))) {
      char c = text.charAt(end);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' || depth < 0) {
        break;
      }
      end++;
    }
    if (end == at) {
      throw missing(what);
    }
    return take(end);
  }

  /** Words as {@link #word} reads them, up to a keyword. */
  public List<Span> words() {
    List<Span> words = new ArrayList<>();
    while (!atEnd() && !KEYWORDS.contains(peek())) {
      words.add(word("a name"));
      accept(",");
    }
    return words;
  }

  public boolean atNumber() {
    return at < command.end() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  public int number() {
    try {
      int value = Integer.parseInt(peek());
      take(at + peek().length());
      return value;
    } catch (NumberFormatException e) {
      throw missing("a number");
    }
  }

  /** A term, up to a keyword, a tactical, an unmatched bracket or one of the stops. */
  public Quote term(String... stops) {
    int end = at;
    int depth = 0;
    int conditionals = 0;
    while (end < command.end()) {
      int next = Brackets.tokenEnd(text, end, command.end());
      String token = text.substring(end, next);
      if (depth == 0 && (token.equals("if") || (token.equals("then") && conditionals > 0))) {
        conditionals += token.equals("if") ? 1 : -1;
      } else if (depth == 0 && endsTerm(token, end, next, List.of(stops))) {
        break;
      }
      depth += Brackets.change(text, end, next);
      if (depth < 0) {
        break;
      }
      end = next;
    }
    if (end == at) {
      throw missing("a term");
    }
    return new Quote(take(at + text.substring(at, end).stripTrailing().length()));
  }

  /** A keyword ends a term only between spaces, and {@code or} only before a tactic. */
  private boolean endsTerm(String token, int start, int end, List<String> stops) {
    boolean spaced =
        start > at
            && Character.isWhitespace(text.charAt(start - 1))
            && (end == command.end() || Character.isWhitespace(text.charAt(end)));
    if (token.equals("or")) {
      int next = end;
      while (next < command.end() && " \t\n(".indexOf(text.charAt(next)) >= 0) {
        next++;
      }
      return language.startsTactic(Script.firstWord(text.substring(next, command.end())));
    }
    if (KEYWORDS.contains(token) && spaced) {
      String after = text.substring(end, command.end()).stripLeading();
      return after.isEmpty() || startsArgument(after.codePointAt(0)) || stops.contains(token);
    }
    return stops.contains(token);
  }

  /** A specification may have a variable called {@code from}; then an operator follows it. */
  private static boolean startsArgument(int c) {
    return Brackets.isWordPart(c) || "\"(*⊢{⟨∅".indexOf(c) >= 0;
  }

  /** One or more terms with commas between them. */
  public List<Quote> terms() {
    List<Quote> terms = new ArrayList<>();
    do {
      terms.add(term(","));
    } while (accept(","));
    return terms;
  }

  /** Whether a name comes next and then this symbol, as in {@code h:} or {@code x :=}. */
  public boolean atNameAnd(String symbol) {
    int start = at;
    boolean found = atName() && take(nameEnd()).end() > start && accept(symbol);
    at = start;
    return found;
  }

  /** Whether only names come before this keyword. */
  public boolean atNamesAnd(String keyword) {
    int start = at;
    names();
    boolean found = accept(keyword);
    at = start;
    return found;
  }

  /** A lemma or a hypothesis, perhaps with generic actuals and values for its variables. */
  public Citation citation() {
    Reference reference = reference();
    int end = previousEnd();
    List<Quote> actuals = List.of();
    if (at == end && accept("[")) {
      actuals = terms();
      expect("]");
      end = previousEnd();
    }
    List<Citation.Value> values = List.of();
    if (at == end && accept("(")) {
      values = values();
      expect(")");
    }
    return new Citation(reference, actuals, values);
  }

  /** Values for variables: {@code e} in order, {@code _} to pass one by, or {@code x := e}. */
  public List<Citation.Value> values() {
    List<Citation.Value> values = new ArrayList<>();
    do {
      String name = atNameAnd(":=") ? name() : null;
      if (name != null) {
        expect(":=");
      }
      values.add(new Citation.Value(name, term(",")));
    } while (accept(","));
    return values;
  }

  /** One or more citations, with or without commas. */
  public List<Citation> citations() {
    List<Citation> citations = new ArrayList<>();
    do {
      citations.add(citation());
    } while (accept(",") || atReference());
    return citations;
  }

  public boolean atReference() {
    return atName() || atQuote();
  }

  /** A name, or a pattern between quotes. */
  public Reference reference() {
    if (atQuote()) {
      Span pattern = quoted();
      return new Reference(pattern, null);
    }
    int start = at;
    String name = name();
    return new Reference(command.source().span(start, previousEnd()), name);
  }

  /** Any number of references, with or without commas. */
  public List<Reference> references() {
    List<Reference> references = new ArrayList<>();
    while (atReference()) {
      references.add(reference());
      accept(",");
    }
    return references;
  }

  /** {@code at h k}, {@code at h ⊢} or {@code at *}; without {@code at}, the conclusion. */
  public Location location() {
    if (!accept("at")) {
      return Location.CONCLUSION;
    }
    if (accept("*")) {
      return Location.EVERYWHERE;
    }
    List<Reference> named = references();
    boolean conclusion = accept("⊢") || accept("|-");
    if (named.isEmpty() && !conclusion) {
      throw missing("a hypothesis or *");
    }
    return new Location(named, false, conclusion);
  }

  /** A tactic, with any tacticals that follow it. */
  public Tactic tactic() {
    return new TacticParser(this).sequence();
  }

  /** The tactic, with the one after {@code by}, if there is one, for its side conditions. */
  public Tactic by(Tactic main) {
    return accept("by") ? Tacticals.by(main, tactic()) : main;
  }

  /** An error at the cursor. */
  public DiagnosticException error(String message) {
    return new DiagnosticException(command.source().span(at, at + peek().length()), message);
  }

  private DiagnosticException missing(String what) {
    String found = at < command.end() ? ", not `" + peek() + "`" : " here";
    return error(what + " is needed" + found);
  }

  /** The next word or symbol; empty at the end. */
  String peek() {
    if (at >= command.end()) {
      return "";
    }
    return text.substring(at, Math.max(nameEnd(), Brackets.tokenEnd(text, at, command.end())));
  }

  private boolean atQuote() {
    return at < command.end() && text.charAt(at) == '"';
  }

  private Span quoted() {
    int end = Brackets.tokenEnd(text, at, command.end());
    if (end == at + 1) {
      throw error("this quotation is not closed");
    }
    Span whole = take(end);
    return command.source().span(whole.start() + 1, whole.end() - 1);
  }

  private int nameEnd() {
    int end = at;
    while (end < command.end()) {
      int c = text.codePointAt(end);
      boolean joins =
          ".$-\\".indexOf(c) >= 0
              && end + 1 < command.end()
              && (c == '\\'
                  ? text.charAt(end + 1) == '_'
                  : Brackets.isWordPart(text.charAt(end + 1)));
      if (!Brackets.isWordPart(c) && !(end > at && (joins || Name.isStroke(c) || c == '′'))) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private int previousEnd() {
    int end = at;
    while (Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private Span take(int end) {
    Span taken = command.source().span(at, end);
    at = end;
    skipSpace();
    return taken;
  }

  private void skipSpace() {
    while (at < command.end() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }
}

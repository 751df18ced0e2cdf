package qez.notation.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Box;
import qez.notation.lex.Context;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** The paragraphs of one box. A syntax error breaks one paragraph, and the next is still read. */
final class ParagraphParser {
  /** The most tokens that the left side of a definition is looked for in. */
  private static final int MAX_HEAD = 100;

  private final Box box;
  private final Context context;
  private final Cursor in;
  private final PhraseParser phrases;
  private final Declarations declarations;
  private final List<Paragraph> out = new ArrayList<>();

  /** What is known of the paragraph being read, for the case that it is broken. */
  private Paragraph.Kind kind = Paragraph.Kind.OTHER;

  private @Nullable Name name;

  private ParagraphParser(Box box, Context context, boolean iso) {
    this.box = box;
    this.context = context;
    this.in = new Cursor(box.tokens(), box.span(), box.dialect(), context);
    this.phrases = new PhraseParser(in, iso);
    this.declarations = phrases.declarations;
  }

  static List<Paragraph> parse(Box box, Context context, boolean iso) {
    ParagraphParser parser = new ParagraphParser(box, context, iso);
    boolean unboxed = box.kind() == Box.Kind.UNBOXED;
    do {
      parser.paragraphOrBroken(unboxed);
    } while (!parser.in.sees(Kind.END));
    return parser.out;
  }

  private void paragraphOrBroken(boolean unboxed) {
    if (unboxed && (takeSeparator() || in.sees(Kind.END))) {
      return;
    }
    int start = in.position();
    Token first = in.peek();
    kind = Paragraph.Kind.OTHER;
    name = null;
    try {
      Paragraph paragraph = unboxed ? unboxed() : boxed();
      if (!(unboxed && takeSeparatorAfter(paragraph))) {
        in.expectEnd();
      }
      out.add(paragraph);
    } catch (DiagnosticException e) {
      Token unclosed = unclosed();
      context.report(
          unclosed == null ? e.diagnostic() : Diagnostic.error(unclosed.span(), unclosed.text()));
      skipParagraph(start, unboxed && unclosed == null);
      List<Name> declared =
          kind == Paragraph.Kind.CONJECTURE || box.kind() == Box.Kind.SCHEMA
              ? new ArrayList<>()
              : Declared.names(in.between(start, in.position()), in.vocabulary);
      if (name != null && kind == Paragraph.Kind.DEFINITION) {
        declared.add(name);
      }
      Span span = unboxed ? in.from(first) : box.span();
      out.add(new Paragraph.Broken(span, kind, name, List.copyOf(declared)));
    }
  }

  /** The error of a box with no end. It has swallowed prose, so its other errors mean nothing. */
  private @Nullable Token unclosed() {
    Token last = box.tokens().isEmpty() ? null : box.tokens().get(box.tokens().size() - 1);
    return last != null && last.kind() == Kind.ERROR && last.span().start() == box.span().start()
        ? last
        : null;
  }

  /** A slip must not turn the rest of a claim or of a definition into an assumption. */
  private boolean takeSeparatorAfter(Paragraph paragraph) {
    if (in.take(Kind.NEWLINE) || in.take(";")) {
      return true;
    }
    int before = in.position();
    boolean grouped = in.sees("&") && !(paragraph instanceof Paragraph.Conjecture);
    boolean listed =
        paragraph instanceof Paragraph.Constraint
            || (!(paragraph instanceof Paragraph.Conjecture)
                && in.peek().span().line() < in.peek(1).span().line());
    if (takeSeparator()
        && (grouped || listed || definitionSign() > 0 || seesGivenSets() || turnstile() >= 0)) {
      return true;
    }
    in.moveTo(before);
    return false;
  }

  private boolean takeSeparator() {
    return in.take(Kind.NEWLINE) || in.take(";") || in.take("&") || in.take(",");
  }

  /** Moves to the next line that surely starts a paragraph. */
  private void skipParagraph(int start, boolean unboxed) {
    in.moveTo(Math.max(start + 1, in.position()));
    phrases.mixfix.resume("");
    while (!in.sees(Kind.END)) {
      boolean fresh = in.peek(-1).kind() == Kind.NEWLINE;
      if (unboxed && fresh && (definitionSign() > 0 || turnstile() >= 0 || seesGivenSets())) {
        return;
      }
      in.next();
    }
  }

  private Paragraph boxed() {
    if (box.kind() == Box.Kind.THEOREM) {
      return conjecture(true);
    }
    kind = Paragraph.Kind.DEFINITION;
    Name schema = box.kind() == Box.Kind.SCHEMA ? declarations.component() : null;
    name = schema;
    in.take(Kind.NEWLINE);
    declarations.refuseBrokenFormals();
    List<Name> formals = declarations.formals();
    in.take(Kind.NEWLINE);
    SchemaText text = declarations.schemaText();
    return schema != null
        ? new Paragraph.SchemaBox(box.span(), schema, formals, text)
        : new Paragraph.AxiomBox(box.span(), formals, text);
  }

  private Paragraph unboxed() {
    Token first = in.peek();
    int turnstile = turnstile();
    if (turnstile >= 0 && !isHypothesis(turnstile)) {
      return conjecture(false);
    }
    if (!seesGivenSets() && seesSequent(false)) {
      kind = Paragraph.Kind.CONJECTURE;
      List<Name> formals = declarations.formals();
      Phrase claim = sequent(false);
      return new Paragraph.Conjecture(in.from(first), null, List.of(), formals, claim, false);
    }
    int sign = definitionSign();
    if (sign > 0) {
      kind = Paragraph.Kind.DEFINITION;
      return in.peek(sign).is("::=") ? freeTypes() : abbreviation(sign);
    }
    declarations.refuseBrokenFormals();
    boolean given = seesGivenSets();
    List<Name> formals = declarations.formals();
    if (given) {
      return new Paragraph.GivenSets(in.from(first), formals);
    }
    if (!formals.isEmpty() && (definitionSign() > 0 || seesGivenSets())) {
      throw in.unexpected("the end of the paragraph");
    }
    Phrase predicate = phrases.labelled();
    if (in.sees(":") && predicate instanceof Phrase.Reference) {
      throw new DiagnosticException(
          Diagnostic.error(in.peek().span(), "a declaration cannot stand as a paragraph")
              .withHint("put it in an axiomatic box"));
    }
    return new Paragraph.Constraint(in.from(first), formals, predicate);
  }

  private boolean seesGivenSets() {
    int length = declarations.formalsLength(0);
    Token after = in.peek(length);
    return length > 0
        && (after.kind() == Kind.END
            || after.kind() == Kind.NEWLINE
            || after.is(";")
            || after.is(",")
            || after.is("&"));
  }

  /** How far ahead the turnstile of {@code marks name [X] ⊢?} is, or -1. */
  private int turnstile() {
    int ahead = 0;
    while (ahead < MAX_HEAD && (in.peek(ahead).isWord() || in.peek(ahead).kind() == Kind.STRING)) {
      ahead++;
    }
    boolean theorem = ahead > 1 && in.peek().text().equals("theorem") && in.peek().isWord();
    if (theorem && in.peek(ahead).kind() == Kind.NEWLINE) {
      ahead++;
    }
    ahead += declarations.formalsLength(ahead);
    return in.peek(ahead).is("⊢") || (theorem && in.peek(ahead).is(":")) ? ahead : -1;
  }

  private Paragraph conjecture(boolean boxed) {
    kind = Paragraph.Kind.CONJECTURE;
    Token first = in.peek();
    if (first.isWord() && first.text().equals("theorem") && !in.peek(1).is("⊢")) {
      in.next();
    }
    List<String> marks = new ArrayList<>();
    Name named = null;
    while (in.peek().isWord() || in.sees(Kind.STRING)) {
      if (named != null) {
        marks.add(named.text());
      }
      named = new Name(in.peek().span(), in.next().text());
    }
    named = named == null || named.text().isEmpty() ? null : named;
    name = named;
    if (boxed) {
      in.expect(":");
    }
    in.take(Kind.NEWLINE);
    List<Name> formals = declarations.formals();
    in.take(Kind.NEWLINE);
    formals = formals.isEmpty() ? declarations.formals() : formals;
    if (boxed && !in.sees("⊢") && seesSequent(true)) {
      return new Paragraph.Conjecture(
          box.span(), named, List.copyOf(marks), formals, sequent(true), false);
    }
    boolean closes = !in.take("⊢");
    if (closes && !boxed) {
      in.expect(":");
    }
    if (formals.isEmpty() && Cursor.isBinder(in.peek(declarations.formalsLength(0)))) {
      formals = declarations.formals();
    }
    Phrase predicate = boxed ? phrases.predicates() : linesOfConjecture();
    Span span = boxed ? box.span() : in.from(first);
    return new Paragraph.Conjecture(span, named, List.copyOf(marks), formals, predicate, closes);
  }

  /** In Spivey's {@code S \vdash P}, which has no question mark, S is a schema and no name. */
  private boolean isHypothesis(int turnstile) {
    return turnstile == 1
        && in.dialect.isLatex()
        && in.peek().isWord()
        && !in.peek(1).span().text().contains("?");
  }

  /** Whether a turnstile comes later in the box; or else in this line, with no question mark. */
  private boolean seesSequent(boolean boxed) {
    for (int ahead = 0; ahead < MAX_HEAD; ahead++) {
      Token token = in.peek(ahead);
      if (token.is("⊢")) {
        return boxed || !token.span().text().contains("?");
      }
      boolean ends = token.kind() == Kind.NEWLINE;
      if (token.kind() == Kind.END || (!boxed && (ends || isDefinitionSign(token)))) {
        return false;
      }
    }
    return false;
  }

  /** {@code D | P ⊢ Q} claims {@code ∀ D | P • Q}. */
  private Phrase sequent(boolean boxed) {
    Token first = in.peek();
    SchemaText hypotheses = declarations.schemaText();
    in.expect("⊢");
    Phrase claim = boxed ? phrases.predicates() : linesOfConjecture();
    return new Phrase.Quantified(in.from(first), Phrase.Binder.FORALL, hypotheses, claim);
  }

  private static boolean isDefinitionSign(Token token) {
    return token.is("==") || token.is("≙") || token.is("::=");
  }

  /** Further lines belong to the claim: as paragraphs of their own they would be assumed. */
  private Phrase linesOfConjecture() {
    Token first = in.peek();
    Phrase all = phrases.labelled();
    for (int run = 0; in.sees(Kind.NEWLINE) || in.sees(";"); run++) {
      in.limitRun(run);
      int separator = in.position();
      in.next();
      if (!in.seesOperand()
          || seesSequent(false)
          || turnstile() >= 0
          || definitionSign() > 0
          || declarations.formalsLength(0) > 0) {
        in.moveTo(separator);
        break;
      }
      Phrase next = phrases.labelled();
      all = new Phrase.Binary(in.from(first), Phrase.Connective.AND, all, next);
    }
    return all;
  }

  /** How far ahead the sign of a definition is, if its left side is next; or zero. */
  private int definitionSign() {
    for (int ahead = 0; ahead < MAX_HEAD; ahead++) {
      Token token = in.peek(ahead);
      if (isDefinitionSign(token)) {
        return ahead;
      }
      int formals = declarations.formalsLength(ahead);
      if (formals > 0 && ahead > 0) {
        ahead += formals - 1;
      } else if (!token.isWord()
          && !Declarations.isSlot(token)
          && !token.is("(")
          && !token.is(")")) {
        return 0;
      }
    }
    return 0;
  }

  private Paragraph abbreviation(int sign) {
    Token first = in.peek();
    int length = declarations.nameLength(0);
    Name defined;
    List<Name> formals;
    if (length > 0 && length + declarations.formalsLength(length) == sign) {
      defined = declarations.name();
      formals = declarations.formals();
    } else {
      formals = new ArrayList<>();
      defined = genericOperator(sign, formals);
    }
    name = defined;
    Phrase body = in.next().is("≙") ? phrases.schemaExpression() : phrases.phrase();
    return new Paragraph.Abbreviation(in.from(first), defined, List.copyOf(formals), body);
  }

  /** The left side of {@code X ↔ Y == e}. */
  private Name genericOperator(int length, List<Name> formals) {
    Token first = in.peek();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      Token token = in.next();
      if (token.kind() == Kind.NAME) {
        formals.add(new Name(token.span(), token.text()));
        parts.add(Operator.SLOT);
      } else if (!token.is("(") && !token.is(")")) {
        parts.add(token.text());
      }
    }
    String text = String.join(" ", parts);
    Operator operator = in.vocabulary.operator(text);
    if (operator == null || operator.category() != Operator.Category.GENERIC) {
      String hint = Hints.at(in);
      throw new DiagnosticException(
          Diagnostic.error(
                  in.from(first), "expected a name, or a generic operator with its parameters")
              .withHint(
                  hint != null && hint.contains("missing")
                      ? hint
                      : "a generic operator needs a template first; a function is defined in a box"));
    }
    return new Name(in.from(first), text);
  }

  private Paragraph freeTypes() {
    Token first = in.peek();
    List<Paragraph.FreeType> types = new ArrayList<>(List.of(freeType()));
    while (in.sees("&") && in.peek(2).is("::=")) {
      in.next();
      types.add(freeType());
    }
    return new Paragraph.FreeTypes(in.from(first), List.copyOf(types));
  }

  private Paragraph.FreeType freeType() {
    Token first = in.peek();
    Name type = declarations.name();
    in.expect("::=");
    in.take("|");
    List<Paragraph.Branch> branches = new ArrayList<>();
    do {
      in.limitRun(branches.size());
      Name constructor = declarations.name();
      branches.add(new Paragraph.Branch(constructor, domain()));
    } while (in.take("|"));
    return new Paragraph.FreeType(in.from(first), type, List.copyOf(branches));
  }

  /** The domain of a constructor, in its own brackets or in doubled angle brackets. */
  private @Nullable Phrase domain() {
    Token open = in.peek();
    if (in.take("⟪")) {
      Phrase domain = phrases.phrase();
      in.close("⟫", open);
      return domain;
    }
    if (!isAngle(0, "⟨") || !isAngle(1, "⟨")) {
      return null;
    }
    in.next();
    in.next();
    Phrase domain = phrases.phrase();
    if (!isAngle(0, "⟩") || !isAngle(1, "⟩")) {
      throw in.unclosed(Hints.show("⟫", in.dialect), open);
    }
    in.next();
    in.next();
    return domain;
  }

  private boolean isAngle(int ahead, String angle) {
    return in.peek(ahead).isWord() && in.peek(ahead).text().equals(angle);
  }
}

package qez.notation.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import qez.notation.lex.Context;
import qez.notation.lex.Dialect;
import qez.notation.lex.Lexer;
import qez.notation.lex.Token;
import qez.notation.markup.Vocabulary;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** Text to the surface tree. The mark-up is told from the content. */
public final class Reader {
  private Reader() {}

  /** Reads files as one specification, with the parents, inputs and styles that they name. */
  public static Reading files(List<Path> files, Vocabulary vocabulary) {
    return new Specification(vocabulary).readFiles(files);
  }

  /** Reads a document that is not a file, and so has no files beside it. */
  public static Reading document(Source source, Vocabulary vocabulary) {
    return new Specification(vocabulary).readDocument(source);
  }

  /** Reads paragraphs that need no mark-up around them, although they may have it. */
  public static Reading paragraphs(Span span, Vocabulary vocabulary) {
    return new Specification(vocabulary).readFormal(span);
  }

  /**
   * Reads one predicate or expression, in Unicode, ASCII or LaTeX.
   *
   * @throws DiagnosticException at the first syntax error
   */
  public static Phrase phrase(Span span, Vocabulary vocabulary) {
    return phrase(parser(span, vocabulary, UnaryOperator.identity()));
  }

  /**
   * Reads a phrase in which {@code _} is a name, which stands for any part.
   *
   * @throws DiagnosticException at the first syntax error
   */
  public static Phrase pattern(Span span, Vocabulary vocabulary) {
    UnaryOperator<Token> holes =
        token -> token.is("_") ? new Token(Token.Kind.WORD, "_", token.span()) : token;
    return phrase(parser(span, vocabulary, holes));
  }

  private static Phrase phrase(PhraseParser parser) {
    Phrase phrase = parser.predicates();
    parser.in.expectEnd();
    return phrase;
  }

  /**
   * Reads {@code D | P}.
   *
   * @throws DiagnosticException at the first syntax error
   */
  public static SchemaText schemaText(Span span, Vocabulary vocabulary) {
    PhraseParser parser = parser(span, vocabulary, UnaryOperator.identity());
    SchemaText text = parser.declarations.schemaText();
    parser.in.expectEnd();
    return text;
  }

  /**
   * Reads a name; that of an operator may be in parentheses.
   *
   * @throws DiagnosticException if the text is not one name
   */
  public static Name name(Span span, Vocabulary vocabulary) {
    PhraseParser parser = parser(span, vocabulary, UnaryOperator.identity());
    Name name = parser.declarations.name();
    parser.in.expectEnd();
    return name;
  }

  /** Whether the text can stop here: no bracket or box is open, and no connective is last. */
  public static boolean isComplete(String text) {
    return Completeness.isComplete(text);
  }

  private static PhraseParser parser(
      Span span, Vocabulary vocabulary, UnaryOperator<Token> change) {
    Context context = new Context(vocabulary);
    Dialect dialect = Dialect.ofPhrase(span.text());
    List<Token> tokens = new ArrayList<>(Lexer.tokens(span, dialect, context));
    tokens.replaceAll(change);
    Declared.note(tokens, context);
    return new PhraseParser(new Cursor(tokens, span, dialect, context), false);
  }
}

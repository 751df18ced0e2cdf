package qez.notation.print;

import qez.notation.markup.Markup;
import qez.notation.markup.Vocabulary;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** The surface tree to text that reads back as the same tree. */
public final class Printer {
  /** The width at which no line is broken. */
  public static final int ONE_LINE = 0;

  private final Tokens tokens;
  private final Markup markup;
  private final int width;

  /** Lines are broken to fit {@code width} columns, wherever Z allows a break. */
  public Printer(Markup markup, Vocabulary vocabulary, int width) {
    this.tokens = new Tokens(Speller.of(markup, vocabulary, true), vocabulary);
    this.markup = markup;
    this.width = width;
  }

  public String print(Phrase phrase) {
    return render(new PhraseLayout(tokens).whole(phrase));
  }

  /** {@code D | P}. */
  public String print(SchemaText text) {
    return render(new PhraseLayout(tokens).text(text, null));
  }

  /** A name as it is declared, such as {@code _ ∪ _}. */
  public String print(Name name) {
    return render(tokens.declared(name));
  }

  /** A paragraph that is not broken, with its box or environment. */
  public String print(Paragraph paragraph) {
    return Writer.of(markup, tokens.vocabulary, width).paragraph(paragraph).stripTrailing();
  }

  private String render(Doc doc) {
    return doc.render(tokens.speller, width, 0);
  }
}

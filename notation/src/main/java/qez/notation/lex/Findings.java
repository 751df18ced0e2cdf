package qez.notation.lex;

import qez.notation.source.Span;
import qez.notation.tree.Operator;

/** Receives what a scan finds in a document, in order. */
public interface Findings {
  /** Informal text, which is plain unless it is in LaTeX. */
  void prose(Span span, String text, boolean latex);

  /** Formal text. */
  void box(Box box);

  /** An operator that a directive declares. */
  void operator(Span span, Operator operator);

  /** A file to be read at this point. */
  void input(Span span, String file);

  /** A LaTeX package, whose directives count if its file is beside the document. */
  void style(Span span, String name);
}

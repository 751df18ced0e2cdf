package qez.notation.lex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.source.Span;

/** Finds the paragraphs of a document in the interchange format of version 1.1, Annex E. */
public final class SgmlScanner {
  private final Source source;
  private final Tex in;
  private final Context context;
  private final Findings findings;
  private final Entities entities;

  /** Free types of one group, held back because they may refer to each other. */
  private @Nullable Box grouped;

  private String group = "";

  private SgmlScanner(Span span, Context context, Findings findings) {
    this.source = span.source();
    this.in = new Tex(source.text(), span.start(), span.end());
    this.context = context;
    this.findings = findings;
    this.entities = new Entities(context);
  }

  /** Scans a document. */
  public static void scan(Span span, Context context, Findings findings) {
    SgmlScanner scanner = new SgmlScanner(span, context, findings);
    for (Tag z = scanner.prose(); z != null; z = scanner.prose()) {
      scanner.formal(z);
      scanner.release();
    }
  }

  /** Reads informal text, and gives the start tag of the formal text after it. */
  private @Nullable Tag prose() {
    int start = in.at;
    StringBuilder text = new StringBuilder();
    int informal = 0;
    Tag z = null;
    while (z == null && in.more()) {
      Tag tag = Tag.read(in);
      if (tag != null) {
        informal += tag.name().equals("informalz") ? 1 : tag.name().equals("/informalz") ? -1 : 0;
        z = tag.name().equals("z") && informal <= 0 ? tag : null;
      } else if (!declaration()) {
        text.append(in.text.charAt(in.at++));
      }
    }
    String decoded = entities.decode(text.toString());
    if (!decoded.isBlank()) {
      findings.prose(source.span(start, z == null ? in.at : z.start()), decoded, false);
    }
    return z;
  }

  /** Takes a comment, a declaration or a processing instruction, if one is next. */
  private boolean declaration() {
    if (in.take("<!--")) {
      in.skipPast("-->");
      return true;
    }
    if (!in.take("<!") && !in.take("<?")) {
      return in.take("]>");
    }
    if (Tag.word(in).equalsIgnoreCase("ENTITY")) {
      entities.declare(in);
    }
    // The declarations inside a document type's brackets are met one by one after this.
    while (in.more() && !in.take(">") && !in.take("[")) {
      if (in.take("--")) {
        in.skipPast("--");
      } else if (in.peek(0) == '"' || in.peek(0) == '\'') {
        Tag.value(in);
      } else {
        in.at++;
      }
    }
    return true;
  }

  private void formal(Tag z) {
    boolean lost = false;
    while (true) {
      in.skipSpace();
      int start = in.at;
      Tag tag = Tag.read(in);
      if (tag == null && !in.more()) {
        report(z.start(), z.end(), "this <Z> is not closed by </Z>");
        return;
      } else if (tag != null && tag.name().equals("/z")) {
        return;
      } else if (tag != null && SgmlParagraph.isOpenedBy(tag)) {
        paragraph(new SgmlParagraph(tag, source, entities));
        lost = false;
      } else if (tag != null || !declaration()) {
        in.at += tag == null ? 1 : 0;
        if (!lost) {
          report(start, in.at, "expected the element of a paragraph, such as <givendef>");
        }
        lost = true;
      }
    }
  }

  private void report(int start, int end, String message) {
    context.report(Diagnostic.error(source.span(start, end), message));
  }

  private void paragraph(SgmlParagraph paragraph) {
    String name = paragraph.opening.name();
    while (true) {
      int start = in.at;
      Tag tag = nextStructure();
      int end = tag == null ? in.at : tag.start();
      paragraph.text(Lexer.sgml(source.span(start, end), context, entities));
      if (tag == null || tag.name().equals("/z") || SgmlParagraph.isOpenedBy(tag)) {
        paragraph.error("this <" + name + "> is not closed by </" + name + ">", paragraph.opening);
        in.at = end;
        break;
      }
      if (tag.name().equals("/" + name)) {
        break;
      }
      paragraph.tag(tag);
    }
    deliver(
        paragraph.close(in.at), name.equals("structsetdef") ? paragraph.opening.get("group") : "");
  }

  private @Nullable Tag nextStructure() {
    while (in.more()) {
      Tag tag = Tag.read(in);
      if (tag != null && !tag.isInline()) {
        return tag;
      }
      if (in.take("<!--")) {
        in.skipPast("-->");
      } else if (tag == null) {
        in.at++;
      }
    }
    return null;
  }

  private void deliver(Box box, String itsGroup) {
    Box earlier = grouped;
    if (earlier != null && !itsGroup.isEmpty() && itsGroup.equals(group)) {
      List<Token> tokens = earlier.tokens();
      tokens.add(new Token(Token.Kind.SIGN, "&", box.span()));
      tokens.addAll(box.tokens());
      grouped = new Box(box.kind(), earlier.span().to(box.span()), tokens, box.dialect());
      return;
    }
    release();
    grouped = new Box(box.kind(), box.span(), new ArrayList<>(box.tokens()), box.dialect());
    group = itsGroup;
  }

  private void release() {
    if (grouped != null) {
      findings.box(grouped);
    }
    grouped = null;
  }
}

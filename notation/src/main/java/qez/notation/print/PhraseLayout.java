package qez.notation.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.markup.Precedence;
import qez.notation.markup.Symbols;
import qez.notation.tree.Declaration;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.Phrase.Connective;
import qez.notation.tree.SchemaText;

/**
 * Phrases as documents. Where Spivey's grammar and ISO's would group a phrase differently, it gets
 * parentheses; and a line breaks only where the reader joins it again.
 */
final class PhraseLayout {
  /** Anything but a binder or a conditional, whose ends are hard to see. */
  private static final int CLOSED = Precedence.LOOSEST + 1;

  private final Tokens tokens;
  private final OperatorLayout operators;

  PhraseLayout(Tokens tokens) {
    this.tokens = tokens;
    this.operators = new OperatorLayout(this, tokens);
  }

  /** The phrase, in parentheses unless it binds at least so tightly. */
  Doc at(Phrase phrase, int least) {
    Doc doc = whole(phrase);
    return level(phrase) >= least ? doc : tokens.parenthesised(doc);
  }

  /** An operand after the word of an operator, which must not make that word look like a name. */
  Doc besideWord(Phrase operand, int least, String word) {
    boolean alsoName = tokens.vocabulary.declares(word);
    Doc doc = alsoName ? applied(operand, least) : at(operand, least);
    return alsoName || word.equals("#") ? standingAlone(doc) : doc;
  }

  /** The same, but such that it cannot be taken to go on with what stands before it. */
  Doc standingAlone(Doc doc) {
    boolean continues =
        doc.first().equals("[") || !tokens.vocabulary.continuingWith(doc.first()).isEmpty();
    return continues ? tokens.parenthesised(doc) : doc;
  }

  /** The conjuncts of a predicate that can each have a line of a box. */
  List<Doc> lines(Phrase predicate) {
    List<Doc> lines = new ArrayList<>();
    for (Phrase conjunct : leftSpine(predicate, Connective.AND)) {
      lines.add(standingAlone(whole(conjunct)));
    }
    return lines;
  }

  private int level(Phrase phrase) {
    if (phrase instanceof Phrase.Operation operation) {
      return operators.level(operation);
    }
    if (phrase instanceof Phrase.Binary binary) {
      return isLogical(binary.connective()) ? Precedence.of(binary.connective()) : CLOSED;
    }
    if (phrase instanceof Phrase.Unary unary) {
      return switch (unary.prefix()) {
        case NOT -> Precedence.NOT;
        case PRE -> Precedence.PRE;
        case POWER -> Precedence.PREFIX;
      };
    }
    if (phrase instanceof Phrase.Quantified quantified) {
      return isBracketed(quantified.binder()) ? Precedence.ATOM : Precedence.LOOSEST;
    }
    if (phrase instanceof Phrase.Conditional || phrase instanceof Phrase.Labelled) {
      return Precedence.LOOSEST;
    }
    if (phrase instanceof Phrase.Application || phrase instanceof Phrase.Theta) {
      return Precedence.APPLICATION;
    }
    if (phrase instanceof Phrase.Chain || phrase instanceof Phrase.Truth) {
      return Precedence.RELATION;
    }
    if (phrase instanceof Phrase.Product) {
      return Precedence.PRODUCT;
    }
    return phrase instanceof Phrase.Hiding ? CLOSED : Precedence.ATOM;
  }

  private static boolean isLogical(Connective connective) {
    return Precedence.of(connective) < Precedence.RELATION;
  }

  private static boolean isBracketed(Binder binder) {
    return binder == Binder.SET || binder == Binder.LAMBDA || binder == Binder.MU;
  }

  /** The phrase with no parentheses around it. */
  Doc whole(Phrase phrase) {
    if (phrase instanceof Phrase.Reference reference) {
      Doc name = tokens.name(reference.name());
      return reference.actuals().isEmpty()
          ? name
          : Doc.of(name, list("[", reference.actuals(), "]"));
    }
    if (phrase instanceof Phrase.Operation operation) {
      return operators.operation(operation);
    }
    if (phrase instanceof Phrase.Chain chain) {
      return operators.chain(chain);
    }
    if (phrase instanceof Phrase.Application application) {
      return application(application);
    }
    if (phrase instanceof Phrase.Binary binary) {
      return binary(binary);
    }
    if (phrase instanceof Phrase.Unary unary) {
      return unary(unary);
    }
    if (phrase instanceof Phrase.Quantified quantified) {
      return quantified(quantified);
    }
    if (phrase instanceof Phrase.Conditional conditional) {
      return conditional(conditional);
    }
    if (phrase instanceof Phrase.Labelled labelled) {
      Doc label = Doc.text(tokens.speller.label(words(labelled)));
      return Doc.group(2, List.of(label, Doc.BREAK, whole(labelled.predicate())));
    }
    return display(phrase);
  }

  /** The marks and the name of a label. */
  static String words(Phrase.Labelled labelled) {
    return (String.join(" ", labelled.marks()) + " " + labelled.label().text()).strip();
  }

  private Doc display(Phrase phrase) {
    if (phrase instanceof Phrase.Numeral numeral) {
      return Doc.text(numeral.value().toString());
    }
    if (phrase instanceof Phrase.Text text) {
      return Doc.text(tokens.speller.string(text.value()));
    }
    if (phrase instanceof Phrase.Truth truth) {
      return tokens.symbol(truth.value() ? "true" : "false");
    }
    if (phrase instanceof Phrase.Tuple tuple) {
      return list("(", tuple.components(), ")");
    }
    if (phrase instanceof Phrase.SetDisplay set) {
      return list("{", set.members(), "}");
    }
    if (phrase instanceof Phrase.Items items) {
      return list("⟨", items.items(), "⟩");
    }
    if (phrase instanceof Phrase.Product product) {
      List<Doc> factors = all(product.factors(), Precedence.PRODUCT + 1);
      return Doc.fill(2, Doc.join(factors, Doc.BREAK, tokens.symbol("×"), Doc.SPACE));
    }
    if (phrase instanceof Phrase.Binding binding) {
      return tokens.bracketed("⦉", definitions(binding.fields(), "=="), "⦊");
    }
    if (phrase instanceof Phrase.Construction construction) {
      return tokens.bracketed("[", text(construction.text(), null), "]");
    }
    if (phrase instanceof Phrase.Theta theta) {
      boolean bare = theta.schema() instanceof Phrase.Reference;
      Doc schema = bare ? whole(theta.schema()) : tokens.parenthesised(whole(theta.schema()));
      Doc space = Doc.text(tokens.speller.isCompact() ? "" : " ");
      return stroked(Doc.of(tokens.symbol("θ"), space, schema), theta.strokes());
    }
    return suffixed(phrase);
  }

  private Doc suffixed(Phrase phrase) {
    if (phrase instanceof Phrase.Selection selection) {
      Doc component = tokens.name(selection.component());
      return Doc.of(at(selection.binding(), Precedence.ATOM), tokens.symbol("."), component);
    }
    if (phrase instanceof Phrase.TupleSelection selection) {
      Doc index = Doc.text(Integer.toString(selection.index()));
      return Doc.of(at(selection.tuple(), Precedence.ATOM), tokens.symbol("."), index);
    }
    if (phrase instanceof Phrase.Decoration decoration) {
      return stroked(at(decoration.schema(), Precedence.ATOM), decoration.strokes());
    }
    if (phrase instanceof Phrase.Hiding hiding) {
      Doc schema = at(hiding.schema(), Precedence.PREFIX);
      Doc names = tokens.parenthesised(tokens.names(hiding.names()));
      return Doc.group(2, List.of(schema, Doc.BREAK, tokens.symbol("⧹"), Doc.SPACE, names));
    }
    if (phrase instanceof Phrase.Renaming renaming) {
      List<Doc> pairs = new ArrayList<>();
      for (Phrase.Rename pair : renaming.renames()) {
        Doc fresh = tokens.name(pair.fresh());
        Doc old = tokens.name(pair.old());
        // Beside a sign, the slash could make another sign.
        boolean words =
            !pair.fresh().isOperator()
                && Symbols.isLetter(tokens.speller.name(pair.old().text()).charAt(0))
                && !pair.old().isOperator()
                && Symbols.isLetter(pair.fresh().text().charAt(0));
        Doc space = Doc.text(words ? "" : " ");
        pairs.add(Doc.of(fresh, space, tokens.symbol("/"), space, old));
      }
      return replaced(renaming.schema(), tokens.commas(pairs));
    }
    Phrase.Substitution substitution = (Phrase.Substitution) phrase;
    return replaced(substitution.schema(), definitions(substitution.replacements(), ":="));
  }

  private Doc replaced(Phrase schema, Doc pairs) {
    return Doc.of(at(schema, Precedence.ATOM), tokens.bracketed("[", pairs, "]"));
  }

  private Doc stroked(Doc schema, String strokes) {
    return strokes.isEmpty()
        ? schema
        : Doc.of(schema, tokens.gap, Doc.text(tokens.speller.letters(strokes)));
  }

  private List<Doc> all(List<Phrase> phrases, int least) {
    List<Doc> docs = new ArrayList<>();
    for (Phrase phrase : phrases) {
      docs.add(at(phrase, least));
    }
    return docs;
  }

  private Doc list(String open, List<Phrase> items, String close) {
    return tokens.bracketed(open, tokens.commas(all(items, CLOSED)), close);
  }

  private Doc application(Phrase.Application application) {
    Phrase function = application.function();
    Doc left =
        applied(
            function, function instanceof Phrase.Theta ? Precedence.ATOM : Precedence.APPLICATION);
    return Doc.of(
        left, tokens.gap, standingAlone(applied(application.argument(), Precedence.ATOM)));
  }

  /** Beside an operand, a name such as {@code id} or {@code in} could be read as an operator. */
  private Doc applied(Phrase phrase, int least) {
    Doc doc = at(phrase, least);
    boolean contested =
        phrase instanceof Phrase.Reference reference
            ? tokens.speller.isContested(reference.name().text(), tokens.vocabulary)
            : level(phrase) == Precedence.ATOM && tokens.vocabulary.declares(doc.first());
    return contested ? tokens.parenthesised(doc) : doc;
  }

  private Doc unary(Phrase.Unary unary) {
    return switch (unary.prefix()) {
      case NOT -> prefixed("¬", at(unary.operand(), Precedence.NOT));
      case PRE -> prefixed("pre", besideWord(unary.operand(), Precedence.POSTFIX, "pre"));
      case POWER -> prefixed("ℙ", at(unary.operand(), Precedence.POSTFIX));
    };
  }

  private Doc prefixed(String symbol, Doc operand) {
    return Doc.of(tokens.symbol(symbol), Doc.SPACE, operand);
  }

  static List<Phrase> leftSpine(Phrase phrase, Connective connective) {
    List<Phrase> operands = new ArrayList<>();
    Phrase left = phrase;
    while (left instanceof Phrase.Binary binary && binary.connective() == connective) {
      operands.add(binary.right());
      left = binary.left();
    }
    operands.add(left);
    Collections.reverse(operands);
    return operands;
  }

  private Doc binary(Phrase.Binary binary) {
    Connective connective = binary.connective();
    List<Phrase> operands = new ArrayList<>();
    if (connective == Connective.IMPLIES) {
      Phrase right = binary;
      while (right instanceof Phrase.Binary next && next.connective() == connective) {
        operands.add(next.left());
        right = next.right();
      }
      operands.add(right);
    } else {
      operands = leftSpine(binary, connective);
    }
    int least = isLogical(connective) ? Precedence.of(connective) + 1 : Precedence.PREFIX;
    Doc sign = tokens.symbol(Symbols.of(connective));
    return Doc.group(0, Doc.join(all(operands, least), Doc.BREAK, sign, Doc.SPACE));
  }

  private Doc conditional(Phrase.Conditional conditional) {
    Phrase otherwise = conditional.otherwise();
    boolean free =
        otherwise instanceof Phrase.Conditional || Precedence.isPredicate(conditional.then());
    return Doc.of(
        prefixed("if", besideWord(conditional.condition(), CLOSED, "if")),
        Doc.BREAK,
        prefixed("then", at(conditional.then(), CLOSED)),
        Doc.BREAK,
        prefixed("else", free ? whole(otherwise) : at(otherwise, Precedence.EXPRESSION)));
  }

  private Doc quantified(Phrase.Quantified quantified) {
    Binder binder = quantified.binder();
    Phrase body = quantified.body();
    SchemaText text = quantified.text();
    Doc value = null;
    if (body != null) {
      boolean function = binder == Binder.LAMBDA || binder == Binder.MU;
      boolean bare = !function || body instanceof Phrase.Conditional;
      value = bare ? whole(body) : at(body, Precedence.EXPRESSION);
    }
    if (binder == Binder.SET) {
      return tokens.bracketed("{", text(body == null ? unlikeDisplay(text) : text, value), "}");
    }
    Doc head = prefixed(Symbols.of(binder), text(text, null));
    Doc all = value == null ? head : tokens.hanging(head, "•", value);
    return isBracketed(binder) ? tokens.parenthesised(all) : all;
  }

  /** {@code {S}} is the set whose member is S, so a comprehension needs more. */
  private static SchemaText unlikeDisplay(SchemaText text) {
    List<Declaration> declarations = text.declarations();
    boolean doubtful =
        declarations.isEmpty()
            || (declarations.size() == 1 && declarations.get(0) instanceof Declaration.Inclusion);
    return doubtful && text.predicate() == null
        ? new SchemaText(text.span(), declarations, new Phrase.Truth(text.span(), true))
        : text;
  }

  /** {@code D | P}, and the term of a comprehension if there is one. */
  Doc text(SchemaText text, @Nullable Doc term) {
    List<Doc> declarations = new ArrayList<>();
    for (Declaration declaration : text.declarations()) {
      declarations.add(declaration(declaration));
    }
    List<Doc> parts = new ArrayList<>();
    parts.add(Doc.fill(0, Doc.join(declarations, tokens.symbol(";"), Doc.BREAK)));
    Phrase predicate = text.predicate();
    if (predicate != null) {
      parts.addAll(List.of(Doc.BREAK, prefixed("|", at(predicate, CLOSED))));
    }
    if (term != null) {
      parts.addAll(List.of(Doc.BREAK, prefixed("•", term)));
    }
    return Doc.group(0, parts);
  }

  Doc declaration(Declaration declaration) {
    if (declaration instanceof Declaration.Variables variables) {
      Doc set = at(variables.set(), Precedence.EXPRESSION);
      return tokens.hanging(tokens.names(variables.names()), ":", set);
    }
    if (declaration instanceof Declaration.Definition definition) {
      return definitions(List.of(definition), "==");
    }
    return at(((Declaration.Inclusion) declaration).schema(), Precedence.EXPRESSION);
  }

  private Doc definitions(List<Declaration.Definition> definitions, String sign) {
    List<Doc> docs = new ArrayList<>();
    for (Declaration.Definition definition : definitions) {
      docs.add(
          tokens.hanging(tokens.declared(definition.name()), sign, at(definition.value(), CLOSED)));
    }
    return tokens.commas(docs);
  }
}

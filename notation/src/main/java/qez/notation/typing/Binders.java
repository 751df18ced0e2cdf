package qez.notation.typing;

import static qez.notation.source.Span.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** Finds the schema text in one binder that is being printed. */
final class Binders {
  private final Phrases phrases;
  private final Spelling spelling;
  private final Term binder;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Term> representatives = new ArrayList<>();
  private final List<Term> constraints = new ArrayList<>();
  private @Nullable Term lastSet;

  private Binders(Phrases phrases, Spelling spelling, Term binder) {
    this.phrases = phrases;
    this.spelling = spelling;
    this.binder = binder;
  }

  static Phrase phrase(Phrases phrases, Spelling spelling, Term binder) {
    Map<String, String> aliases = spelling.enter(binder);
    Phrase phrase = new Binders(phrases, spelling, binder).phrase();
    spelling.leave(binder, aliases);
    List<Declaration> outside = new ArrayList<>();
    for (Map.Entry<String, String> alias : aliases.entrySet()) {
      Phrase meaning = Phrases.reference(alias.getValue(), List.of());
      outside.add(new Declaration.Definition(NONE, Name.of(alias.getKey()), meaning));
    }
    return outside.isEmpty()
        ? phrase
        : new Phrase.Quantified(
            NONE, Phrase.Binder.LET, new SchemaText(NONE, outside, null), phrase);
  }

  /** The conjuncts of a declaration part, which is nested to the right. */
  static List<Term> conjuncts(Term declaration) {
    List<Term> conjuncts = new ArrayList<>();
    Term rest = declaration;
    for (; rest.op() == Op.AND; rest = rest.arg(1)) {
      conjuncts.add(rest.arg(0));
    }
    if (rest.op() != Op.TRUE) {
      conjuncts.add(rest);
    }
    return conjuncts;
  }

  /** Whether it can be written as a declaration of some of the binder's {@code count} variables. */
  static boolean isDeclaration(Term conjunct, int count) {
    if (conjunct.op() != Op.MEMBER && conjunct.op() != Op.EQUAL) {
      return false;
    }
    Term left = conjunct.arg(0);
    boolean binding = left.op() == Op.BINDING && conjunct.op() == Op.MEMBER;
    for (Term variable : binding ? left.args() : List.of(left)) {
      if (variable.op() != Op.BOUND || variable.index() >= count) {
        return false;
      }
    }
    return !uses(conjunct.arg(1), 0, count);
  }

  private static boolean uses(Term term, int from, int count) {
    if (term.looseRange() <= from) {
      return false;
    }
    for (int i = 0; i < term.arity(); i++) {
      if (uses(term.arg(i), from + term.binds(), count)) {
        return true;
      }
    }
    return term.op() == Op.BOUND && term.index() < from + count;
  }

  private Phrase phrase() {
    SchemaText text = text();
    Term body = binder.arg(2);
    return switch (binder.op()) {
      case SCHEMA -> new Phrase.Construction(NONE, text);
      case FORALL, SCHEMA_FORALL -> quantified(Phrase.Binder.FORALL, text, body);
      case EXISTS, SCHEMA_EXISTS -> quantified(Phrase.Binder.EXISTS, text, body);
      case EXISTS1, SCHEMA_EXISTS1 -> quantified(Phrase.Binder.EXISTS_ONE, text, body);
      case MU -> quantified(Phrase.Binder.MU, text, isCharacteristic(body) ? null : body);
      case LET -> quantified(letForm(text), text, body);
      default -> set(text, body);
    };
  }

  private Phrase set(SchemaText text, Term body) {
    if (binder.op() == Op.LAMBDA && body.op() == Op.TUPLE && isCharacteristic(body.arg(0))) {
      return quantified(Phrase.Binder.LAMBDA, text, body.arg(1));
    }
    boolean likeDisplay =
        text.predicate() == null
            && (declarations.isEmpty() || !(declarations.get(0) instanceof Declaration.Variables));
    return quantified(
        Phrase.Binder.SET, text, isCharacteristic(body) && !likeDisplay ? null : body);
  }

  private Phrase.Binder letForm(SchemaText text) {
    boolean plain = text.predicate() == null && !declarations.isEmpty();
    for (Declaration declaration : declarations) {
      plain &= declaration instanceof Declaration.Definition;
    }
    if (plain) {
      return Phrase.Binder.LET;
    }
    return binder.isPredicate() ? Phrase.Binder.EXISTS : Phrase.Binder.MU;
  }

  private Phrase quantified(Phrase.Binder kind, SchemaText text, @Nullable Term body) {
    return new Phrase.Quantified(NONE, kind, text, body == null ? null : phrases.of(body));
  }

  private boolean isCharacteristic(Term term) {
    return representatives.size() == 1
        ? representatives.get(0).equals(term)
        : term.op() == Op.TUPLE && representatives.equals(term.args());
  }

  private SchemaText text() {
    List<Term> declaring = new ArrayList<>();
    BitSet declared = new BitSet();
    for (Term conjunct : conjuncts(binder.arg(0))) {
      if (isDeclaration(conjunct, binder.binds())) {
        declaring.add(conjunct);
        Term left = conjunct.arg(0);
        for (Term variable : left.op() == Op.BINDING ? left.args() : List.of(left)) {
          declared.set(variable.index());
        }
      } else {
        constraints.add(conjunct);
      }
    }
    for (int i = declared.nextClearBit(0); i < binder.binds(); i = declared.nextClearBit(i + 1)) {
      Type type = binder.head().types().get(i);
      Term range = Actuals.isOwnCarrier(type) ? Terms.carrier(type) : Terms.universe(type);
      declare(Terms.member(Terms.bound(i, type), range));
    }
    for (Term conjunct : declaring) {
      declare(conjunct);
    }
    if (binder.arg(1).op() != Op.TRUE) {
      constraints.add(binder.arg(1));
    }
    Phrase predicate = constraints.isEmpty() ? null : phrases.of(Terms.and(constraints));
    return new SchemaText(NONE, declarations, predicate);
  }

  private void declare(Term conjunct) {
    Term left = conjunct.arg(0);
    Term right = conjunct.arg(1);
    if (left.op() == Op.BINDING) {
      include(left, right);
      lastSet = null;
      return;
    }
    Name name = Name.of(spelling.boundName(left.index()));
    representatives.add(left);
    if (conjunct.op() == Op.EQUAL) {
      declarations.add(new Declaration.Definition(NONE, name, phrases.of(right)));
    } else if (right.equals(lastSet)) {
      ((Declaration.Variables) declarations.get(declarations.size() - 1)).names().add(name);
    } else {
      declarations.add(
          new Declaration.Variables(NONE, new ArrayList<>(List.of(name)), phrases.of(right)));
    }
    lastSet = conjunct.op() == Op.EQUAL ? null : right;
  }

  private void include(Term binding, Term schema) {
    List<Phrase.Rename> renames = new ArrayList<>();
    for (int i = 0; i < binding.arity(); i++) {
      String label = binding.head().names().get(i);
      String name = spelling.boundName(binding.arg(i).index());
      if (!name.equals(label)) {
        renames.add(new Phrase.Rename(Name.of(name), Name.of(label)));
      }
    }
    Phrase plain = phrases.of(schema);
    declarations.add(
        new Declaration.Inclusion(
            NONE, renames.isEmpty() ? plain : new Phrase.Renaming(NONE, plain, renames)));
    // A renamed schema has another characteristic tuple, so the body is then always written.
    representatives.add(renames.isEmpty() ? theta(binding, schema) : Terms.TRUE);
  }

  private static Term theta(Term binding, Term schema) {
    if (schema.op() != Op.DECORATE) {
      return Terms.of(Op.THETA, binding, schema);
    }
    Map<String, Term> values = new HashMap<>();
    for (String label : schema.arg(0).alphabet()) {
      values.put(label, binding.arg(binding.type().position(label + schema.name())));
    }
    return theta(Terms.binding(values), schema.arg(0));
  }
}

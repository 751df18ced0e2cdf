package qez.tactics.script;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qez.kernel.Axiom;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.notation.typing.Checked;
import qez.notation.typing.Specification;
import qez.rules.logic.Deferred;
import qez.tactics.goal.Context;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;

/** The toolkit's laws and the facts of a specification, as lemmas with names. */
public final class Library {
  private static final String DECLARATION = ".declaration";
  private static final String AXIOM = "axiom.";

  /** Search finds the facts in the theory, so it needs no lemma for them. */
  private static final List<String> MANUAL = List.of(Mark.MANUAL.word());

  private final Supplier<Lemmas> laws;
  private final UnaryOperator<Context> widening;

  /** The laws and the facts up to a paragraph, so that the items after it share one index. */
  private final IdentityHashMap<Checked, Lemmas> through = new IdentityHashMap<>();

  Library(Supplier<Lemmas> laws, UnaryOperator<Context> widening) {
    this.widening = widening;
    this.laws = laws;
  }

  /** A context with the laws, the scope's facts and more lemmas; others may only be cited. */
  public Context context(
      Specification scope, List<Lemma> more, Function<String, @Nullable Lemma> cited) {
    return widening.apply(
        new Context(
            scope,
            () -> plus(facts(scope), more),
            name -> {
              Lemma lemma = cited.apply(name);
              return lemma != null ? lemma : part(scope, name);
            }));
  }

  /** An item as a lemma. */
  public static Lemma lemma(Item item, Supplier<Theorem> theorem) {
    return new Lemma(
        item.name(), Deferred.of(item.statement(), theorem), item.formals(), Mark.of(item.marks()));
  }

  /** An item as a lemma that leaves open whatever uses it. */
  public static Lemma unproved(Item item) {
    return lemma(item, () -> item.scope().theory().unproved(item.name(), item.statement()));
  }

  private synchronized Lemmas facts(Specification scope) {
    Lemmas all = laws.get();
    for (Checked paragraph : scope.paragraphs()) {
      if (paragraph instanceof Checked.Box || paragraph instanceof Checked.FreeTypes) {
        Lemmas before = all;
        all = through.computeIfAbsent(paragraph, key -> plus(before, facts(key)));
      }
    }
    return all;
  }

  private static List<Lemma> facts(Checked paragraph) {
    List<Lemma> facts = new ArrayList<>();
    for (Map.Entry<String, Theorem> fact : paragraph.after().facts().entrySet()) {
      facts.add(lemma(fact.getKey(), MANUAL, paragraph.formals(), fact.getValue()));
    }
    if (paragraph instanceof Checked.Box box) {
      for (Checked.Label label : box.labels()) {
        Theorem part = conjunct(box.fact(), label.predicate()::equals);
        if (part != null) {
          facts.add(lemma(label.name(), label.marks(), box.formals(), part));
        }
      }
    }
    return facts;
  }

  private static Lemma lemma(String name, List<String> marks, List<Term> formals, Theorem fact) {
    return new Lemma(name, fact, formals, Mark.of(marks));
  }

  private static Lemmas plus(Lemmas lemmas, List<Lemma> more) {
    Lemmas all = lemmas;
    for (Lemma lemma : more) {
      all = all.plus(lemma);
    }
    return all;
  }

  /** A box by any name that it declares, the declaration of one such name, or an axiom. */
  private static @Nullable Lemma part(Specification scope, String name) {
    boolean declaration = name.endsWith(DECLARATION);
    String constant = declaration ? name.substring(0, name.length() - DECLARATION.length()) : name;
    for (Checked paragraph : scope.paragraphs()) {
      if (paragraph instanceof Checked.Box box
          && box.constants().stream().anyMatch(declared -> declared.name().equals(constant))) {
        Theorem fact =
            declaration ? conjunct(box.fact(), term -> declares(term, constant)) : box.fact();
        return fact == null ? null : lemma(name, MANUAL, box.formals(), fact);
      }
    }
    return name.startsWith(AXIOM) ? axiom(name) : null;
  }

  private static boolean declares(Term predicate, String name) {
    return predicate.op() == Op.MEMBER
        && predicate.arg(0).op() == Op.CONSTANT
        && predicate.arg(0).name().equals(name);
  }

  private static @Nullable Theorem conjunct(Theorem whole, Predicate<Term> wanted) {
    if (wanted.test(whole.conclusion())) {
      return whole;
    }
    if (whole.conclusion().op() != Op.AND) {
      return null;
    }
    Theorem left = conjunct(Rules.andEr(whole), wanted);
    return left != null ? left : conjunct(Rules.andEl(whole), wanted);
  }

  /** A built-in axiom with its variables quantified, such as {@code axiom.choice}. */
  private static @Nullable Lemma axiom(String name) {
    for (Axiom axiom : Axiom.values()) {
      if (name.equals(AXIOM + axiom.name().toLowerCase(Locale.ROOT))) {
        Term open = axiom.statement();
        List<Term> variables = List.copyOf(open.freeVariables());
        Term all = Terms.bind(Op.FORALL, variables, Terms.TRUE, Terms.TRUE, open);
        List<Term> formals =
            open.typeVariables().stream().map(Type::name).sorted().map(Terms::formal).toList();
        return lemma(name, MANUAL, formals, Rules.allI(all, variables, Rules.axiom(axiom)));
      }
    }
    return null;
  }
}

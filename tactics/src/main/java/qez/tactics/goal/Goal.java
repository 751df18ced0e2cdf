package qez.tactics.goal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.typing.Elaborator;
import qez.notation.typing.TermPrinter;
import qez.rules.annexf.LocalNames;
import qez.tactics.lemma.Lemmas;

/**
 * A sequent to be proved: for all generic formals and all values of the variables, the hypotheses
 * imply the conclusion. No two variables, and no two hypotheses, have one name.
 */
public final class Goal {
  /** More goals than this are counted, not shown. */
  private static final int MOST_SHOWN = 3;

  /** What a report has left of 80 columns, once it has indented a goal. */
  private static final int WIDTH = 74;

  private final Context context;
  private final List<Term> formals;
  private final List<Term> variables;
  private final List<Hypothesis> hypotheses;
  private final Term conclusion;

  private Goal(
      Context context,
      List<Term> formals,
      List<Term> variables,
      List<Hypothesis> hypotheses,
      Term conclusion) {
    this.context = context;
    this.formals = List.copyOf(formals);
    this.variables = List.copyOf(variables);
    this.hypotheses = List.copyOf(hypotheses);
    this.conclusion = conclusion;
  }

  /** The goal at which the proof of a statement starts. */
  public static Goal of(Context context, List<Term> formals, Term conclusion) {
    return new Goal(context, formals, List.of(), List.of(), conclusion);
  }

  public Context context() {
    return context;
  }

  public Theory theory() {
    return context.theory();
  }

  public Lemmas lemmas() {
    return context.lemmas();
  }

  public List<Term> formals() {
    return formals;
  }

  public List<Term> variables() {
    return variables;
  }

  public List<Hypothesis> hypotheses() {
    return hypotheses;
  }

  /** The hypotheses without their names. */
  public List<Term> assumptions() {
    List<Term> terms = new ArrayList<>(hypotheses.size());
    for (Hypothesis hypothesis : hypotheses) {
      terms.add(hypothesis.term());
    }
    return terms;
  }

  public Term conclusion() {
    return conclusion;
  }

  public @Nullable Hypothesis hypothesis(String name) {
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.name().equals(name)) {
        return hypothesis;
      }
    }
    return null;
  }

  public @Nullable Term variable(String name) {
    for (Term variable : variables) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    return null;
  }

  /** Whether the predicate is one of the hypotheses. */
  public boolean assumes(Term predicate) {
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.term().equals(predicate)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the theorem has this conclusion, no other hypotheses, and holds in this theory. */
  public boolean isProvedBy(Theorem theorem) {
    return theorem.conclusion().equals(conclusion)
        && assumptions().containsAll(theorem.hypotheses())
        && theorem.holdsIn(theory());
  }

  public Goal withConclusion(Term predicate) {
    return new Goal(context, formals, variables, hypotheses, predicate);
  }

  public Goal withHypotheses(List<Hypothesis> all) {
    return new Goal(context, formals, variables, all, conclusion);
  }

  public Goal withVariables(List<Term> all) {
    return new Goal(context, formals, all, hypotheses, conclusion);
  }

  /**
   * Adds a hypothesis, unless it is there already. One that declares x or a schema S is named hx or
   * hS; the others are h1, h2 and so on.
   */
  public Goal assume(Term predicate) {
    return assumes(predicate) ? this : assume(nameFor(predicate), predicate);
  }

  /** Adds a hypothesis. An older one of the same name is given another. */
  public Goal assume(String name, Term predicate) {
    List<Hypothesis> all = new ArrayList<>(hypotheses.size() + 1);
    for (Hypothesis old : hypotheses) {
      all.add(old.name().equals(name) ? new Hypothesis(numbered(), old.term()) : old);
    }
    all.add(new Hypothesis(name, predicate));
    return withHypotheses(all);
  }

  private String nameFor(Term predicate) {
    String subject = predicate.op() == Op.MEMBER ? subject(predicate) : null;
    return subject != null && hypothesis("h" + subject) == null ? "h" + subject : numbered();
  }

  private static @Nullable String subject(Term membership) {
    Term element = membership.arg(0);
    if (element.op() == Op.VARIABLE) {
      return element.name();
    }
    return element.op() == Op.BINDING ? schemaName(membership.arg(1)) : null;
  }

  private static @Nullable String schemaName(Term schema) {
    if (schema.op() == Op.DECORATE) {
      String plain = schemaName(schema.arg(0));
      return plain == null ? null : plain + schema.name();
    }
    return schema.op() == Op.CONSTANT && schema.name().indexOf(' ') < 0 ? schema.name() : null;
  }

  private String numbered() {
    int number = 1;
    while (hypothesis("h" + number) != null) {
      number++;
    }
    return "h" + number;
  }

  public Goal without(Hypothesis hypothesis) {
    List<Hypothesis> all = new ArrayList<>(hypotheses);
    all.remove(hypothesis);
    return withHypotheses(all);
  }

  /** Changes a hypothesis, which keeps its name and its place. */
  public Goal replace(Hypothesis hypothesis, Term predicate) {
    List<Hypothesis> all = new ArrayList<>(hypotheses);
    all.set(all.indexOf(hypothesis), new Hypothesis(hypothesis.name(), predicate));
    return withHypotheses(all);
  }

  /** Adds variables that came from {@link #fresh}. */
  public Goal declare(List<Term> fresh) {
    List<Term> all = new ArrayList<>(variables);
    all.addAll(fresh);
    return withVariables(all);
  }

  /** New variables for those of a binder, spelt as it spells them where that name is free. */
  public List<Term> fresh(Term binder) {
    return fresh(binder.head().names(), binder.head().types());
  }

  /** New variables, with these names where they are free. */
  public List<Term> fresh(List<String> names, List<Type> types) {
    return LocalNames.fresh(locals(), names, types);
  }

  private List<Term> locals() {
    List<Term> locals = new ArrayList<>(formals);
    locals.addAll(variables);
    return locals;
  }

  /** The goal as one predicate, in which only the formals are free. */
  public Term closure() {
    Term body =
        hypotheses.isEmpty() ? conclusion : Terms.implies(Terms.and(assumptions()), conclusion);
    return variables.isEmpty()
        ? body
        : Terms.bind(Op.FORALL, variables, Terms.TRUE, Terms.TRUE, body);
  }

  /** Reads terms in the scope of this goal. */
  public Elaborator elaborator() {
    return context.specification().elaborator().withLocals(locals());
  }

  public TermPrinter printer() {
    return context.specification().printer();
  }

  /** A term as a message shows it. */
  public String show(Term term) {
    return printer().print(term);
  }

  /** The goal as plain text: variables that no hypothesis declares, hypotheses, conclusion. */
  public String render() {
    StringBuilder out = new StringBuilder();
    for (Term variable : variables) {
      if (!isDeclared(variable)) {
        out.append("  ").append(show(variable)).append(" : ");
        out.append(printer().print(variable.type())).append('\n');
      }
    }
    for (Hypothesis hypothesis : hypotheses) {
      out.append(row(hypothesis.name() + ":", hypothesis.term())).append('\n');
    }
    return out.append(row("⊢", conclusion)).toString();
  }

  /** A term after its label. A long one is broken at its operators, and hangs beside the label. */
  private String row(String label, Term term) {
    String start = "  " + label + " ";
    int indent = start.codePointCount(0, start.length());
    String text = printer().withWidth(Math.max(WIDTH - indent, WIDTH / 2)).print(term);
    return start + text.replace("\n", "\n" + " ".repeat(indent));
  }

  /** The first few of several goals as plain text. */
  public static String render(List<Goal> goals) {
    List<String> shown = new ArrayList<>();
    for (Goal goal : goals.subList(0, Math.min(goals.size(), MOST_SHOWN))) {
      shown.add(goal.render());
    }
    if (goals.size() > MOST_SHOWN) {
      shown.add("  and " + (goals.size() - MOST_SHOWN) + " more");
    }
    return String.join("\n\n", shown);
  }

  /** Whether a hypothesis says what set the variable is in. */
  public boolean isDeclared(Term variable) {
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.term().op() == Op.MEMBER) {
        Term element = hypothesis.term().arg(0);
        if (element.equals(variable)
            || (element.op() == Op.BINDING && element.args().contains(variable))) {
          return true;
        }
      }
    }
    return false;
  }
}

package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Integers;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.logic.Logic;

/**
 * An axiomatic or generic box, read as definitions of some of its constants and constraints on the
 * rest. The definitions may say more than the box does, but a model of them is a model of the box.
 */
final class Box {
  final List<Definition> definitions = new ArrayList<>();

  private final Theory paragraph;
  private final Background background;
  private final Nodes names;
  private final List<Term> conjuncts = new ArrayList<>();

  /** The declarations and equations that hold if the definitions are sound. */
  private final List<Term> defining = new ArrayList<>();

  /** Whether an equivalence has been read as an equation. */
  private boolean read;

  /** An instance of a quantified conjunct: for all the variables, the guards imply the fact. */
  private record Rule(List<Term> variables, List<Term> guards, Term fact) {
    Term bind(Op op, Term body) {
      int declared = Math.min(1, guards.size());
      Term declaration = Terms.and(guards.subList(0, declared));
      Term constraint = Terms.and(guards.subList(declared, guards.size()));
      return Terms.bind(op, variables, declaration, constraint, body);
    }
  }

  /** Unless it is to define, or is generic, all of a box is constraints. */
  Box(Theory paragraph, Background background, boolean define) {
    this.paragraph = paragraph;
    this.background = background;
    this.names = new Nodes(background, List.of(), Map.of());
    for (Theorem fact : paragraph.facts().values()) {
      conjuncts.addAll(Logic.operands(Op.AND, fact.conclusion()));
    }
    if (define || isGeneric()) {
      paragraph.constants().forEach(constant -> define(Terms.constant(constant, formals())));
    }
  }

  private List<Term> formals() {
    return paragraph.formals();
  }

  private boolean isGeneric() {
    return !formals().isEmpty();
  }

  /** What the search must satisfy. */
  List<Term> constraints() {
    return isGeneric() ? List.of() : conjuncts;
  }

  /** Whether it is read otherwise than as it stands. */
  boolean isRead() {
    return !isGeneric() && (read || !definitions.isEmpty());
  }

  private void define(Term name) {
    for (Term conjunct : List.copyOf(conjuncts)) {
      Term body = explicit(name, conjunct);
      if (body != null && (isGeneric() || conjunct.op() != Op.EQUAL)) {
        conjuncts.remove(conjunct);
        read = true;
        if (isGeneric()) {
          definitions.add(new Definition.Explicit(name, body));
        } else {
          conjuncts.add(Terms.equal(name, body));
        }
      }
      if (body != null) {
        return;
      }
    }
    for (Term conjunct : conjuncts) {
      if (conjunct.op() == Op.MEMBER && conjunct.arg(0).equals(name)) {
        if (!defineAsSet(name, conjunct)) {
          defineByCases(name, conjunct);
        }
        return;
      }
    }
  }

  /** What name = e, or ∀ x : A • x ∈ name ⇔ P, makes the constant equal to. */
  private @Nullable Term explicit(Term name, Term conjunct) {
    List<Rule> rules = rules(conjunct);
    Rule rule = rules.get(0);
    Term fact = rule.fact;
    Term body = null;
    if (conjunct.op() == Op.EQUAL && fact.arg(0).equals(name)) {
      body = fact.arg(1);
    } else if (rules.size() == 1 && fact.op() == Op.IFF && fact.arg(0).op() == Op.MEMBER) {
      Term member = fact.arg(0).arg(0);
      List<Term> parts = member.op() == Op.TUPLE ? member.args() : List.of(member);
      if (fact.arg(0).arg(1).equals(name)
          && !rule.variables.isEmpty()
          && parts.containsAll(rule.variables)) {
        List<Term> guards = new ArrayList<>(rule.guards);
        guards.add(fact.arg(1));
        body = new Rule(rule.variables, guards, fact).bind(Op.COMPREHENSION, member);
      }
    }
    return body == null || mentionsFrom(body, name) ? null : body;
  }

  /** Whether a term mentions this constant, or in a generic box one that is not defined yet. */
  private boolean mentionsFrom(Term term, Term name) {
    for (Constant constant : paragraph.constants()) {
      boolean explicit =
          definitions.stream()
              .anyMatch(
                  known ->
                      known instanceof Definition.Explicit && known.name().constant() == constant);
      if ((constant == name.constant() || (isGeneric() && !explicit)) && mentions(term, constant)) {
        return true;
      }
    }
    return false;
  }

  static boolean mentions(Term term, Constant constant) {
    return (term.op() == Op.CONSTANT && term.constant() == constant)
        || term.args().stream().anyMatch(arg -> mentions(arg, constant));
  }

  /** Reads a set that has an equivalence for some form of member as a function to 0 and 1. */
  private boolean defineAsSet(Term name, Term declaration) {
    Term sets = declaration.arg(1);
    boolean relation = background.builtin(sets) == Builtin.RELATIONS;
    boolean hasEquivalence =
        conjuncts.stream()
            .flatMap(conjunct -> rules(conjunct).stream())
            .anyMatch(rule -> rule.fact.op() == Op.IFF && decision(name, rule) != null);
    if (!hasEquivalence || (!relation && sets.op() != Op.POWER)) {
      return false;
    }
    List<Term> clauses = takeClauses(rule -> decision(name, rule));
    Term domain = relation ? Terms.of(Op.PRODUCT, sets.args()) : sets.arg(0);
    Term range = Terms.display(Type.INTEGER, List.of(Integers.ZERO, Integers.ONE));
    definitions.add(new Definition.Cases(name, List.of(domain), range, clauses, true));
    conjuncts.remove(declaration);
    return true;
  }

  private @Nullable Term decision(Term name, Rule rule) {
    Term fact = rule.fact;
    if (fact.op() == Op.MEMBER && background.builtin(fact.arg(1)) == Builtin.NOT_MEMBER) {
      Term pair = fact.arg(0);
      fact = Terms.not(Terms.member(Terms.part(pair, 0), Terms.part(pair, 1)));
    }
    boolean compound = fact.op() == Op.IFF || fact.op() == Op.NOT;
    Term member = compound ? fact.arg(0) : fact;
    if (member.op() != Op.MEMBER || !member.arg(1).equals(name)) {
      return null;
    }
    Term holds = fact.op() == Op.IFF ? fact.arg(1) : compound ? Terms.FALSE : Terms.TRUE;
    return clause(name, rule, member.arg(0), Terms.of(Op.IF, holds, Integers.ONE, Integers.ZERO));
  }

  private void defineByCases(Term name, Term declaration) {
    List<Term> domains = new ArrayList<>();
    List<Term> clauses = List.of();
    Term range = declaration.arg(1);
    boolean declared = true;
    while (clauses.isEmpty()) {
      Term arrow = arrow(range);
      if (arrow == null) {
        return;
      }
      Builtin kind = background.builtin(arrow);
      declared &= kind == Builtin.FUN || kind == Builtin.PFUN;
      domains.add(domains.isEmpty() ? domain(name, arrow.arg(0)) : arrow.arg(0));
      declared &= domains.get(domains.size() - 1).equals(arrow.arg(0));
      range = arrow.arg(1);
      int arity = domains.size();
      clauses = takeClauses(rule -> equation(name, arity, rule));
    }
    definitions.add(new Definition.Cases(name, domains, range, clauses, false));
    if (declared) {
      conjuncts.remove(declaration);
    }
  }

  /** A set of functions as an arrow between two sets, seen through abbreviations. */
  private @Nullable Term arrow(Term set) {
    Builtin builtin = background.builtin(set);
    if (builtin != null) {
      return builtin.isBetween(Builtin.PFUN, Builtin.FINJ) ? set : null;
    }
    Term meaning = set.op() == Op.CONSTANT ? Meaning.of(set) : null;
    return meaning == null ? null : arrow(meaning);
  }

  /** The set that the box says is the function's domain, or else the one that it is declared on. */
  private Term domain(Term name, Term declared) {
    for (Term conjunct : conjuncts) {
      if (conjunct.op() == Op.EQUAL
          && conjunct.arg(0).op() == Op.APPLY
          && background.builtin(conjunct.arg(0).arg(0)) == Builtin.DOM
          && conjunct.arg(0).arg(1).equals(name)
          && paragraph.constants().stream().noneMatch(own -> mentions(conjunct.arg(1), own))) {
        return conjunct.arg(1);
      }
    }
    return declared;
  }

  /** Takes out of the conjuncts the rules that can be read as clauses. */
  private List<Term> takeClauses(Function<Rule, @Nullable Term> reading) {
    List<Term> clauses = new ArrayList<>();
    for (Term conjunct : List.copyOf(conjuncts)) {
      List<Term> others = new ArrayList<>();
      int before = clauses.size();
      for (Rule rule : rules(conjunct)) {
        Term clause = reading.apply(rule);
        Term closed = rule.variables.isEmpty() ? conjunct : rule.bind(Op.FORALL, rule.fact);
        (clause == null ? others : defining).add(closed);
        if (clause != null) {
          clauses.add(clause);
        }
      }
      if (clauses.size() > before) {
        conjuncts.remove(conjunct);
        conjuncts.addAll(others);
      }
    }
    return clauses;
  }

  /** The clause for an equation that applies the function to so many arguments. */
  private @Nullable Term equation(Term name, int arity, Rule rule) {
    List<Term> arguments = new ArrayList<>();
    Term head = rule.fact.op() == Op.EQUAL ? rule.fact.arg(0) : rule.fact;
    while (head.op() == Op.APPLY) {
      arguments.add(0, head.arg(1));
      head = head.arg(0);
    }
    if (!head.equals(name) || arguments.size() != arity) {
      return null;
    }
    Rule step = arity == 1 ? firstItemOf(rule) : rule;
    Term pattern = arity == 1 ? step.fact.arg(0).arg(1) : Terms.of(Op.TUPLE, arguments);
    return clause(name, step, pattern, step.fact.arg(1));
  }

  /**
   * Of f (s ⁀ t) = f s + f t for all sequences, the case in which s is one item and t is not empty.
   * The rest follows by associativity, given the value for ⟨⟩ that this adds to the conjuncts.
   */
  private Rule firstItemOf(Rule rule) {
    Term unit = Monoid.unit(background, rule.variables, rule.guards, rule.fact);
    if (unit == null) {
      return rule;
    }
    Term function = rule.fact.arg(0).arg(0);
    Term s = rule.variables.get(0);
    Term t = rule.variables.get(1);
    Term items = Logic.operands(Op.AND, rule.guards.get(0)).get(0).arg(1).arg(0);
    Term x = names.fresh("x", items.type().element());
    Term pair = Terms.pair(Integers.ONE, x);
    Term whole = Terms.universe(x.type());
    Term single = Terms.apply(background.term(Builtin.SEQUENCE, whole), Terms.of(Op.DISPLAY, pair));
    Term empty = Terms.display(pair.type(), List.of());
    conjuncts.add(Terms.equal(Terms.apply(function, empty), unit));
    Term domain =
        background.term(Builtin.DOM, Terms.universe(s.type()), Terms.universe(unit.type()));
    Term sequences = background.term(Builtin.SEQ, items);
    conjuncts.add(Terms.member(sequences, Terms.of(Op.POWER, Terms.apply(domain, function))));
    Term operator = rule.fact.arg(1).arg(0);
    if (background.builtin(operator) == Builtin.CAT) {
      Term pairs =
          Terms.of(
              Op.PRODUCT, Terms.universe(s.type()), background.term(Builtin.SEQ, operator.arg(0)));
      conjuncts.add(Terms.member(function, Terms.of(Op.POWER, pairs)));
    }
    Term declared =
        Terms.and(Terms.member(x, items), Terms.member(t, background.term(Builtin.SEQ1, items)));
    return new Rule(List.of(x, t), List.of(declared), Nodes.replace(rule.fact, Map.of(s, single)));
  }

  private @Nullable Term clause(Term name, Rule rule, Term pattern, Term result) {
    if (mentions(pattern, name.constant()) || mentions(Terms.and(rule.guards), name.constant())) {
      return null;
    }
    Term pair = Terms.pair(pattern, result);
    if (rule.variables.isEmpty()) {
      Term unused = names.fresh("unused", Type.INTEGER);
      Term fixed = Terms.equal(unused, Integers.ZERO);
      return Terms.bind(Op.COMPREHENSION, List.of(unused), fixed, Terms.TRUE, pair);
    }
    return rule.bind(Op.COMPREHENSION, pair);
  }

  /** A conjunct as rules, through ∀ and, under that, ∧ and ⇒. */
  private List<Rule> rules(Term conjunct) {
    List<Rule> rules = new ArrayList<>();
    addRules(new Rule(List.of(), List.of(), conjunct), rules);
    return rules;
  }

  private void addRules(Rule rule, List<Rule> rules) {
    Term fact = rule.fact;
    List<Term> variables = new ArrayList<>(rule.variables);
    List<Term> guards = new ArrayList<>(rule.guards);
    if (fact.op() == Op.FORALL && fact.binds() > 0) {
      List<Term> fresh = names.fresh(fact);
      variables.addAll(fresh);
      addRules(new Rule(variables, guards, Terms.instance(fact, fresh)), rules);
    } else if (fact.op() == Op.IMPLIES && !variables.isEmpty()) {
      guards.add(fact.arg(0));
      addRules(new Rule(variables, guards, fact.arg(1)), rules);
    } else if (fact.op() == Op.AND && !variables.isEmpty()) {
      fact.args().forEach(part -> addRules(new Rule(variables, guards, part), rules));
    } else {
      rules.add(rule);
    }
  }

  /**
   * Whether all of the box but its {@link #constraints} holds; if it is generic, for all actuals.
   */
  boolean holds(Evaluator evaluator, Env outer) {
    Env env = outer;
    List<Term> actuals = new ArrayList<>();
    for (Term formal : formals()) {
      // No user can write this name, so it is not one of the goal's parameters.
      actuals.add(Terms.formal(" " + formal.name()));
      env = env.with(evaluator.nodes.of(actuals.get(actuals.size() - 1)), new Opaque(false));
    }
    List<Definition.Cases> functions = new ArrayList<>();
    for (Definition definition : definitions) {
      if (definition.at(actuals) instanceof Definition.Cases cases) {
        functions.add(cases);
      }
    }
    Recursion recursion = new Recursion(evaluator, env, functions);
    if (!isGeneric()) {
      return recursion.isSound() || (recursion.isListed() && isTrue(defining, evaluator, env));
    }
    Term rest = Substitution.ofActuals(formals(), actuals).apply(Terms.and(conjuncts));
    return definitions.size() == paragraph.constants().size()
        && recursion.isSound()
        && isTrue(List.of(rest), evaluator, env);
  }

  private static boolean isTrue(List<Term> facts, Evaluator evaluator, Env env) {
    return evaluator.truth(evaluator.nodes.of(Terms.and(facts)), env) == Truth.TRUE;
  }

  /** Whether {@link #holds} is the same for all values of the loose constants. */
  boolean isClosed(Nodes nodes) {
    return definitions.stream()
            .allMatch(known -> nodes.constants(known.name().constant()).isEmpty())
        && !definitions.isEmpty();
  }
}

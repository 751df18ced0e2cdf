package qez.verifier;

import static qez.verifier.Fault.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.verifier.Inference.Sequent;
import qez.verifier.Report.Origin;

/** What the lines so far have defined and proved. */
final class Tables {
  private record Assumed(Origin origin, String name, List<Node> facts) {}

  private record Claim(String name, Sequent sequent) {}

  final List<Sort> sorts = new ArrayList<>();
  final List<Node> terms = new ArrayList<>();
  final List<Global> constants = new ArrayList<>();
  final List<Sequent> steps = new ArrayList<>();

  /** For each box or group of free types, its number among the assumptions. */
  final List<Integer> paragraphs = new ArrayList<>();

  private final List<Assumed> assumed = new ArrayList<>();
  private final Map<Assumed, Integer> numbers = new HashMap<>();
  private final List<Claim> claims = new ArrayList<>();
  private final Nodes n = new Nodes();
  private final Unfolding unfolding = new Unfolding(n, new Axioms(n));

  Tables() {
    constants.addAll(unfolding.axioms().constants());
  }

  void read(String text) {
    Line line = new Line(text, this);
    switch (line.words.next()) {
      case "type" ->
          sorts.add(n.sorts.make(line.word(Sort.Kind.class), line.names.rest(), line.sorts.rest()));
      case "term" -> terms.add(term(line));
      case "declare" -> {
        Sort sort = line.sorts.next();
        List<Node> formals = line.terms.rest();
        checkFixed(formals, n.leaf(Form.UNIVERSE, sort));
        constants.add(new Global(line.names.next(), formals, sort, null));
      }
      case "define" -> {
        Node body = line.terms.next();
        List<Node> formals = line.terms.rest();
        checkFixed(formals, body);
        constants.add(new Global(line.names.next(), formals, body.sort, body));
      }
      case "box" -> {
        Node property = line.terms.next();
        checkFixed(line.terms.rest(), property);
        check(property.isPredicate(), "a predicate is needed");
        paragraphs.add(assume(Origin.PARAGRAPH, line.names.next(), List.of(property)));
      }
      case "freetypes" -> freeTypes(line);
      case "step" -> steps.add(step(line));
      case "theorem" -> {
        Sequent proved = line.steps.next();
        check(proved.conclusion() == line.terms.next(), "the proof is of another statement");
        check(proved.hypotheses().isEmpty(), "the proof has a hypothesis");
        claims.add(new Claim(line.names.next(), proved));
      }
      default -> throw new Fault("the line is of no known kind");
    }
    line.checkAllTaken();
  }

  private Node term(Line line) {
    Form form = line.word(Form.class);
    BigInteger number = line.numbers.hasNext() ? line.numbers.next() : BigInteger.ZERO;
    Global global = line.constants.hasNext() ? line.constants.next() : null;
    Label label = new Label(form, number, global, line.names.rest(), line.sorts.rest());
    return n.make(label, line.terms.rest());
  }

  private Sequent step(Line line) {
    String rule = line.words.next();
    switch (rule) {
      case "AXIOM" -> {
        String name = line.names.next();
        Node axiom = unfolding.axioms().statement(name);
        String group = name.equals("CHOICE") ? "choice" : "integers";
        return leaf(axiom, assume(Origin.AXIOM, group, List.of()));
      }
      case "FACT" -> {
        int paragraph = line.paragraphs.next();
        Node fact = line.terms.next();
        check(assumed.get(paragraph).facts.contains(fact), "the paragraph has no such fact");
        return leaf(fact, paragraph);
      }
      case "SNAPSHOT", "UNPROVED" -> {
        Node claim = line.terms.next().closed();
        String name = line.names.next();
        return leaf(claim, assume(Origin.valueOf(rule), name, List.of(claim)));
      }
      default -> {
        return new Inference(unfolding, line).by(rule);
      }
    }
  }

  private static Sequent leaf(Node statement, int assumption) {
    BitSet uses = new BitSet();
    uses.set(assumption);
    return new Sequent(Set.of(), statement, uses);
  }

  private int assume(Origin origin, String name, List<Node> facts) {
    return numbers.computeIfAbsent(
        new Assumed(origin, name, facts),
        assumption -> {
          assumed.add(assumption);
          return assumed.size() - 1;
        });
  }

  private void freeTypes(Line line) {
    List<FreeTypes.Definition> group = new ArrayList<>();
    for (Sort sort : line.sorts.rest()) {
      Node set = n.leaf(Form.GIVEN, sort);
      List<FreeTypes.Branch> branches = new ArrayList<>();
      BigInteger count = line.numbers.next();
      while (count.compareTo(BigInteger.valueOf(branches.size())) > 0) {
        Global constant = line.constants.next();
        check(constant.body == null, "a branch is an abbreviation");
        Node domain = constant.sort == sort ? null : line.terms.next();
        checkFixed(List.of(), domain == null ? set : domain);
        branches.add(new FreeTypes.Branch(n.constant(constant), domain));
      }
      Sort numbering = n.sorts.relation(sort, n.sorts.integer);
      Global index = new Global(sort.names.get(0) + ".index", List.of(), numbering, null);
      constants.add(index);
      group.add(new FreeTypes.Definition(set, n.constant(index), branches));
    }
    paragraphs.add(assume(Origin.PARAGRAPH, line.names.next(), new FreeTypes(n, group).facts()));
  }

  /** The formals are distinct generic parameters, and fix the term's types and variables. */
  private void checkFixed(List<Node> formals, Node term) {
    Map<Sort, Sort> types = new HashMap<>();
    for (Node formal : formals) {
      check(formal.form == Form.VARIABLE, "a formal is not a variable");
      Sort own = n.sorts.variable(formal.name());
      check(
          formal == n.variable(formal.name(), 0, n.sorts.power(own))
              && types.put(own, n.sorts.integer) == null,
          "the formals are not distinct generic parameters");
    }
    check(formals.containsAll(term.free()), "a variable is free");
    Node ground = n.substitute(List.of(term.closed()), types, Map.of()).get(0);
    check(!ground.generic, "a type variable is free");
  }

  Report report() {
    BitSet used = new BitSet();
    claims.forEach(claim -> used.or(claim.sequent.uses()));
    Map<Integer, Report.Assumption> listed = new HashMap<>();
    for (int number : used.stream().toArray()) {
      Assumed each = assumed.get(number);
      List<String> facts = each.facts.stream().map(Display::term).toList();
      listed.put(number, new Report.Assumption(each.origin, each.name, facts));
    }
    List<Report.Theorem> theorems = new ArrayList<>();
    for (Claim claim : claims) {
      List<Report.Assumption> uses = claim.sequent.uses().stream().mapToObj(listed::get).toList();
      theorems.add(new Report.Theorem(claim.name, Display.term(claim.sequent.conclusion()), uses));
    }
    return new Report(steps.size(), theorems, used.stream().mapToObj(listed::get).toList());
  }
}

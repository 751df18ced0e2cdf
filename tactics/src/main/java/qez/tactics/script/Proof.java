package qez.tactics.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import qez.kernel.Refusal;
import qez.kernel.Theorem;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.tactics.goal.Context;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;

/** A proof under way: the moves made so far, and the goals that they have left open. */
public final class Proof {
  /** A tactic applied to one goal; {@code depth} counts the branchings above that goal. */
  public record Move(String text, int depth, Goal goal, List<Goal> subgoals) {}

  /** A place in the tree. Two places may hold one goal, so these are told apart by identity. */
  private static final class Node {
    private final Goal goal;
    private final int depth;

    private Node(Goal goal, int depth) {
      this.goal = goal;
      this.depth = depth;
    }
  }

  private record Link(String text, Node parent, Step step, List<Node> children) {}

  private final Item item;
  private final Node root;
  private final List<Node> open;
  private final List<Link> links;

  private Proof(Item item, Node root, List<Node> open, List<Link> links) {
    this.item = item;
    this.root = root;
    this.open = open;
    this.links = links;
  }

  public static Proof of(Item item, Context context) {
    Node root = new Node(Goal.of(context, item.formals(), item.statement()), 0);
    return new Proof(item, root, List.of(root), List.of());
  }

  public Item item() {
    return item;
  }

  /** The open goals, of which the first is the current one. */
  public List<Goal> goals() {
    return open.stream().map(node -> node.goal).toList();
  }

  /** The moves, in the order in which they were made. */
  public List<Move> moves() {
    return links.stream()
        .map(link -> new Move(link.text, link.parent.depth, link.parent.goal, link.step.subgoals()))
        .toList();
  }

  /** Makes the goal at this index, counted from 0, the current one. */
  public Proof focus(int index) {
    List<Node> order = new ArrayList<>(open);
    order.add(0, order.remove(index));
    return new Proof(item, root, order, links);
  }

  /** Runs a tactic, {@code all} or {@code next}. A failure is a {@link DiagnosticException}. */
  public Proof run(Span command, Language language, Budget budget) {
    Arguments arguments = new Arguments(command, language);
    if (arguments.accept("next")) {
      return next(arguments);
    }
    boolean all = arguments.accept("all");
    Tactic tactic = arguments.tactic();
    arguments.finish();
    if (open.isEmpty() && !all) {
      throw new DiagnosticException(command, "no goal is left; `qed` ends the proof");
    }
    int count = all ? open.size() : 1;
    List<Node> left = new ArrayList<>();
    List<Link> made = new ArrayList<>(links);
    for (Node node : open.subList(0, count)) {
      Step step;
      try {
        step = tactic.apply(node.goal, budget);
      } catch (TacticFailure failure) {
        String which = count > 1 ? "in goal " + (made.size() - links.size() + 1) + ", " : "";
        Goal reached = failure.goal();
        boolean further = reached != null && !Step.to(reached).keeps(node.goal);
        String where =
            reached != null && further ? "\n  in the subgoal\n" + reached.render().indent(2) : "";
        throw new DiagnosticException(
            command, which + failure.getMessage() + where.stripTrailing());
      }
      int depth = node.depth + (step.subgoals().size() > 1 ? 1 : 0);
      List<Node> children = step.subgoals().stream().map(goal -> new Node(goal, depth)).toList();
      made.add(new Link(command.text(), node, step, children));
      left.addAll(children);
    }
    left.addAll(open.subList(count, open.size()));
    return new Proof(item, root, left, made);
  }

  private Proof next(Arguments arguments) {
    if (arguments.atEnd()) {
      arguments.finish();
      List<Node> order = new ArrayList<>(open);
      Collections.rotate(order, -1);
      return new Proof(item, root, order, links);
    }
    int number = arguments.number();
    arguments.finish();
    if (number < 1 || number > open.size()) {
      throw new DiagnosticException(arguments.span(), "there is no goal " + number);
    }
    return focus(number - 1);
  }

  /** Replays the moves through the kernel. {@code end} is the place that an error names. */
  public Result finish(Span end) {
    if (!open.isEmpty()) {
      String count = open.size() == 1 ? "a goal is" : open.size() + " goals are";
      throw new DiagnosticException(end, count + " still open");
    }
    IdentityHashMap<Node, Theorem> proved = new IdentityHashMap<>();
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      List<Theorem> premises = new ArrayList<>();
      for (Node child : link.children) {
        premises.add(Objects.requireNonNull(proved.remove(child)));
      }
      proved.put(link.parent, justify(link, premises, end));
    }
    return Result.of(item, Objects.requireNonNull(proved.get(root)), "script");
  }

  private static Theorem justify(Link link, List<Theorem> premises, Span end) {
    Goal goal = link.parent.goal;
    String fault = "the kernel refuses the step `" + link.text + "`: ";
    try {
      Theorem theorem = link.step.justification().from(premises);
      if (!theorem.conclusion().equals(goal.conclusion())
          || !goal.assumptions().containsAll(theorem.hypotheses())) {
        throw new DiagnosticException(end, fault + "it proves something else");
      }
      return theorem;
    } catch (Refusal refusal) {
      throw new DiagnosticException(
          end, fault + refusal.rule() + ": " + TacticParser.explain(refusal, goal));
    }
  }
}
